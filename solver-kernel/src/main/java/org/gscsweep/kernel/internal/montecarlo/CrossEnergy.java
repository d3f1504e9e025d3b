package org.gscsweep.kernel.internal.montecarlo;

import static org.gscsweep.kernel.internal.lanes.Group.ALL;
import static org.gscsweep.kernel.internal.lanes.Group.FLOATS;
import static org.gscsweep.kernel.internal.lanes.Group.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.lanes.Group;
import org.gscsweep.kernel.internal.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether moving a range of monomers changes its energy with the others by less than an allowance. It sums the
 * near pairs and bounds the far ones, and looks further only if the bounds leave the answer open. So the answer is that
 * of the full sum, with no cut-off.
 */
final class CrossEnergy {
    // In kT, for each two spheres that are left closed.
    private static final double[] TOLERANCES = {0.3, 0.03, 2e-3, 2e-5, 0};

    private final SphereTree tree;
    private final PairTables tables;
    private final Lanes lanes;
    private final Work work;
    private final PairTables.Horizon[][] horizons;
    private final float[][] moved;
    private final float[][] masks;
    private final int[] targets = new int[LANES];

    private int from;
    private int to;
    private @Nullable RigidMotion motion;
    private PairTables.Horizon[] horizon;
    private double near;
    private double far;

    CrossEnergy(SphereTree tree, PairTables tables, Lanes lanes, Work work) {
        this.tree = tree;
        this.tables = tables;
        this.lanes = lanes;
        this.work = work;
        horizons = Arrays.stream(TOLERANCES)
                .mapToObj(tolerance -> IntStream.range(0, tree.root)
                        .mapToObj(level -> tables.horizon(Math.pow(LANES, 2 * level), tolerance))
                        .toArray(PairTables.Horizon[]::new))
                .toArray(PairTables.Horizon[][]::new);
        horizon = horizons[0];
        moved = new float[tree.root][FLOATS];
        masks = new float[tree.root][LANES];
    }

    boolean allows(int first, int end, RigidMotion trial, double allowance) {
        from = first;
        to = end;
        for (PairTables.Horizon[] chosen : horizons) {
            horizon = chosen;
            sum(trial);
            if (near == Double.POSITIVE_INFINITY || !tables.hasTails()) {
                return near < allowance;
            }
            double nearAfter = near;
            double farAfter = far;
            sum(null);
            // Far pairs only attract, unless they are charged.
            double repulsion = tables.hasCharges() ? 1 : 0;
            if (nearAfter + repulsion * farAfter - near + far < allowance) {
                return true;
            }
            if (nearAfter - farAfter - near - repulsion * far >= allowance) {
                return false;
            }
        }
        return false;
    }

    /** With the range moved, or where it is for null. */
    private void sum(@Nullable RigidMotion trial) {
        motion = trial;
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
            addPairs(group, moving, base, others);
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
                    horizon[level].weight() > 0 ? tables.diameter : 0,
                    masks[level]);
            far += horizon[level].weight() * tail;
            work.add(Work.TEST_OF_SPHERES);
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
        return tree.lanesOf(level, group) & ~tree.lanesWithin(level, group, from, to);
    }

    private void addPairs(int group, int moving, int base, int others) {
        int count = 0;
        for (int left = others; left != 0; left &= left - 1) {
            int other = base + Integer.numberOfTrailingZeros(left);
            targets[count++] = Group.selection(other, fixedLanes(0, other));
        }
        near += lanes.lennardJones(
                moved[0], moving, group * LANES, tree.levels[0], targets, count, tables.strengths, motion != null);
        work.add(2 * Work.CALL + (long) count * Integer.bitCount(moving) * Work.ROW_OF_PAIRS);
        int charged = moving & tables.chargedLanes[group];
        if (charged != 0 && near < Double.POSITIVE_INFINITY) {
            near += lanes.coulomb(
                    moved[0], charged, group * LANES, tree.levels[0], targets, count, tables.charges, tables.screening);
            work.add(Work.CALL + (long) count * Integer.bitCount(charged) * Work.ROW_OF_CHARGES);
        }
    }
}
