package org.gscsweep.kernel;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.gscsweep.kernel.internal.correction.Corrections;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.Minimiser;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.internal.theory.screened.ScreenedTheory;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.jspecify.annotations.Nullable;

/** The state at which a solve ended. */
public final class Equilibrium extends GaussianState {
    /** One of the local minima that the search met. */
    public record Minimum(double freeEnergy, double energy, double squaredRadiusOfGyration) {}

    private final Minimiser.Outcome outcome;
    private final OptionalDouble energySlope;
    private final OptionalDouble freeEnergySlope;
    private final double attractionEnergy;
    private final double[] sizeResponses;
    private final Stability stability;
    private final boolean isScreened;
    private final Set<Warning> ofSolve = EnumSet.noneOf(Warning.class);
    private final List<Minimum> minima;
    // Worked out at the first call. A race only repeats the work.
    private @Nullable Prediction prediction;

    Equilibrium(
            Macromolecule polymer,
            Problem problem,
            Representation representation,
            MinimumSearch.Result found,
            PairStatistics statistics,
            Supplier<DenseAlgebra> algebra,
            boolean withSlopes) {
        super(polymer, problem, representation, found.terms(), statistics, algebra, () -> {});
        outcome = found.outcome();
        isScreened = problem.theory() instanceof ScreenedTheory;
        if (found.doubtful()) {
            ofSolve.add(Warning.DOUBTFUL_SEARCH);
        }

        boolean isCorrected = isScreened && polymer instanceof Polymer && outcome.converged();
        sizeResponses = isCorrected ? found.sensitivity().get().toEachPart() : new double[0];
        attractionEnergy = isCorrected ? found.freeEnergySlope().getAsDouble() : Double.NaN;
        energySlope = withSlopes ? found.energySlope().get() : OptionalDouble.empty();
        freeEnergySlope = withSlopes && outcome.converged()
                ? OptionalDouble.of(found.freeEnergySlope().getAsDouble())
                : OptionalDouble.empty();
        stability = found.stability();

        minima = found.minima().stream()
                .map(basin -> new Minimum(basin.freeEnergy(), basin.energy(), basin.squaredRadiusOfGyration()))
                .toList();
    }

    /** Whether the residual met the tolerance. If not, the other values are those of the last step. */
    public boolean converged() {
        return outcome.converged();
    }

    /** The largest entry of the whitened gradient. */
    public double residual() {
        return outcome.residual();
    }

    /** Newton steps, over all starts. */
    public int iterations() {
        return outcome.iterations();
    }

    /** d(energy)/dU⁰ along this minimum, which the screened theory finds by differences; empty if it was not wanted, the solve did not converge, or the Hessian is singular. */
    public OptionalDouble energySlope() {
        return energySlope;
    }

    /** The same of the free energy; empty if it was not wanted or the solve did not converge. */
    public OptionalDouble freeEnergySlope() {
        return freeEnergySlope;
    }

    @Override
    public Set<Warning> warnings() {
        // The paper's theory has a large error as a rule, so a warning would single nothing out.
        return Corrections.withCause(isScreened ? theoryError().orElse(0) : 0, molecule(), warningsOfSolve());
    }

    private Set<Warning> warningsOfSolve() {
        Set<Warning> warnings = EnumSet.copyOf(ofSolve);
        warnings.addAll(super.warnings());
        return warnings;
    }

    /** Whether it is of the screened theory, and not the paper's. */
    public boolean isScreened() {
        return isScreened;
    }

    /**
     * What the networks expect of the exact values; empty if the solve did not converge. For beads they correct this minimum, and do
     * that far better from the screened theory's. For a protein they need no minimum, but see {@link Prediction#covers}.
     */
    public Optional<Prediction> prediction() {
        if (prediction == null && converged()) {
            prediction = molecule() instanceof Protein protein
                    ? Corrections.of(protein)
                    : Corrections.of(this, warningsOfSolve());
        }
        return Optional.ofNullable(prediction);
    }

    /** The same of {@link #fretEfficiency}. */
    public Optional<Estimate> predictedFretEfficiency(Dyes dyes) {
        return converged() ? Optional.of(Corrections.fretEfficiency(this, dyes)) : Optional.empty();
    }

    /**
     * The expected size of ln(R_g²/exact), as one standard error: the distance from the {@link #prediction}, and that one's own error.
     * It is much the same for similar polymers. Empty if the solve did not converge.
     */
    public OptionalDouble theoryError() {
        return prediction().stream()
                .mapToDouble(learnt -> Corrections.errorOf(this, learnt))
                .findFirst();
    }

    /** The same of {@link #fretEfficiency}. */
    public OptionalDouble fretEfficiencyError(Dyes dyes) {
        return predictedFretEfficiency(dyes).stream()
                .mapToDouble(learnt -> Math.hypot(learnt.value() - fretEfficiency(dyes), learnt.error()))
                .findFirst();
    }

    /** For the networks, and for beads in the screened theory alone: how ln R_g² moves with a factor on each part of the free energy. */
    public double[] sizeResponses() {
        return sizeResponses.clone();
    }

    /** For the same: {@link #freeEnergySlope}, whether or not that was wanted. */
    public double attractionEnergy() {
        return attractionEnergy;
    }

    public Stability stability() {
        return stability;
    }

    /** The distinct minima seen, lowest first; the first is this one. A search cannot prove that there are no more. */
    public List<Minimum> minima() {
        return minima;
    }
}
