package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/**
 * For potentials with no cut-off. It sums the near pairs and bounds the far ones, and looks further only if the bounds
 * leave the answer open. So the answer is that of the full sum.
 */
final class BoundedCrossEnergy implements CrossEnergy {
    // Each pass leaves out two bounding spheres whose energy is bounded by its tolerance, in kT. The last pass is
    // exact.
    private static final double[] TOLERANCES = {0.1, 0.02, 2e-3, 2e-5, 0};

    private final SphereTree tree;
    private final PairTables tables;
    private final Lanes lanes;
    private final WorkMeter work;
    private final PairTables.Horizon[][] horizons;
    private final CrossSum pairs;

    BoundedCrossEnergy(SphereTree tree, PairTables tables, Lanes lanes, WorkMeter work) {
        this.tree = tree;
        this.tables = tables;
        this.lanes = lanes;
        this.work = work;
        horizons = Arrays.stream(TOLERANCES)
                .mapToObj(tolerance -> IntStream.range(0, tree.root)
                        .mapToObj(level -> tables.horizon(Math.pow(LANES, 2 * level), tolerance))
                        .toArray(PairTables.Horizon[]::new))
                .toArray(PairTables.Horizon[][]::new);
        pairs = new CrossSum(tree, lanes, work, tables.diameter, this::rows);
    }

    @Override
    public boolean allows(int from, int to, RigidMotion trial, double spent, double whole) {
        double allowance = whole - spent;
        pairs.select(from, to, from, to);
        for (PairTables.Horizon[] horizon : horizons) {
            pairs.sum(trial, horizon);
            if (pairs.near == Double.POSITIVE_INFINITY || !tables.hasTails()) {
                return pairs.near < allowance;
            }
            double nearAfter = pairs.near;
            double farAfter = pairs.far;
            pairs.sum(null, horizon);
            // Far pairs only attract, unless they are charged.
            double repulsion = tables.hasCharges() ? 1 : 0;
            if (nearAfter + repulsion * farAfter - pairs.near + pairs.far < allowance) {
                return true;
            }
            if (nearAfter - farAfter - pairs.near - repulsion * pairs.far >= allowance) {
                return false;
            }
        }
        return false;
    }

    private double rows(float[] moved, int moving, int group, int[] targets, int count, boolean isTrial) {
        double energy = lanes.lennardJones(
                moved, moving, group * LANES, tree.levels[0], targets, count, tables.strengths, isTrial);
        work.add(2 * WorkMeter.CALL + (long) count * Integer.bitCount(moving) * WorkMeter.ROW_OF_PAIRS);
        int charged = moving & tables.chargedLanes[group];
        if (charged != 0 && energy < Double.POSITIVE_INFINITY) {
            energy += lanes.coulomb(
                    moved, charged, group * LANES, tree.levels[0], targets, count, tables.charges, tables.yukawa);
            work.add(WorkMeter.CALL + (long) count * Integer.bitCount(charged) * WorkMeter.ROW_OF_CHARGES);
        }
        return energy;
    }
}
