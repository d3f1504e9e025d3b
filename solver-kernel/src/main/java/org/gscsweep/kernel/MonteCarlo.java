package org.gscsweep.kernel;

import java.util.Optional;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.lanes.LaneProvider;
import org.gscsweep.kernel.internal.montecarlo.Simulation;
import org.gscsweep.kernel.model.Polymer;

/**
 * Metropolis sampling of a polymer's Hamiltonian in continuous space, with a true hard core and no cut-off. The
 * packing factor plays no part. A result depends only on the polymer, the seed and the precision. Immutable.
 */
public final class MonteCarlo {
    private final long seed;
    private final double precision;
    private final boolean mapPairs;
    private final Runnable checkpoint;

    private MonteCarlo(long seed, double precision, boolean mapPairs, Runnable checkpoint) {
        this.mapPairs = mapPairs;
        this.seed = seed;
        this.precision = precision;
        this.checkpoint = checkpoint;
    }

    /** Why the sampler runs on its portable loops, which give the same results about a third as fast; empty if it does not. */
    public static Optional<String> vectorProblem() {
        return LaneProvider.problem();
    }

    /** Runs to a precision of 1%. */
    public static MonteCarlo seeded(long seed) {
        return new MonteCarlo(seed, 0.01, false, () -> {});
    }

    /** The relative standard error of ⟨R_g²⟩ at which to stop. */
    public MonteCarlo withPrecision(double relativeError) {
        if (!(relativeError > 0)) {
            throw new IllegalArgumentException("the precision must be positive, but is " + relativeError);
        }
        return new MonteCarlo(seed, relativeError, mapPairs, checkpoint);
    }

    /** Also measures every pair, for {@link Ensemble#meanSquaredDistance} and {@link Ensemble#contactProbability}. It costs N², and changes no other result. */
    public MonteCarlo withEveryPair() {
        return new MonteCarlo(seed, precision, true, checkpoint);
    }

    /** Runs {@code check} often. To cancel, throw from it. */
    public MonteCarlo withCheckpoint(Runnable check) {
        return new MonteCarlo(seed, precision, mapPairs, check);
    }

    /** Check {@link Ensemble#converged()}. */
    public Ensemble sample(Polymer polymer) {
        return new Ensemble(new Simulation(
                        new BeadForceField(polymer),
                        seed,
                        LaneProvider.fastest(),
                        Simulation.BUDGET_SECONDS,
                        checkpoint)
                .run(precision, mapPairs));
    }
}
