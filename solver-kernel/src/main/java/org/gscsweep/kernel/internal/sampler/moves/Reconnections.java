package org.gscsweep.kernel.internal.sampler.moves;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.model.Topology;

/**
 * Moves that change which monomers of a uniform, flexible chain or ring are bonded, which is how it finds new paths and
 * shapes in a globule. A reversal cuts out a stretch and joins it back the other way round. A hop takes one monomer out
 * and puts it into another bond, or at an end.
 */
public final class Reconnections extends Move {
    private static final int FEWEST_MONOMERS = 8;
    // A hop that finds room is tested against every monomer.
    private static final int MOST_MONOMERS = 4000;
    private static final int NONE = -1;
    private static final int HOPS_FOR_A_REVERSAL = 4;

    private final int size;
    private final boolean closed;
    private final double spring;
    private final double diameter;
    private final float reach;
    private final float[] monomers;
    private final float[] hopping = new float[LaneGroup.FLOATS];

    public Reconnections(Configuration configuration, RandomStream random, ForceField forceField) {
        super(configuration, random, 1, 1, 0);
        size = configuration.skeleton.size;
        closed = configuration.skeleton.hasLoops();
        spring = forceField.springConstant(0);
        diameter = forceField.pair(0, 0).diameter();
        reach = (float) (0.6 * diameter + 0.9 / Math.sqrt(spring));
        monomers = configuration.tree.levels[0];
    }

    public static boolean applyTo(ForceField forceField) {
        Topology graph = forceField.topology();
        return forceField.isUniform()
                && (graph.shape() == Topology.Shape.RING || graph.shape() == Topology.Shape.CHAIN)
                && graph.size() >= FEWEST_MONOMERS
                && graph.size() <= MOST_MONOMERS
                && forceField.stiffness(1) == 0
                && forceField.pair(0, 0).strength() > 0;
    }

    @Override
    public void make() {
        configuration.tree.monomers();
        for (int attempt = 0; attempt < size; attempt++) {
            tryReversal(random.nextInt(size), random.nextInt(size));
            for (int hop = 0; hop < HOPS_FOR_A_REVERSAL; hop++) {
                tryHop(random.nextInt(size), random.nextInt(size));
            }
        }
        configuration.work.add((1L + HOPS_FOR_A_REVERSAL) * size * WorkMeter.RECONNECTION);
        configuration.tree.refitAll();
    }

    private void tryReversal(int one, int other) {
        int first = Math.min(one, other);
        int last = Math.max(one, other);
        int before = wrapped(first - 1, size);
        int after = wrapped(last + 1, size);
        double cost = bond(before, last) + bond(first, after) - bond(before, first) - bond(last, after);
        if (last - first < size - 2 && (cost <= 0 || cost < allowance())) {
            for (int i = first, j = last; i < j; i++, j--) {
                swap(i, j);
            }
        }
    }

    /** The monomer ends up with the number {@code place}, anywhere in a cube round the middle of its new neighbours. */
    private void tryHop(int monomer, int place) {
        int left = wrapped(monomer - 1, size);
        int right = wrapped(monomer + 1, size);
        int newLeft = wrapped(place - 1, size - 1);
        int newRight = wrapped(place, size - 1);
        newLeft += newLeft >= monomer ? 1 : 0;
        newRight += newRight >= monomer ? 1 : 0;
        long bits = random.nextLong();
        for (int axis = 0; axis < 3; axis++) {
            hopping[axis * LANES] = middle(newLeft, newRight, axis) + reach * component(bits, axis);
            // Detailed balance needs the reverse hop to be possible too.
            if (Math.abs(monomers[LaneGroup.offset(monomer) + axis * LANES] - middle(left, right, axis)) > reach) {
                return;
            }
        }
        double gained = configuration.pairs.amongAll(
                monomer, hopping[0], hopping[Y], hopping[Z], Math.max(newLeft, newRight), true);
        if (gained == Double.POSITIVE_INFINITY) {
            return;
        }
        int at = LaneGroup.offset(monomer);
        double cost = gained
                - configuration.pairs.amongAll(
                        monomer, monomers[at], monomers[at + Y], monomers[at + Z], monomer, false)
                + bondToHopping(newLeft)
                + bondToHopping(newRight)
                - bond(newLeft, newRight)
                - bond(left, monomer)
                - bond(monomer, right)
                + bond(left, right);
        if (cost < allowance()) {
            monomers[at] = hopping[0];
            monomers[at + Y] = hopping[Y];
            monomers[at + Z] = hopping[Z];
            for (int i = monomer, step = Integer.signum(place - monomer); i != place; i += step) {
                swap(i, i + step);
            }
        }
    }

    private int wrapped(int place, int count) {
        return place >= 0 && place < count ? place : !closed ? NONE : place < 0 ? place + count : place - count;
    }

    private float middle(int left, int right, int axis) {
        return (monomers[LaneGroup.offset(left == NONE ? right : left) + axis * LANES]
                        + monomers[LaneGroup.offset(right == NONE ? left : right) + axis * LANES])
                / 2;
    }

    private double bond(int first, int second) {
        return first == NONE || second == NONE ? 0 : spring * LaneGroup.squaredDistance(monomers, first, second) / 2;
    }

    private double bondToHopping(int monomer) {
        double squared = 0;
        for (int axis = 0; axis < LaneGroup.RADIUS && monomer != NONE; axis += LANES) {
            double apart = monomers[LaneGroup.offset(monomer) + axis] - hopping[axis];
            squared += apart * apart;
        }
        return spring * squared / 2;
    }

    private void swap(int first, int second) {
        int i = LaneGroup.offset(first);
        int j = LaneGroup.offset(second);
        for (int axis = 0; axis < LaneGroup.RADIUS; axis += LANES) {
            float kept = monomers[i + axis];
            monomers[i + axis] = monomers[j + axis];
            monomers[j + axis] = kept;
        }
        configuration.work.add(WorkMeter.VISIT_TO_A_MONOMER);
    }

    /** Only a compact polymer gains from these moves, so their share grows as it shrinks. */
    @Override
    double demand() {
        double globule = Math.pow(size, 2.0 / 3) * diameter * diameter;
        return Math.min(1, Math.pow(globule / configuration.tree.squaredRadiusOfGyration(), 2));
    }
}
