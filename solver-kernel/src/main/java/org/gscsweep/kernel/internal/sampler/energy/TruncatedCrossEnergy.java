package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.lanes.SoftCore;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/**
 * For soft cores and cut-offs. The charges reach further and are few, so they have a tree of their own, which is looked
 * at only if the cores allow. Bonded pairs are left out, so a range is one monomer, or turns about its neighbours.
 */
final class TruncatedCrossEnergy implements CrossEnergy {
    // Any cost of the cores beyond this many kT is tested on its own, before the charges are looked at.
    private static final double SHARED_COST = 1;

    private final SphereTree tree;
    private final int excluded;
    private final CrossSum cores;
    private final PairTables.Horizon[] coreHorizon;
    private final int[] charged;
    private final int[] chargedBefore;
    private final SphereTree chargeTree;
    private final CrossSum charges;
    private final PairTables.Horizon[] chargeHorizon;

    TruncatedCrossEnergy(SphereTree tree, PairTables tables, SoftCore form, Lanes lanes, WorkMeter work) {
        this.tree = tree;
        excluded = tables.excluded;
        cores = new CrossSum(tree, lanes, work, 0, (moved, moving, group, targets, count, isTrial) -> {
            work.add(WorkMeter.CALL + (long) count * Integer.bitCount(moving) * WorkMeter.ROW_OF_PAIRS);
            return lanes.ashbaughHatch(
                    moved, moving, group * LANES, tree.levels[0], targets, count, tables.strengths, form, isTrial);
        });
        coreHorizon = atEveryLevel(tree, tables.horizonAt(Math.sqrt(form.squaredCutOff())));

        // A tree needs two spheres, so the ends are in this one whatever their charge.
        charged = IntStream.range(0, tree.size)
                .filter(i -> tables.charges[i] != 0 || i == 0 || i == tree.size - 1)
                .toArray();
        chargedBefore = new int[tree.size + 1];
        float[] spheres = new float[(charged.length + LANES - 1) / LANES * LaneGroup.FLOATS];
        float[] values = new float[spheres.length / LaneGroup.FLOATS * LANES];
        for (int k = 0; k < charged.length; k++) {
            Arrays.fill(
                    chargedBefore, charged[k] + 1, k + 1 < charged.length ? charged[k + 1] + 1 : tree.size + 1, k + 1);
            values[k] = tables.charges[charged[k]];
            copy(tree.locate(charged[k]), tree.levels[0], LaneGroup.offset(k), spheres);
        }
        chargeTree = new SphereTree(charged.length, spheres, lanes, work);
        charges = new CrossSum(chargeTree, lanes, work, 0, (moved, moving, group, targets, count, isTrial) -> {
            work.add(WorkMeter.CALL + (long) count * Integer.bitCount(moving) * WorkMeter.ROW_OF_PACKED_CHARGES);
            return lanes.coulomb(moved, moving, group * LANES, spheres, targets, count, values, tables.yukawa);
        });
        chargeHorizon = atEveryLevel(chargeTree, new PairTables.Horizon(tables.yukawa.cutOff(), 0));
    }

    private static PairTables.Horizon[] atEveryLevel(SphereTree tree, PairTables.Horizon horizon) {
        return Collections.nCopies(tree.root, horizon).toArray(PairTables.Horizon[]::new);
    }

    private static void copy(int at, float[] from, int toAt, float[] to) {
        for (int axis = 0; axis < LaneGroup.RADIUS; axis += LANES) {
            to[toAt + axis] = from[at + axis];
        }
    }

    @Override
    public boolean allows(int from, int to, RigidMotion trial, double spent, double allowance) {
        int skippedFrom = Math.max(0, from - excluded);
        int skippedTo = Math.min(tree.size, to + excluded);
        cores.select(from, to, skippedFrom, skippedTo);
        double cost = spent + change(cores, coreHorizon, trial);
        if (cost == Double.POSITIVE_INFINITY || chargedBefore[from] == chargedBefore[to]) {
            return cost < allowance;
        }
        // One monomer's displacement is mostly decided elsewhere, by the plain test, and the two must agree.
        double left = to - from == 1 ? allowance - cost : DelayedAcceptance.leftAfter(cost, SHARED_COST, allowance);
        if (left == Double.NEGATIVE_INFINITY) {
            return false;
        }
        charges.select(chargedBefore[from], chargedBefore[to], chargedBefore[skippedFrom], chargedBefore[skippedTo]);
        return change(charges, chargeHorizon, trial) < left;
    }

    private static double change(CrossSum pairs, PairTables.Horizon[] horizon, RigidMotion trial) {
        pairs.sum(trial, horizon);
        double after = pairs.near;
        if (after == Double.POSITIVE_INFINITY) {
            return after;
        }
        pairs.sum(null, horizon);
        return after - pairs.near;
    }

    @Override
    public void moved(int from, int to, RigidMotion motion) {
        if (chargedBefore[from] < chargedBefore[to]) {
            chargeTree.move(chargedBefore[from], chargedBefore[to], motion);
        }
    }

    /** This also removes what rounding has put between the two trees. */
    @Override
    public void displaced(int group) {
        int end = chargedBefore[Math.min(tree.size, (group + 1) * LANES)];
        for (int k = chargedBefore[group * LANES]; k < end; k++) {
            copy(LaneGroup.offset(charged[k]), tree.levels[0], chargeTree.locate(k), chargeTree.levels[0]);
            if (k == end - 1 || k % LANES == LANES - 1) {
                chargeTree.refitAbove(k / LANES);
            }
        }
    }
}
