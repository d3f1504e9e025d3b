package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.lanes.SoftCore;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;

/** The soft cores of the few pairs across a joint of a chain, which refuse most turns, and cost little to look at. */
public final class JointCores implements Serializable {
    // So many monomers are tested on either side of a joint, beyond the one at the joint itself.
    public static final int REACH = 3;

    private final SphereTree tree;
    private final float core;

    public JointCores(SphereTree tree, SoftCore form) {
        this.tree = tree;
        core = form.core();
    }

    /** The change in the cores' energy at both ends of a range. Reversing the move reverses its sign, which keeps detailed balance. */
    double change(int from, int to, RigidMotion motion) {
        return across(from, 1, to - from, motion) + across(to - 1, -1, to - from, motion);
    }

    private double across(int edge, int inwards, int length, RigidMotion motion) {
        int outside = inwards > 0 ? edge - 1 : tree.size - edge - 2;
        float[] at = tree.levels[0];
        float sum = 0;
        for (int depth = 0; depth < Math.min(REACH, length) && outside > 0; depth++) {
            int i = tree.locate(edge + inwards * depth);
            float dx = (float) motion.displacement(0, at[i], at[i + Y], at[i + Z]);
            float dy = (float) motion.displacement(1, at[i], at[i + Y], at[i + Z]);
            float dz = (float) motion.displacement(2, at[i], at[i + Y], at[i + Z]);
            for (int beyond = 1; beyond <= Math.min(REACH, outside); beyond++) {
                int j = tree.locate(edge - inwards * (beyond + 1));
                float x = at[i] - at[j];
                float y = at[i + Y] - at[j + Y];
                float z = at[i + Z] - at[j + Z];
                float contact = at[i + RADIUS] + at[j + RADIUS];
                sum += overlap(contact, x + dx, y + dy, z + dz) - overlap(contact, x, y, z);
            }
        }
        return core * sum;
    }

    private static float overlap(float contact, float x, float y, float z) {
        float ratio = contact * contact / (x * x + y * y + z * z);
        float excess = 2 * ratio * ratio * ratio - 1;
        float inside = (excess + Math.abs(excess)) / 2;
        return inside * inside;
    }
}
