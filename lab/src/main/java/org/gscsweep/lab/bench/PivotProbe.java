package org.gscsweep.lab.bench;

import java.util.function.DoubleSupplier;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.moves.Displacements;
import org.gscsweep.kernel.internal.sampler.moves.Move;
import org.gscsweep.kernel.internal.sampler.moves.Pivots;
import org.gscsweep.kernel.internal.sampler.moves.StartingPoint;

/** Pivots alone, at uniformly chosen bonds of an equilibrated coil, for a benchmark to time. */
public final class PivotProbe {
    private static final int ROUNDS_FOR_A_MONOMER = 10;

    private PivotProbe() {}

    /** Makes this many each time, and gives the size. */
    public static DoubleSupplier of(ForceField forceField, int count) {
        RandomStream random = new RandomStream(1);
        Configuration configuration = StartingPoint.of(forceField, LaneProvider.fastest(), random, new WorkMeter());
        int size = configuration.skeleton.size;
        Move pivots = new Pivots(configuration, random, configuration.skeleton.branches(1, size), false);
        Move displacements = new Displacements(configuration, random);
        for (int round = 0; round < ROUNDS_FOR_A_MONOMER * size; round++) {
            displacements.make();
            pivots.make();
            pivots.make();
            pivots.tune();
            configuration.recentre();
        }
        return () -> {
            for (int k = 0; k < count; k++) {
                pivots.make();
                configuration.recentre();
            }
            return configuration.tree.squaredRadiusOfGyration();
        };
    }
}
