package org.gscsweep.kernel;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.internal.theory.minimise.Minimiser;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.internal.theory.validity.Claim;
import org.gscsweep.kernel.internal.theory.validity.ErrorTerm;
import org.gscsweep.kernel.internal.theory.validity.FretError;
import org.gscsweep.kernel.model.Macromolecule;

/** The state at which a solve ended. */
public final class Equilibrium extends GaussianState {
    /** One of the local minima that the search met. */
    public record Minimum(double freeEnergy, double energy, double squaredRadiusOfGyration) {}

    private final Minimiser.Outcome outcome;
    private final OptionalDouble energySlope;
    private final OptionalDouble freeEnergySlope;
    private final Optional<Claim> claim;
    private final Stability stability;
    private final boolean isPlainGaussian;
    private final Set<Warning> ofSolve = EnumSet.noneOf(Warning.class);
    private final List<Minimum> minima;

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
        isPlainGaussian = problem.theory() instanceof GscTheory;
        if (found.doubtful()) {
            ofSolve.add(Warning.DOUBTFUL_SEARCH);
        }

        claim = outcome.converged() ? Optional.of(problem.validity().claim(found, statistics)) : Optional.empty();
        claim.flatMap(Claim::warning).ifPresent(ofSolve::add);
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
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(super.warnings());
        warnings.addAll(ofSolve);
        return warnings;
    }

    /**
     * The expected size of ln(R_g²/exact), as one standard error. It is learnt from Monte Carlo of other polymers, and is much the
     * same for similar ones. For the paper's theory it is a rough law. Empty if the solve did not converge.
     */
    public OptionalDouble theoryError() {
        return claim.stream().mapToDouble(Claim::error).findFirst();
    }

    /** One standard error of {@link #fretEfficiency}, learnt from Monte Carlo of other polymers. Empty if the solve did not converge. */
    public OptionalDouble fretEfficiencyError(Dyes dyes) {
        return theoryError().stream()
                .map(sizeError -> ErrorTerm.together(
                        FretError.ALL,
                        new FretError.Reading(
                                fretEfficiency(dyes),
                                sizeError,
                                isPlainGaussian,
                                ChargePatches.bindingAround(ForceField.of(molecule()), dyes.donor(), dyes.acceptor()))))
                .findFirst();
    }

    public Stability stability() {
        return stability;
    }

    /** The distinct minima seen, lowest first; the first is this one. A search cannot prove that there are no more. */
    public List<Minimum> minima() {
        return minima;
    }
}
