package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.ALL;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Sums an energy between a range of the spheres of a tree and the others, and bounds what lies beyond a horizon. */
final class CrossSum implements Serializable {
    /** The energy of some lanes of one group, placed as in {@code moved}, with the targets. */
    interface Rows extends Serializable {
        double energy(float[] moved, int lanes, int group, int[] targets, int count, boolean isTrial);
    }

    /** The energy of the pairs that were summed, which is infinite for an overlap. */
    double near;

    /** A bound on the size of the energy of the pairs that were left out. */
    double far;

    private final SphereTree tree;
    private final Lanes lanes;
    private final WorkMeter work;
    private final float diameter;
    private final Rows rows;
    private final float[][] moved;
    private final float[][] masks;
    private final int[] targets = new int[LANES];
    private int from;
    private int to;
    private int skippedFrom;
    private int skippedTo;
    private @Nullable RigidMotion motion;
    private PairTables.Horizon[] horizon = {};

    /** @param diameter for the bound on the far pairs; 0 where the energy ends at the horizon */
    CrossSum(SphereTree tree, Lanes lanes, WorkMeter work, float diameter, Rows rows) {
        this.tree = tree;
        this.lanes = lanes;
        this.work = work;
        this.diameter = diameter;
        this.rows = rows;
        moved = new float[tree.root][FLOATS];
        masks = new float[tree.root][LANES];
    }

    /** Chooses the range that moves, and a range around it whose monomers it does not interact with. */
    void select(int first, int end, int firstSkipped, int endOfSkipped) {
        from = first;
        to = end;
        skippedFrom = firstSkipped;
        skippedTo = endOfSkipped;
    }

    /** Sums with the range moved by the trial, or unmoved if that is null. Each level of the tree has a horizon of its own. */
    void sum(@Nullable RigidMotion trial, PairTables.Horizon[] horizons) {
        motion = trial;
        horizon = horizons;
        near = 0;
        far = 0;
        visit(tree.root - 1, 0, 0, 1);
    }

    /** Between the moving members of one group, and the fixed members of the groups {@code base} + each bit of a mask. */
    private void visit(int level, int group, int base, int others) {
        int moving = tree.lanesTouching(level, group, from, to);
        if (motion == null) {
            System.arraycopy(tree.levels[level], group * FLOATS, moved[level], 0, FLOATS);
        } else {
            lanes.move(motion.rounded, tree.levels[level], group * FLOATS, ALL, moved[level], 0);
        }
        if (level == 0) {
            if (diameter == 0 && tree.root > 1) {
                addPairsWithinCutOff(group, moving, base, others);
            } else {
                addPairs(group, moving, base, others);
            }
            return;
        }
        for (int left = others; left != 0 && near < Double.POSITIVE_INFINITY; ) {
            int bit = nearestToAnchor(left, from > 0);
            left ^= 1 << bit;
            int other = base + bit;
            tree.open(level + 1, other);
            float tail = lanes.near(
                    moved[level],
                    0,
                    moving,
                    tree.levels[level],
                    other * FLOATS,
                    fixedLanes(level, other),
                    horizon[level].reach(),
                    horizon[level].weight() > 0 ? diameter : 0,
                    masks[level]);
            far += horizon[level].weight() * tail;
            work.add(WorkMeter.TEST_OF_SPHERES);
            for (int rest = moving; rest != 0 && near < Double.POSITIVE_INFINITY; ) {
                int lane = nearestToAnchor(rest, from == 0);
                rest ^= 1 << lane;
                int close = (int) masks[level][lane];
                if (close != 0) {
                    tree.open(level, group * LANES + lane);
                    visit(level - 1, group * LANES + lane, other * LANES, close);
                }
            }
        }
    }

    /** Monomers near the anchor collide most often, and the first collision ends the test. */
    private static int nearestToAnchor(int mask, boolean highest) {
        return highest ? Integer.SIZE - 1 - Integer.numberOfLeadingZeros(mask) : Integer.numberOfTrailingZeros(mask);
    }

    private int fixedLanes(int level, int group) {
        return tree.lanesOf(level, group) & ~tree.lanesWithin(level, group, skippedFrom, skippedTo);
    }

    /** Many members of a group are out of reach of another group that the whole of it reaches. */
    private void addPairsWithinCutOff(int group, int moving, int base, int others) {
        lanes.near(moved[0], 0, moving, tree.levels[1], base / LANES * FLOATS, others, horizon[0].reach(), 0, masks[0]);
        work.add(WorkMeter.TEST_OF_SPHERES);
        long reached = 0;
        for (int lane = 0; lane < LANES; lane++) {
            reached |= (long) (int) masks[0][lane] << (LANES * lane);
        }
        for (int left = others; left != 0 && near < Double.POSITIVE_INFINITY; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            // This multiplication packs one bit from each of eight bytes into one byte.
            int members = (int) ((((reached >>> bit) & 0x0101010101010101L) * 0x0102040810204080L) >>> 56);
            if (members != 0) {
                addPairs(group, members, base, 1 << bit);
            }
        }
    }

    private void addPairs(int group, int moving, int base, int others) {
        int count = 0;
        for (int left = others; left != 0; left &= left - 1) {
            int other = base + Integer.numberOfTrailingZeros(left);
            targets[count++] = LaneGroup.selection(other, fixedLanes(0, other));
        }
        near += rows.energy(moved[0], moving, group, targets, count, motion != null);
    }
}
