package org.gscsweep.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.lanes.LaneProvider;
import org.gscsweep.kernel.internal.montecarlo.Sampler;
import org.gscsweep.kernel.internal.montecarlo.Simulation;
import org.gscsweep.kernel.internal.shape.Frames;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/**
 * Metropolis sampling of a polymer's or a protein's exact Hamiltonian in continuous space. The
 * packing factor plays no part. A result depends only on the polymer, the seed and the precision. Immutable.
 */
public final class MonteCarlo {
    private final long seed;
    private final double precision;
    private final boolean mapPairs;
    private final int frames;
    private final Runnable checkpoint;

    private MonteCarlo(long seed, double precision, boolean mapPairs, int frames, Runnable checkpoint) {
        this.mapPairs = mapPairs;
        this.frames = frames;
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
        return new MonteCarlo(seed, 0.01, false, 0, () -> {});
    }

    /** The relative standard error of ⟨R_g²⟩ at which to stop. */
    public MonteCarlo withPrecision(double relativeError) {
        if (!(relativeError > 0)) {
            throw new IllegalArgumentException("the precision must be positive, but is " + relativeError);
        }
        return new MonteCarlo(seed, relativeError, mapPairs, frames, checkpoint);
    }

    /** Also measures every pair, for {@link Ensemble#meanSquaredDistance} and {@link Ensemble#contactProbability}. It costs N², and changes no other result. */
    public MonteCarlo withEveryPair() {
        return new MonteCarlo(seed, precision, true, frames, checkpoint);
    }

    /** Goes on after the averages, for so many uncorrelated {@link Ensemble#conformations}. It changes no other result. */
    public MonteCarlo withConformations(int count) {
        return new MonteCarlo(seed, precision, mapPairs, count, checkpoint);
    }

    /** Runs {@code check} often. To cancel, throw from it. */
    public MonteCarlo withCheckpoint(Runnable check) {
        return new MonteCarlo(seed, precision, mapPairs, frames, check);
    }

    /** Check {@link Ensemble#converged()}. */
    public Ensemble sample(Polymer polymer) {
        return sample((Macromolecule) polymer);
    }

    public Ensemble sample(Macromolecule molecule) {
        ForceField forceField = ForceField.of(molecule);
        Sampler sampler = new Sampler(forceField, seed, LaneProvider.fastest(), Simulation.BUDGET_SECONDS, checkpoint);
        Simulation.Result result = sampler.run(precision, mapPairs);
        List<double[][]> conformations = new ArrayList<>();
        while (conformations.size() < frames && result.shortfall().isEmpty()) {
            conformations.add(Frames.centred(sampler.nextConformation()));
        }
        return new Ensemble(molecule, result, forceField.warnings(), conformations);
    }
}
