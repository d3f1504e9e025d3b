package org.gscsweep.kernel.internal.sampler.pairs;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.Arrays;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.lanes.SoftCore;
import org.gscsweep.kernel.internal.numerics.lanes.Yukawa;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.energy.PairTables;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * The energy of monomers of one molecule with all of another. Only a cut-off lets pairs be skipped: near the theta point,
 * the far tails of N² pairs are a good part of the virial coefficient.
 */
final class MutualEnergy implements Serializable {
    private final Lanes lanes;
    private final WorkMeter work;
    private final PairTables own;
    private final PairTables theirs;
    // The loops index both molecules' monomers in one array, where the other's come first.
    private final int offset;
    private final float[][] strengths;
    private final float[] charges;
    private final float[] ones;
    private final float coreReach;
    private final float chargeReach;
    private final boolean attracts;
    private final int[] targets;
    private final float[] moved = new float[FLOATS];

    MutualEnergy(
            ForceField field,
            Configuration mine,
            ForceField otherField,
            Configuration other,
            Lanes lanes,
            WorkMeter work) {
        this.lanes = lanes;
        this.work = work;
        own = mine.tables;
        theirs = other.tables;
        offset = theirs.charges.length;
        targets = new int[offset / LANES];
        strengths = new float[offset + own.charges.length][];
        charges = new float[strengths.length];
        ones = new float[strengths.length];
        Arrays.fill(ones, 1);
        float[][] ofKind = new float[field.kinds()][offset];
        boolean isSticky = false;
        for (int j = 0; j < other.skeleton.size; j++) {
            int monomer = other.skeleton.monomerAt(j);
            charges[j] = (float)
                    (Math.sqrt(field.bjerrumLength()) * otherField.molecule().charge(monomer));
            for (int kind = 0; kind < ofKind.length; kind++) {
                ofKind[kind][j] = (float) field.pairWith(kind, otherField, otherField.kindOf(monomer))
                        .strength();
                isSticky |= ofKind[kind][j] != 0;
            }
        }
        for (int i = 0; i < mine.skeleton.size; i++) {
            int monomer = mine.skeleton.monomerAt(i);
            strengths[offset + i] = ofKind[field.kindOf(monomer)];
            charges[offset + i] =
                    (float) (Math.sqrt(field.bjerrumLength()) * field.molecule().charge(monomer));
        }
        SoftCore form = own.softCore;
        coreReach = form != null ? (float) Math.sqrt(form.squaredCutOff()) : isSticky ? Float.POSITIVE_INFINITY : 0;
        chargeReach = own.yukawa.cutOff();
        attracts = isSticky || (own.hasCharges() && theirs.hasCharges());
    }

    /** Whether any pair of monomers across the two molecules might attract. */
    boolean attracts() {
        return attracts;
    }

    /** Of a range of a tree, moved, or where it is for null. Infinite for an overlap in a trial. Both trees must be current. */
    double of(SphereTree tree, int from, int to, @Nullable RigidMotion motion, SphereTree other) {
        double sum = 0;
        for (int pass = 0; pass < (own.hasCharges() && theirs.hasCharges() ? 2 : 1); pass++) {
            for (int group = from / LANES; group <= (to - 1) / LANES && sum < Double.POSITIVE_INFINITY; group++) {
                int chosen =
                        tree.lanesTouching(0, group, from, to) & (pass == 0 ? LaneGroup.ALL : own.chargedLanes[group]);
                if (chosen != 0) {
                    sum += ofGroup(tree, group, chosen, motion, other, pass == 1);
                }
            }
        }
        return sum;
    }

    /** The sum of a function over all pairs, as if every monomer had a unit charge. */
    double nearness(SphereTree tree, @Nullable RigidMotion motion, SphereTree other, Yukawa function) {
        double sum = 0;
        for (int group = 0; group < tree.count(1); group++) {
            int chosen = tree.lanesOf(0, group);
            int count = prepare(tree, group, chosen, motion, other, function.cutOff(), false);
            work.add((long) count * Integer.bitCount(chosen) * WorkMeter.ROW_OF_PACKED_CHARGES);
            sum += count == 0
                    ? 0
                    : lanes.coulomb(
                            moved, chosen, offset + group * LANES, other.levels[0], targets, count, ones, function);
        }
        return sum;
    }

    /** Finds a group's targets, and if it has any, moves it. Returns their number. */
    private int prepare(
            SphereTree tree,
            int group,
            int chosen,
            @Nullable RigidMotion motion,
            SphereTree other,
            float reach,
            boolean ofCharges) {
        // While its members are displaced one by one, a group's own sphere is out of date.
        boolean isOne = Integer.bitCount(chosen) == 1;
        float[] spheres = tree.levels[isOne ? 0 : 1];
        int at = LaneGroup.offset(isOne ? group * LANES + Integer.numberOfTrailingZeros(chosen) : group);
        float x = spheres[at];
        float y = spheres[at + Y];
        float z = spheres[at + Z];
        int count = gather(
                motion == null ? x : x + (float) motion.displacement(0, x, y, z),
                motion == null ? y : y + (float) motion.displacement(1, x, y, z),
                motion == null ? z : z + (float) motion.displacement(2, x, y, z),
                spheres[at + RADIUS] + reach,
                other,
                ofCharges);
        if (count == 0) {
            return 0;
        }
        if (motion == null) {
            System.arraycopy(tree.levels[0], group * FLOATS, moved, 0, FLOATS);
        } else {
            lanes.move(motion.rounded, tree.levels[0], group * FLOATS, LaneGroup.ALL, moved, 0);
        }
        work.add(WorkMeter.CALL);
        return count;
    }

    private double ofGroup(
            SphereTree tree, int group, int chosen, @Nullable RigidMotion motion, SphereTree other, boolean ofCharges) {
        int count = prepare(tree, group, chosen, motion, other, ofCharges ? chargeReach : coreReach, ofCharges);
        if (count == 0) {
            return 0;
        }
        work.add((long) count
                * Integer.bitCount(chosen)
                * (ofCharges ? WorkMeter.ROW_OF_CHARGES : WorkMeter.ROW_OF_PAIRS));
        int first = offset + group * LANES;
        return ofCharges
                ? lanes.coulomb(moved, chosen, first, other.levels[0], targets, count, charges, own.yukawa)
                : own.softCore == null
                        ? lanes.lennardJones(
                                moved, chosen, first, other.levels[0], targets, count, strengths, motion != null)
                        : lanes.ashbaughHatch(
                                moved,
                                chosen,
                                first,
                                other.levels[0],
                                targets,
                                count,
                                strengths,
                                own.softCore,
                                motion != null);
    }

    private int gather(float x, float y, float z, float reach, SphereTree other, boolean ofCharges) {
        float[] spheres = other.levels[1];
        int count = 0;
        for (int group = 0; group < targets.length; group++) {
            int at = LaneGroup.offset(group);
            float dx = spheres[at] - x;
            float dy = spheres[at + Y] - y;
            float dz = spheres[at + Z] - z;
            float touch = reach + spheres[at + RADIUS];
            int chosen = ofCharges ? theirs.chargedLanes[group] : other.lanesOf(0, group);
            if (chosen != 0 && dx * dx + dy * dy + dz * dz < touch * touch) {
                targets[count++] = LaneGroup.selection(group, chosen);
            }
        }
        work.add(WorkMeter.MOVE_OF_A_GROUP + targets.length);
        return count;
    }
}
