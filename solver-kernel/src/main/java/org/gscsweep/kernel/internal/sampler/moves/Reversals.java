package org.gscsweep.kernel.internal.sampler.moves;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/** Cuts a stretch out of a strand, and joins it back the other way round. No monomer moves, so only two bonds change. */
final class Reversals extends Reconnections {
    private static final int ATTEMPTS_FOR_A_MONOMER = 4;
    private static final double SHARE = 0.3;

    Reversals(Configuration configuration, RandomStream random, ForceField forceField) {
        super(configuration, random, forceField);
    }

    @Override
    void makeABatch() {
        for (Strand strand : strands) {
            for (int attempt = 0; attempt < ATTEMPTS_FOR_A_MONOMER * strand.size(); attempt++) {
                tryBetween(strand, random.nextInt(strand.size()), random.nextInt(strand.size()));
            }
            configuration.work.add((long) ATTEMPTS_FOR_A_MONOMER * strand.size() * WorkMeter.RECONNECTION);
        }
    }

    private void tryBetween(Strand strand, int one, int other) {
        int first = strand.from() + Math.min(one, other);
        int last = strand.from() + Math.max(one, other);
        int before = first > strand.from() ? first - 1 : strand.before();
        int after = last + 1 < strand.to() ? last + 1 : strand.after();
        double cost = bond(before, last) + bond(first, after) - bond(before, first) - bond(last, after);
        if (cost <= 0 || (cost < LARGEST_ALLOWANCE && cost < allowance())) {
            for (int i = first, j = last; i < j; i++, j--) {
                swap(LaneGroup.offset(i), LaneGroup.offset(j));
            }
            configuration.work.add(last - first);
        }
    }

    private void swap(int one, int other) {
        for (int axis = 0; axis < LaneGroup.RADIUS; axis += LaneGroup.LANES) {
            float kept = monomers[one + axis];
            monomers[one + axis] = monomers[other + axis];
            monomers[other + axis] = kept;
        }
    }

    @Override
    double demand() {
        return SHARE * compactness();
    }
}
