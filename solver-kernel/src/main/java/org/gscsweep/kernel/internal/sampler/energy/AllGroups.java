package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/** The energy of one monomer with every other, for moves during which the spheres of the tree are out of date. */
final class AllGroups implements Serializable {
    private final SphereTree tree;
    private final PairTables tables;
    private final Lanes lanes;
    private final WorkMeter work;
    private final int[] targets;
    private final float[] moved = new float[LaneGroup.FLOATS];

    AllGroups(SphereTree tree, PairTables tables, Lanes lanes, WorkMeter work) {
        this.tree = tree;
        this.tables = tables;
        this.lanes = lanes;
        this.work = work;
        targets = IntStream.range(0, tree.count(1))
                .map(group -> LaneGroup.selection(group, tree.lanesOf(0, group)))
                .toArray();
    }

    /** Starts with the group most likely to overlap, which makes the energy infinite if the cores are {@code hard}. */
    double energy(int monomer, float x, float y, float z, int likeliest, boolean hard) {
        int own = 1 << (monomer % LANES);
        targets[monomer / LANES] ^= own;
        swapWithFirst(likeliest);
        double energy = lanes.lennardJones(
                x,
                y,
                z,
                tables.radii[monomer],
                tree.levels[0],
                targets,
                targets.length,
                tables.strengths[monomer],
                hard);
        boolean whole = energy < Double.POSITIVE_INFINITY;
        if (whole && tables.hasCharges()) {
            moved[0] = x;
            moved[Y] = y;
            moved[Z] = z;
            energy += lanes.coulomb(
                    moved, 1, monomer, tree.levels[0], targets, targets.length, tables.charges, tables.yukawa);
            work.add((long) targets.length * WorkMeter.ROW_OF_CHARGES);
        }
        work.add(WorkMeter.CALL + (long) targets.length * WorkMeter.ROW_OF_PAIRS / (whole ? 1 : 4));
        swapWithFirst(likeliest);
        targets[monomer / LANES] ^= own;
        return energy;
    }

    private void swapWithFirst(int group) {
        int kept = targets[0];
        targets[0] = targets[group];
        targets[group] = kept;
    }
}
