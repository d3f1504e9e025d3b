package org.gscsweep.kernel.internal.sampler.geometry;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANE_BITS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;

/**
 * The monomers, and bounding spheres round each 8, 64, 512, … consecutive ones, after Clisby's tree for self-avoiding
 * walks. Level 0 holds the monomers. Sphere k of a level is centred on the centre of mass of group k of the level
 * below, and holds it. A large sphere that moves whole keeps its motion pending, and hands it down only when its inside
 * is opened, so moving any range costs log N.
 */
public final class SphereTree implements Serializable {
    // Below 512 monomers, moving them costs less than putting it off.
    private static final int LOWEST_LAZY_LEVEL = 3;

    /** Moves are applied lazily, so these are up to date only where {@link #open} or {@link #locate} has reached. */
    public final float[][] levels;

    public final int size;
    /** The level that has a single sphere. */
    public final int root;

    private final double[][] spreads;
    private final RigidMotion[][] pending;
    private final boolean[][] isPending;
    private final Lanes lanes;
    private final WorkMeter work;

    /** @param monomers groups of positions and radii, which the tree keeps */
    public SphereTree(int size, float[] monomers, Lanes lanes, WorkMeter work) {
        this.size = size;
        this.lanes = lanes;
        this.work = work;
        root = (Integer.SIZE - Integer.numberOfLeadingZeros(size - 1) + LANE_BITS - 1) / LANE_BITS;
        levels = new float[root + 1][];
        spreads = new double[root + 1][];
        pending = new RigidMotion[root + 1][];
        isPending = new boolean[root + 1][];
        for (int level = 0; level <= root; level++) {
            levels[level] = level == 0 ? monomers : new float[count(level + 1) * FLOATS];
            spreads[level] = new double[count(level)];
            isPending[level] = new boolean[count(level)];
            pending[level] = new RigidMotion[level < LOWEST_LAZY_LEVEL ? 0 : count(level)];
            Arrays.setAll(pending[level], k -> new RigidMotion());
        }
        refitAll();
    }

    /** The number of spheres on a level. */
    public int count(int level) {
        return ((size - 1) >> (LANE_BITS * level)) + 1;
    }

    /** The lanes of a group that are in use. */
    public int lanesOf(int level, int group) {
        return LaneGroup.between(0, count(level) - group * LANES);
    }

    public double squaredRadiusOfGyration() {
        return spreads[root][0] / size;
    }

    /** Makes the inside of a sphere current, given that the sphere itself is. */
    public void open(int level, int sphere) {
        if (level >= LOWEST_LAZY_LEVEL && isPending[level][sphere]) {
            isPending[level][sphere] = false;
            moveGroup(level - 1, sphere, lanesOf(level - 1, sphere), pending[level][sphere]);
        }
    }

    /** Makes a monomer's group current, and returns its offset in level 0. */
    public int locate(int monomer) {
        for (int level = root - 1; level >= LOWEST_LAZY_LEVEL; level--) {
            open(level, monomer >> (LANE_BITS * level));
        }
        return LaneGroup.offset(monomer);
    }

    /** Brings all the monomers up to date, and gives them. */
    public float[] monomers() {
        for (int level = root - 1; level >= LOWEST_LAZY_LEVEL; level--) {
            for (int sphere = 0; sphere < count(level); sphere++) {
                open(level, sphere);
            }
        }
        return levels[0];
    }

    /** Moves the monomers from {@code from} up to {@code to}. */
    public void move(int from, int to, RigidMotion motion) {
        moveInside(root, 0, from, to, motion);
    }

    private void moveInside(int level, int sphere, int from, int to, RigidMotion motion) {
        open(level, sphere);
        int whole = lanesWithin(level - 1, sphere, from, to);
        moveGroup(level - 1, sphere, whole, motion);
        for (int left = lanesTouching(level - 1, sphere, from, to) & ~whole; left != 0; left &= left - 1) {
            moveInside(level - 1, sphere * LANES + Integer.numberOfTrailingZeros(left), from, to, motion);
        }
        refit(level, sphere);
    }

