package org.gscsweep.kernel.internal.sampler.moves;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.util.FastMath;

/**
 * The slithering snake of Wall and Mandel (J. Chem. Phys. 63, 4592, 1975): the tail's monomer moves to the head, and the snake turns
 * round only when a step is refused.
 *
 * <p>A ring has no ends, so one bond is loosened for a while, as in a worm algorithm. That bond's weight gains a wide tether. After each
 * step, the bond counts as closed with the probability that the true spring has in that weight, and the snake stops only then. The
 * states in which it stops have the ring's own distribution. A batch that stays open for too long is undone, which is as likely for its reverse.
 */
final class Slithering extends Reconnections {
    private static final int STEPS_FOR_A_MONOMER = 8;
    private static final double SHARE = 7;
    // Beyond this pair strength in kT, a flexible globule is so dense that the head seldom finds room.
    private static final double DENSE = 2.5;
    // A snake needs N² steps to leave its old shape, so pivots overtake it at about this length.
    private static final double LONG = 1200;
    // Beyond this κσ², most bonds that the spring draws would lie within the core.
    private static final double STIFFEST = 6;
    // The tether's weight is its height where the ends meet, and its spring is that of this share of the ring's bonds
    // in a row.
    private static final double HEIGHT_OF_THE_TETHER = 0.04;
    private static final double WIDTH_OF_THE_TETHER = 0.6;
    // A batch of a ring ends after it has been closed this often. More would make a large ring's batches too long to
    // interrupt.
    private static final int CLOSINGS = 64;

    // Each step visits every monomer, so this is about a second's work.
    private static final double MOST_VISITS_IN_A_BATCH = 1e9;

    private final boolean closed;
    private final double stiffness;
    private final double tetherSpring;

    // Within a batch the monomers keep their numbers, so the chain runs from this one round to the one before it.
    private int first;
    private boolean isForwards;
    // The energies in place of the two ends; NaN where a step has made one out of date.
    private double energyOfFirst;
    private double energyOfLast;

    Slithering(Configuration configuration, RandomStream random, ForceField forceField) {
        super(configuration, random, forceField);
        closed = configuration.skeleton.hasLoops();
        stiffness = forceField.stiffness(1);
        tetherSpring = spring / (WIDTH_OF_THE_TETHER * size);
    }

    static boolean appliesTo(ForceField forceField) {
        Topology.Shape shape = forceField.topology().shape();
        // Once a charged ring is open, its ends fly apart and hardly ever meet again.
        return (shape == Topology.Shape.CHAIN
                        || (shape == Topology.Shape.RING && forceField.stiffness(1) == 0 && !forceField.isCharged()))
                && forceField.springConstant(0) * Math.pow(forceField.pair(0, 0).diameter(), 2) <= STIFFEST;
    }

    @Override
    void makeABatch() {
        first = closed ? random.nextInt(size) : 0;
        isForwards = random.nextBoolean();
        energyOfFirst = Double.NaN;
        energyOfLast = Double.NaN;
        if (closed) {
            float[] before = monomers.clone();
            long stepsLeft = (long) (MOST_VISITS_IN_A_BATCH / size);
            for (int closings = 0; closings < CLOSINGS; closings += isClosedNow() ? 1 : 0) {
                if (--stepsLeft < 0) {
                    System.arraycopy(before, 0, monomers, 0, before.length);
                    return;
                }
                tryStep();
            }
        } else {
            for (int step = 0; step < STEPS_FOR_A_MONOMER * size; step++) {
                tryStep();
            }
        }
        renumber(0, size, first, this::after);
    }

    private int after(int monomer) {
        return monomer + 1 < size ? monomer + 1 : 0;
    }

    private int before(int monomer) {
        return monomer > 0 ? monomer - 1 : size - 1;
    }

    private void tryStep() {
        configuration.work.add(WorkMeter.RECONNECTION);
        int tail = isForwards ? first : before(first);
        int head = isForwards ? before(first) : first;
        int neck = isForwards ? before(head) : after(head);
        int rump = isForwards ? after(tail) : before(tail);
        double kept = stiffness / (spring + stiffness);
        // A flexible bond is drawn until it is clear of its own core, which is as likely for a step as for its reverse.
        do {
            drawTrial(head, neck, (float) -kept, 1 / (spring + stiffness));
        } while (stiffness == 0 && squaredDistanceToTrial(head) < diameter * diameter);
        double cost = energyAtTrial(tail, head);
        if (cost < Double.POSITIVE_INFINITY) {
            double gained = cost;
            double lost = isForwards ? energyOfFirst : energyOfLast;
            lost = Double.isNaN(lost) ? energyInPlace(tail) : lost;
            // The longer a bond of a stiff chain, the less weight all the bonds that can follow it have.
            cost += kept * (bond(neck, head) - bond(rump, isForwards ? after(rump) : before(rump))) - lost;
            if (closed) {
                cost += Math.log(weightOfTheGap(LaneGroup.squaredDistance(monomers, head, tail))
                        / weightOfTheGap(squaredDistanceToTrial(rump)));
            }
            if (cost <= 0 || cost < allowance()) {
                moveToTrial(tail);
                first = isForwards ? after(first) : before(first);
                energyOfFirst = isForwards ? Double.NaN : gained;
                energyOfLast = isForwards ? gained : Double.NaN;
                return;
            }
            energyOfFirst = isForwards ? lost : energyOfFirst;
            energyOfLast = isForwards ? energyOfLast : lost;
        }
        isForwards = !isForwards;
    }

    private double weightOfTheGap(double squared) {
        configuration.work.add(WorkMeter.RECONNECTION);
        return FastMath.exp(-spring * squared / 2) + HEIGHT_OF_THE_TETHER * FastMath.exp(-tetherSpring * squared / 2);
    }

    private boolean isClosedNow() {
        double squared = LaneGroup.squaredDistance(monomers, first, before(first));
        return spring * squared / 2 < LARGEST_ALLOWANCE
                && random.nextDouble() * weightOfTheGap(squared) < FastMath.exp(-spring * squared / 2);
    }

    @Override
    double demand() {
        return SHARE
                * compactness()
                * Math.min(1, Math.pow(DENSE * Math.pow(1 + stiffness / spring, 2.0 / 3) / attraction, 6))
                / (1 + Math.pow(size / LONG, 2));
    }
}
