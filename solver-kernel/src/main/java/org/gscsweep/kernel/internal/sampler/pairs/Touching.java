package org.gscsweep.kernel.internal.sampler.pairs;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;

import java.io.Serializable;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;

/** Finds the monomers of two molecules that touch. They go by their places in the molecules' trees. */
final class Touching implements Serializable {
    /** It is told of each pair that touches, and says whether to look for more. */
    interface Visitor {
        boolean goesOnAfter(int moving, int still);
    }

    // One pair that is known to touch: its monomer in the first molecule, and that in the second.
    private final int[] witness = new int[2];

    /** Whether the two still touch once a range of one has made a motion. If they do, the motion must be made. */
    boolean holdsAfter(
            Configuration moving, boolean isSecond, int from, int to, RigidMotion motion, Configuration still) {
        int own = isSecond ? 1 : 0;
        return witness[own] < from
                || witness[own] >= to
                || !visit(moving, from, to, motion, still, (one, other) -> {
                    witness[own] = one;
                    witness[1 - own] = other;
                    return false;
                });
    }

    /** Returns whether it has visited every pair. The spheres of the still molecule's groups must be current. */
    static boolean visit(
            Configuration moving, int from, int to, RigidMotion motion, Configuration still, Visitor visitor) {
        float[] own = moving.tree.levels[0];
        float[] at = new float[4];
        for (int i = 0; i < moving.skeleton.size; i++) {
            int place = LaneGroup.offset(i);
            for (int axis = 0; axis < 4; axis++) {
                boolean moves = axis < 3 && i >= from && i < to;
                at[axis] = own[place + axis * LANES]
                        + (moves
                                ? (float) motion.displacement(
                                        axis, own[place], own[place + LaneGroup.Y], own[place + LaneGroup.Z])
                                : 0);
            }
            for (int group = 0; group < still.tree.count(1); group++) {
                int end =
                        touch(at, still.tree.levels[1], group) ? Math.min(still.skeleton.size, (group + 1) * LANES) : 0;
                for (int j = group * LANES; j < end; j++) {
                    if (touch(at, still.tree.levels[0], j) && !visitor.goesOnAfter(i, j)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean touch(float[] sphere, float[] spheres, int other) {
        int at = LaneGroup.offset(other);
        float dx = spheres[at] - sphere[0];
        float dy = spheres[at + LaneGroup.Y] - sphere[1];
        float dz = spheres[at + LaneGroup.Z] - sphere[2];
        float contact = (float) PairPotential.CONTACT_RANGE * (spheres[at + LaneGroup.RADIUS] + sphere[3]);
        return dx * dx + dy * dy + dz * dz < contact * contact;
    }
}
