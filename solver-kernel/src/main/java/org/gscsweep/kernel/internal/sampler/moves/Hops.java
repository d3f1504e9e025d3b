package org.gscsweep.kernel.internal.sampler.moves;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.energy.DelayedAcceptance;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/** Takes a monomer out of a strand, and puts it into another bond or at a free end, at a place that its new springs choose. */
final class Hops extends Reconnections {
    private static final int ATTEMPTS_FOR_A_MONOMER = 4;
    private static final double SHARE = 1.5;
    // In kT. Any cost of the springs beyond this is tested on its own, before a pair is looked at.
    private static final double SHARED_COST = 0.5;
    // One spring leaves a monomer 2^(3/2) times the room that two do. This is the logarithm of that.
    private static final double ROOM_AT_AN_END = 1.5 * Math.log(2);

    // Within a batch the monomers keep their numbers, and these link them. The two extra entries stand for whatever
    // lies beyond the strand's ends.
    private final int[] next;
    private final int[] previous;
    private final int start;
    private final int finish;

    Hops(Configuration configuration, RandomStream random, ForceField forceField) {
        super(configuration, random, forceField);
        next = new int[size + 2];
        previous = new int[size + 2];
        start = size;
        finish = size + 1;
    }

    @Override
    void makeABatch() {
        for (Strand strand : strands) {
            link(start, strand.from());
            for (int monomer = strand.from(); monomer < strand.to(); monomer++) {
                link(monomer, monomer + 1 < strand.to() ? monomer + 1 : finish);
            }
            for (int attempt = 0; attempt < ATTEMPTS_FOR_A_MONOMER * strand.size(); attempt++) {
                int monomer = strand.from() + random.nextInt(strand.size());
                int other = strand.from() + random.nextInt(strand.size());
                tryHop(strand, monomer, other == monomer ? start : other);
            }
            configuration.work.add((long) ATTEMPTS_FOR_A_MONOMER * strand.size() * WorkMeter.RECONNECTION);
            renumber(strand.from(), strand.to(), next[start], monomer -> next[monomer]);
        }
    }

    private void tryHop(Strand strand, int monomer, int newLeft) {
        int newRight = next[newLeft] == monomer ? next[monomer] : next[newLeft];
        int one = monomerAt(strand, newLeft);
        int other = monomerAt(strand, newRight);
        double springs =
                logRoom(monomerAt(strand, previous[monomer]), monomerAt(strand, next[monomer])) - logRoom(one, other);
        double allowance = DelayedAcceptance.leftAfter(springs, SHARED_COST, allowance());
        if (allowance == Double.NEGATIVE_INFINITY) {
            return;
        }
        boolean isAnEnd = one == Strand.NONE || other == Strand.NONE;
        int held = Math.max(one, other);
        int alsoHeld = isAnEnd ? held : Math.min(one, other);
        drawTrial(held, alsoHeld, 0.5f, (isAnEnd ? 1 : 0.5) / spring);
        if (Math.min(squaredDistanceToTrial(held), squaredDistanceToTrial(alsoHeld)) < diameter * diameter) {
            return;
        }
        double gained = energyAtTrial(monomer, held);
        if (gained < Double.POSITIVE_INFINITY && gained - energyInPlace(monomer) < allowance) {
            moveToTrial(monomer);
            link(previous[monomer], next[monomer]);
            link(newLeft, monomer);
            link(monomer, newRight);
        }
    }

    private int monomerAt(Strand strand, int entry) {
        return entry == start ? strand.before() : entry == finish ? strand.after() : entry;
    }

    /** The logarithm of the springs' weight with a monomer anywhere between these two, over their weight without it. */
    private double logRoom(int one, int other) {
        return one == Strand.NONE || other == Strand.NONE ? ROOM_AT_AN_END : bond(one, other) / 2;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }

    @Override
    double demand() {
        return SHARE * compactness();
    }
}
