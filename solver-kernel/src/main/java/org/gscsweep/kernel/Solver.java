package org.gscsweep.kernel;

import org.gscsweep.kernel.internal.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.equilibrium.FirstGuess;
import org.gscsweep.kernel.internal.equilibrium.Minimiser;
import org.gscsweep.kernel.internal.equilibrium.StoppingRule;
import org.gscsweep.kernel.internal.gaussian.FreeEnergy;
import org.gscsweep.kernel.model.Polymer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the equilibrium of a polymer in the Gaussian self-consistent theory. A solver is immutable and may be shared;
 * each solve runs on the calling thread alone, and its result depends on nothing but the polymer and these settings.
 */
public final class Solver {
    private final StoppingRule rule;
    private final @Nullable Backend backend;
    private final Runnable checkpoint;

    private Solver(StoppingRule rule, @Nullable Backend backend, Runnable checkpoint) {
        this.rule = rule;
        this.backend = backend;
        this.checkpoint = checkpoint;
    }

    /** A residual of 1e-8 within 1,000 steps, on the fastest back end. */
    public static Solver standard() {
        return new Solver(StoppingRule.DEFAULT, null, () -> {});
    }

    /** The largest entry of the whitened gradient that counts as converged. */
    public Solver withTolerance(double tolerance) {
        return new Solver(new StoppingRule(tolerance, rule.maxIterations()), backend, checkpoint);
    }

    public Solver withMaxIterations(int iterations) {
        return new Solver(new StoppingRule(rule.tolerance(), iterations), backend, checkpoint);
    }

    public Solver withBackend(Backend chosen) {
        return new Solver(rule, chosen, checkpoint);
    }

    /** Runs {@code check} often during a solve. To cancel, throw from it: the solve frees its memory and rethrows. */
    public Solver withCheckpoint(Runnable check) {
        return new Solver(rule, backend, check);
    }

    /** Solves in the cheapest valid representation. Check {@link Equilibrium#converged()}. */
    public Equilibrium solve(Polymer polymer) {
        return solve(polymer, Representation.cheapestFor(polymer));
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
        try (DenseAlgebra algebra = backendFor(representation).open()) {
            FreeEnergy freeEnergy =
                    new FreeEnergy(polymer, representation.newState(polymer.topology(), algebra), checkpoint);
            FirstGuess.apply(polymer, freeEnergy, checkpoint);
            Minimiser minimiser = new Minimiser(freeEnergy, rule);
            Minimiser.Outcome outcome = minimiser.minimise();
            double slope = outcome.converged() ? minimiser.energySlope() : Double.NaN;
            return new Equilibrium(
                    polymer, representation, outcome, freeEnergy.terms(), freeEnergy.conformation(), slope);
        }
    }

    private Backend backendFor(Representation representation) {
        if (representation == Representation.RING) {
            return Backend.EJML;
        }
        return backend != null ? backend : Backend.fastest();
    }
}
