package org.gscsweep.kernel.internal.numerics.lanes;

/** Eight spheres in a float array: all x, then all y, all z and all radii. A set of its lanes is a mask of 8 bits. */
public final class LaneGroup {
    public static final int LANES = 8;
    public static final int LANE_BITS = 3;
    public static final int ALL = (1 << LANES) - 1;
    public static final int Y = LANES;
    public static final int Z = 2 * LANES;
    public static final int RADIUS = 3 * LANES;
    public static final int FLOATS = 4 * LANES;

    /** Eight entries for each mask: 0 for a lane in it, and infinity for any other. Added to r², it hides those. */
    static final float[] HIDING = new float[(ALL + 1) * LANES];

    static {
        for (int k = 0; k < HIDING.length; k++) {
            HIDING[k] = (((k / LANES) >> (k % LANES)) & 1) == 1 ? 0 : Float.POSITIVE_INFINITY;
        }
    }

    private LaneGroup() {}

    /** Where the x of a sphere is, in an array of consecutive groups. */
    public static int offset(int sphere) {
        return (sphere >> LANE_BITS) * FLOATS + (sphere & (LANES - 1));
    }

    /** A group's index and some of its lanes, in one number. */
    public static int selection(int group, int lanes) {
        return (group << LANES) | lanes;
    }

    /** Lanes {@code from} up to {@code to}, either of which may lie outside the group. */
    public static int between(int from, int to) {
        return ((1 << Math.max(0, Math.min(LANES, to))) - 1) & -(1 << Math.max(0, Math.min(LANES, from)));
    }

    /** In a fixed order, which a vector reduction does not promise. */
    static float sum(float[] lanes) {
        return ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
    }

    /** Between the centres of two spheres, in an array of consecutive groups. */
    public static float squaredDistance(float[] spheres, int first, int second) {
        int i = offset(first);
        int j = offset(second);
        float dx = spheres[i] - spheres[j];
        float dy = spheres[i + Y] - spheres[j + Y];
        float dz = spheres[i + Z] - spheres[j + Z];
        return dx * dx + dy * dy + dz * dz;
    }
}
