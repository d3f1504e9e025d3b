package org.gscsweep.kernel;

import java.util.function.ObjDoubleConsumer;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.kinetics.Evolution;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Polymer;

/**
 * The relaxation of a polymer after a sudden change of solvent, by dC/dt = P(2M − MVC − CVM)P, with time in ζℓ²/kT.
 * The state keeps whatever symmetry it starts with. Immutable.
 */
public final class Quench {
    private final Solver solver;
    private final double startAttraction;
    private final double hydrodynamicRadius;

    private Quench(Solver solver, double startAttraction, double hydrodynamicRadius) {
        this.solver = solver;
        this.startAttraction = startAttraction;
        this.hydrodynamicRadius = hydrodynamicRadius;
    }

    /** A free-draining quench from the equilibrium that this solver finds at the attraction U⁰. */
    public static Quench from(Solver solver, double startAttraction) {
        return new Quench(solver, startAttraction, 0);
    }

    /** Adds preaveraged hydrodynamics, M_ij = h·√(2/(π D_ij)). */
    public Quench withHydrodynamicRadius(double radius) {
        if (!(radius >= 0) || Double.isInfinite(radius)) {
            throw new IllegalArgumentException(
                    "the hydrodynamic radius must be finite and not negative, but is " + radius);
        }
        return new Quench(solver, startAttraction, radius);
    }

    /**
     * Follows the polymer, whose own attraction is that after the quench, and returns its last state.
     *
     * @param times from 0 upwards; the observer gets the state at each
     * @throws ArithmeticException if the hydrodynamic radius is so large that M is not positive definite
     */
    public GaussianState run(Polymer polymer, double[] times, ObjDoubleConsumer<GaussianState> observer) {
        for (int k = 0; k < times.length; k++) {
            if (!(times[k] >= (k == 0 ? 0 : times[k - 1])) || Double.isInfinite(times[k])) {
                throw new IllegalArgumentException("times must be finite and rise from 0, but one is " + times[k]);
            }
        }
        Equilibrium start = solver.withoutEnergySlope().solve(polymer.withAttraction(startAttraction));
        if (!start.converged()) {
            throw new ArithmeticException("the equilibrium before the quench was not found");
        }
        Representation representation = start.representation();
        try (DenseAlgebra algebra = solver.openAlgebra()) {
            Problem problem = solver.problemOf(polymer);
            FreeEnergy freeEnergy = new FreeEnergy(
                    problem.theory(), TrialState.of(representation, polymer.topology(), algebra), solver.cancelCheck());
            Evolution evolution = new Evolution(freeEnergy, start::meanSquaredDistance, hydrodynamicRadius);
            GaussianState state = start;
            for (double time : times) {
                evolution.advanceTo(time);
                state = new GaussianState(
                        polymer,
                        problem,
                        representation,
                        freeEnergy.terms(),
                        freeEnergy.statistics(),
                        solver::openAlgebra,
                        () -> {});
                observer.accept(state, time);
            }
            return state;
        }
    }
}
