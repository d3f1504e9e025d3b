package org.gscsweep.kernel.internal.sampler.moves;

import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;

/** Displaces each monomer of one group in turn, and takes the next group the next time. */
public final class Displacements extends Move {
    // Two passes share the cost of finding the group's neighbours.
    private static final int PASSES = 2;
    private static final double WANTED_ACCEPTANCE = 0.3;

    private final int[] groups;
    private int turn;

    public Displacements(Configuration configuration, RandomStream random) {
        super(configuration, random, configuration.thermalStep(), Double.POSITIVE_INFINITY, WANTED_ACCEPTANCE);
        groups = IntStream.range(0, configuration.skeleton.size)
                .filter(configuration.skeleton::isFree)
                .map(i -> i / LaneGroup.LANES)
                .distinct()
                .toArray();
    }

    boolean applies() {
        return groups.length > 0;
    }

    @Override
    public void make() {
        int group = groups[turn];
        int end = Math.min(configuration.skeleton.size, (group + 1) * LaneGroup.LANES);
        float step = (float) amplitude;
        configuration.beginDisplacements(group, step);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int monomer = group * LaneGroup.LANES; monomer < end; monomer++) {
                if (!configuration.skeleton.isFree(monomer)) {
                    continue;
                }
                long bits = random.nextLong();
                count(configuration.tryDisplacement(
                        monomer,
                        step * component(bits, 0),
                        step * component(bits, 1),
                        step * component(bits, 2),
                        allowance()));
            }
        }
        configuration.endDisplacements(group);
        turn = (turn + 1) % groups.length;
    }

    @Override
    double demand() {
        return configuration.hasFirmBonds() ? 0.04 : 0.35;
    }

    @Override
    boolean relaxesBonds() {
        return true;
    }
}