    /** The lanes of a group whose spheres hold some monomers of a range. */
    public int lanesTouching(int level, int group, int from, int to) {
        int shift = LANE_BITS * level;
        return LaneGroup.between((from >> shift) - group * LANES, ((to - 1) >> shift) + 1 - group * LANES);
    }

    /** The lanes of a group whose spheres hold no others. */
    public int lanesWithin(int level, int group, int from, int to) {
        int shift = LANE_BITS * level;
        return LaneGroup.between(
                ((from - 1) >> shift) + 1 - group * LANES, (to == size ? count(level) : to >> shift) - group * LANES);
    }

    private void moveGroup(int level, int group, int chosen, RigidMotion motion) {
        lanes.move(motion.rounded, levels[level], group * FLOATS, chosen, levels[level], group * FLOATS);
        work.add(WorkMeter.MOVE_OF_A_GROUP);
        for (int left = level == 0 ? 0 : chosen; left != 0; left &= left - 1) {
            int sphere = group * LANES + Integer.numberOfTrailingZeros(left);
            if (level < LOWEST_LAZY_LEVEL) {
                moveGroup(level - 1, sphere, lanesOf(level - 1, sphere), motion);
            } else if (isPending[level][sphere]) {
                pending[level][sphere].append(motion);
                work.add(WorkMeter.REFIT);
            } else {
                isPending[level][sphere] = true;
                pending[level][sphere].set(motion);
            }
        }
    }

    /** Refits the spheres around a group whose monomers were changed in place. */
    public void refitAbove(int group) {
        for (int level = 1; level <= root; level++) {
            refit(level, group >> (LANE_BITS * (level - 1)));
        }
    }

    /** Refits every sphere, after any of the {@link #monomers} were changed in place. */
    public void refitAll() {
        for (int level = 1; level <= root; level++) {
            for (int sphere = 0; sphere < count(level); sphere++) {
                refit(level, sphere);
            }
        }
    }

    private void refit(int level, int sphere) {
        float[] below = levels[level - 1];
        int shift = LANE_BITS * (level - 1);
        int members = Math.min(size - (sphere << (shift + LANE_BITS)), LANES << shift);
        int children = ((members - 1) >> shift) + 1;
        int first = sphere * FLOATS;
        int last = first + children - 1;
        // Every child is full but perhaps the last, so the sums go from that one.
        float x = 0;
        float y = 0;
        float z = 0;
        for (int k = first; k < last; k++) {
            x += below[k] - below[last];
            y += below[k + Y] - below[last + Y];
            z += below[k + Z] - below[last + Z];
        }
        float share = (float) (1 << shift) / (float) members;
        x = below[last] + share * x;
        y = below[last + Y] + share * y;
        z = below[last + Z] + share * z;
        float radius = 0;
        double spread = 0;
        for (int child = 0; child < children; child++) {
            float dx = below[first + child] - x;
            float dy = below[first + child + Y] - y;
            float dz = below[first + child + Z] - z;
            float squared = dx * dx + dy * dy + dz * dz;
            float reach = (float) Math.sqrt(squared) + below[first + child + RADIUS];
            // Positive floats order as their bits do, and that maximum needs no branch.
            radius = Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(radius), Float.floatToRawIntBits(reach)));
            spread += spreads[level - 1][sphere * LANES + child]
                    + (double) squared * Math.min(1 << shift, members - (child << shift));
        }
        int at = LaneGroup.offset(sphere);
        levels[level][at] = x;
        levels[level][at + Y] = y;
        levels[level][at + Z] = z;
        levels[level][at + RADIUS] = radius;
        spreads[level][sphere] = spread;
        work.add(WorkMeter.REFIT);
    }
}
