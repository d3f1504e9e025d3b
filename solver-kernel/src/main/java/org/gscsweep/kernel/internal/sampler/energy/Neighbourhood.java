package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.sampler.geometry.RigidParts;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.jspecify.annotations.Nullable;

/** The groups near one group of monomers, which serve for as long as only its own members move, and not far. */
final class Neighbourhood implements Serializable {
    private final SphereTree tree;
    private final PairTables tables;
    private final Lanes lanes;
    private final WorkMeter work;
    private final PairTables.Horizon[] horizon;
    private final float[] sphere = new float[FLOATS];
    private final float[] moved = new float[FLOATS];
    private final float[][] masks;
    private final int[] targets;
    private final @Nullable RigidParts rigid;
    private final int[] outsideDomain;
    private int[] chosen;
    private int chosenCount;
    private int home;
    // So many of the first targets adjoin the group along the chain, and must leave out the monomer itself and its
    // bonded neighbours.
    private int adjoining;
    private int count;
    private double far;

    /** @param tolerance in kT, for one monomer with each sphere that is left closed */
    Neighbourhood(
            SphereTree tree,
            PairTables tables,
            Lanes lanes,
            WorkMeter work,
            @Nullable RigidParts rigid,
            double tolerance) {
        this.rigid = rigid;
        this.tree = tree;
        this.tables = tables;
        this.lanes = lanes;
        this.work = work;
        horizon = IntStream.range(0, tree.root)
                .mapToObj(level -> tables.horizon(Math.pow(LANES, level), tolerance))
                .toArray(PairTables.Horizon[]::new);
        masks = new float[tree.root][LANES];
        targets = new int[tree.count(1)];
        outsideDomain = new int[rigid == null ? 0 : targets.length];
        chosen = targets;
    }

    /** Finds the near groups. They serve while the members stay within their own sphere, widened by the margin. */
    void gather(int group, float margin) {
        tree.locate(group * LANES);
        home = group;
        targets[0] = LaneGroup.selection(group, 0);
        for (int field = 0; field < FLOATS; field += LANES) {
            sphere[field] = tree.levels[1][LaneGroup.offset(group) + field];
        }
        sphere[RADIUS] += margin;
        count = 1;
        far = 0;
        for (int side = -1; side <= 1 && tables.excluded > 0; side += 2) {
            if (group + side >= 0 && group + side < tree.count(1)) {
                tree.locate((group + side) * LANES);
                targets[count++] = LaneGroup.selection(group + side, 0);
            }
        }
        adjoining = count;
        if (tree.root > 1) {
            visit(tree.root - 1, 0);
        }
    }

    private void visit(int level, int group) {
        float tail = lanes.near(
                tree.levels[level],
                group * FLOATS,
                tree.lanesOf(level, group),
                sphere,
                0,
                1,
                horizon[level].reach(),
                horizon[level].weight() > 0 ? tables.diameter : 0,
                masks[level]);
        far += horizon[level].weight() * tail;
        work.add(WorkMeter.TEST_OF_SPHERES);
        for (int lane = 0; lane < LANES; lane++) {
            int inner = group * LANES + lane;
            if (masks[level][lane] != 0 && level > 1) {
                tree.open(level, inner);
                visit(level - 1, inner);
            } else if (masks[level][lane] != 0 && Math.abs(inner - home) > tables.excluded) {
                targets[count++] = LaneGroup.selection(inner, tree.lanesOf(0, inner));
            }
        }
    }

    /** A bound on the size of a member's energy with all that is not near. */
    double far() {
        return far;
    }

    boolean holds(int monomer, float x, float y, float z) {
        float dx = x - sphere[0];
        float dy = y - sphere[Y];
        float dz = z - sphere[Z];
        float room = sphere[RADIUS] - tables.radii[monomer];
        return dx * dx + dy * dy + dz * dz <= room * room;
    }

    /** Of a member at this place with all that is near; infinite for an overlap, if the cores are {@code hard}. */
    double lennardJones(int monomer, float x, float y, float z, boolean hard) {
        for (int t = 0; t < adjoining; t++) {
            int group = targets[t] >> LANES;
            int lane = monomer - group * LANES;
            targets[t] = LaneGroup.selection(
                    group,
                    tree.lanesOf(0, group) & ~LaneGroup.between(lane - tables.excluded, lane + tables.excluded + 1));
        }
        choosePartnersOf(monomer);
        work.add(WorkMeter.CALL + (long) chosenCount * WorkMeter.ROW_OF_PAIRS);
        if (tables.softCore == null) {
            return lanes.lennardJones(
                    x,
                    y,
                    z,
                    tables.radii[monomer],
                    tree.levels[0],
                    chosen,
                    chosenCount,
                    tables.strengths[monomer],
                    hard);
        }
        moved[0] = x;
        moved[Y] = y;
        moved[Z] = z;
        moved[RADIUS] = tables.radii[monomer];
        return lanes.ashbaughHatch(
                moved, 1, monomer, tree.levels[0], chosen, chosenCount, tables.strengths, tables.softCore, hard);
    }

    /** Must follow {@link #lennardJones} for the same monomer. */
    double coulomb(int monomer, float x, float y, float z) {
        if (tables.charges[monomer] == 0) {
            return 0;
        }
        moved[0] = x;
        moved[Y] = y;
        moved[Z] = z;
        work.add(WorkMeter.CALL + (long) chosenCount * WorkMeter.ROW_OF_CHARGES);
        return lanes.coulomb(moved, 1, monomer, tree.levels[0], chosen, chosenCount, tables.charges, tables.yukawa);
    }

    private void choosePartnersOf(int monomer) {
        chosen = targets;
        chosenCount = count;
        if (rigid != null && rigid.holds(monomer)) {
            chosen = outsideDomain;
            chosenCount = 0;
            for (int t = 0; t < count; t++) {
                int target = targets[t] & ~rigid.lanesWith(monomer, targets[t] >> LANES);
                if ((target & LaneGroup.ALL) != 0) {
                    chosen[chosenCount++] = target;
                }
            }
            work.add(count);
        }
    }
}
