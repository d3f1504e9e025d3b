package org.gscsweep.kernel;

import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.montecarlo.Simulation;
import org.gscsweep.kernel.model.Polymer;

/**
 * Metropolis sampling of a polymer's Hamiltonian in continuous space, with a true hard core and no cut-off. The
 * packing factor plays no part. A result depends only on the polymer, the seed and the precision. Immutable.
 */
public final class MonteCarlo {
    private final long seed;
    private final double precision;
    private final Runnable checkpoint;

    private MonteCarlo(long seed, double precision, Runnable checkpoint) {
        this.seed = seed;
        this.precision = precision;
        this.checkpoint = checkpoint;
    }

    /** Runs to a precision of 1%. */
    public static MonteCarlo seeded(long seed) {
        return new MonteCarlo(seed, 0.01, () -> {});
    }

    /** The relative standard error of ⟨R_g²⟩ at which to stop. */
    public MonteCarlo withPrecision(double relativeError) {
        if (!(relativeError > 0)) {
            throw new IllegalArgumentException("the precision must be positive, but is " + relativeError);
        }
        return new MonteCarlo(seed, relativeError, checkpoint);
    }

    /** Runs {@code check} often. To cancel, throw from it. */
    public MonteCarlo withCheckpoint(Runnable check) {
        return new MonteCarlo(seed, precision, check);
    }

    /** Check {@link Ensemble#converged()}. */
    public Ensemble sample(Polymer polymer) {
        return new Ensemble(new Simulation(new BeadForceField(polymer), seed, checkpoint).run(precision));
    }
}
