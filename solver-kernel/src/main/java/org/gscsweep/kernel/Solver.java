package org.gscsweep.kernel;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.LazyAlgebra;
import org.gscsweep.kernel.internal.numerics.numbering.Renumbering;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.jspecify.annotations.Nullable;

/**
 * Finds the equilibrium of a polymer in the Gaussian self-consistent theory or the screened one. A solver is immutable and may be shared;
 * each solve runs on the calling thread alone, and its result depends on nothing but the polymer and these settings.
 */
public final class Solver {
    private final Function<Macromolecule, Problem> problems;
    private final StoppingRule rule;
    private final Search search;
    private final boolean slopeWanted;
    private final @Nullable Backend backend;
    private final Runnable cancelCheck;

    private Solver(
            Function<Macromolecule, Problem> problems,
            StoppingRule rule,
            Search search,
            boolean slopeWanted,
            @Nullable Backend backend,
            Runnable cancelCheck) {
        this.problems = problems;
        this.rule = rule;
        this.search = search;
        this.slopeWanted = slopeWanted;
        this.backend = backend;
        this.cancelCheck = cancelCheck;
    }

    /** A residual of 1e-8 within 1,000 steps and the standard search, on the fastest back end. */
    public static Solver standard() {
        return new Solver(Problem::gsc, StoppingRule.DEFAULT, Search.STANDARD, true, null, () -> {});
    }

    /** The same for the screened theory, which is calibrated on Monte Carlo and takes no notice of the packing factor. */
    public static Solver screened() {
        return new Solver(Problem::screened, StoppingRule.DEFAULT, Search.STANDARD, true, null, () -> {});
    }

    /** The name of the screened theory's constants for a kind of molecule, and for proteins those of CALVADOS 2. Results of different ones must not be mixed. */
    public static String screenedCalibration(Class<? extends Macromolecule> kind) {
        return kind == Protein.class ? ProteinModel.CALVADOS_2.calibration() : BeadForceField.CALIBRATION;
    }

    /** The largest entry of the whitened gradient that counts as converged. */
    public Solver withTolerance(double tolerance) {
        return new Solver(
                problems, new StoppingRule(tolerance, rule.maxIterations()), search, slopeWanted, backend, cancelCheck);
    }

    public Solver withMaxIterations(int iterations) {
        return new Solver(
                problems, new StoppingRule(rule.tolerance(), iterations), search, slopeWanted, backend, cancelCheck);
    }

    public Solver withSearch(Search effort) {
        return new Solver(problems, rule, effort, slopeWanted, backend, cancelCheck);
    }

    /** Leaves out both slopes of an {@link Equilibrium}, which are about two fifths of the cost of a single descent. */
    public Solver withoutEnergySlope() {
        return new Solver(problems, rule, search, false, backend, cancelCheck);
    }

    public Solver withBackend(Backend chosen) {
        return new Solver(problems, rule, search, slopeWanted, chosen, cancelCheck);
    }

    /** Runs {@code check} often during a solve. To cancel, throw from it: the solve frees its memory and rethrows. */
    public Solver withCheckpoint(Runnable check) {
        return new Solver(problems, rule, search, slopeWanted, backend, check);
    }

    /** Solves in the cheapest valid representation. Check {@link Equilibrium#converged()}. */
    public Equilibrium solve(Polymer polymer) {
        return solve(polymer, Representation.cheapestFor(polymer));
    }

    /** The same for any molecule. A protein needs {@link #screened()}, and its slopes are in its stickiness scale. */
    public Equilibrium solve(Macromolecule molecule) {
        if (molecule instanceof Polymer polymer) {
            return solve(polymer);
        }
        Problem problem = problemOf(molecule);
        return solve(molecule, Representation.DENSE, problem, problem, IntUnaryOperator.identity());
    }

    /**
     * Solves in a given representation.
     *
     * @throws IllegalArgumentException if the polymer lacks its symmetry
     */
    public Equilibrium solve(Polymer polymer, Representation representation) {
        if (representation != Representation.DENSE && representation != Representation.cheapestFor(polymer)) {
            throw new IllegalArgumentException("the polymer lacks the symmetry of " + representation);
        }
        Problem given = problemOf(polymer);
        Renumbering numbering =
                representation == Representation.DENSE && given.hints().landscape() != Landscape.ONE_MINIMUM
                        ? Renumbering.canonical(polymer)
                        : Renumbering.none(polymer);
        return solve(polymer, representation, given, problemOf(numbering.polymer()), numbering::newNumber);
    }

    private Equilibrium solve(
            Macromolecule polymer,
            Representation representation,
            Problem given,
            Problem problem,
            IntUnaryOperator newNumber) {
        try (DenseAlgebra algebra = openAlgebra()) {
            MinimumSearch.Result found = problem.solve(representation, search, algebra, rule, cancelCheck);
            return new Equilibrium(
                    polymer,
                    given,
                    found.leftSymmetry() ? Representation.DENSE : representation,
                    found,
                    found.statistics().beforeRenumbering(newNumber),
                    this::openAlgebra,
                    slopeWanted);
        }
    }

    Problem problemOf(Macromolecule polymer) {
        return problems.apply(polymer);
    }

    DenseAlgebra openAlgebra() {
        return new LazyAlgebra(() -> (backend != null ? backend : Backend.fastest()).open());
    }

    Runnable cancelCheck() {
        return cancelCheck;
    }
}
