package org.gscsweep.kernel.internal.numerics.lanes;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.ALL;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.util.Arrays;

/** Plain Java, for any JVM. */
public final class PortableLanes implements Lanes {
    private final float[] sums = new float[LANES];

    @Override
    public void move(float[] m, float[] from, int at, int lanes, float[] to, int toAt) {
        System.arraycopy(from, at, to, toAt, FLOATS);
        for (int left = lanes; left != 0; left &= left - 1) {
            int k = toAt + Integer.numberOfTrailingZeros(left);
            float x = to[k] - m[9];
            float y = to[k + Y] - m[10];
            float z = to[k + Z] - m[11];
            to[k] += x * m[0] + y * m[1] + z * m[2] + m[12];
            to[k + Y] += x * m[3] + y * m[4] + z * m[5] + m[13];
            to[k + Z] += x * m[6] + y * m[7] + z * m[8] + m[14];
        }
    }

    @Override
    public float near(
            float[] own,
            int at,
            int lanes,
            float[] other,
            int otherAt,
            int otherLanes,
            float reach,
            float diameter,
            float[] masks) {
        for (int lane = 0; lane < LANES; lane++) {
            int i = at + lane;
            int mask = 0;
            float sum = 0;
            for (int left = ((lanes >> lane) & 1) * otherLanes; left != 0; left &= left - 1) {
                int j = otherAt + Integer.numberOfTrailingZeros(left);
                float squared = squaredDistance(own[i], own[i + Y], own[i + Z], other, j);
                float radii = own[i + RADIUS] + other[j + RADIUS];
                float limit = radii + reach;
                if (squared < limit * limit) {
                    mask |= Integer.lowestOneBit(left);
                } else if (diameter > 0) {
                    float ratio = diameter / ((float) Math.sqrt(squared) - radii + diameter);
                    float square = ratio * ratio;
                    sum += square * square * square;
                }
            }
            masks[lane] = (float) mask;
            sums[lane] = sum;
        }
        return LaneGroup.sum(sums);
    }

    @Override
    public float lennardJones(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            boolean hard) {
        Arrays.fill(sums, 0);
        for (int t = 0; t < count; t++) {
            for (int left = lanes; left != 0; left &= left - 1) {
                int i = Integer.numberOfTrailingZeros(left);
                if (addLennardJones(
                                moved[i],
                                moved[i + Y],
                                moved[i + Z],
                                moved[i + RADIUS],
                                fixed,
                                targets[t],
                                strengths[first + i])
                        && hard) {
                    return Float.POSITIVE_INFINITY;
                }
            }
        }
        return LaneGroup.sum(sums);
    }

    @Override
    public float lennardJones(
            float x,
            float y,
            float z,
            float radius,
            float[] fixed,
            int[] targets,
            int count,
            float[] strengths,
            boolean hard) {
        Arrays.fill(sums, 0);
        for (int t = 0; t < count; t++) {
            if (addLennardJones(x, y, z, radius, fixed, targets[t], strengths) && hard) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns whether any pair overlaps. */
    private boolean addLennardJones(
            float x, float y, float z, float radius, float[] fixed, int target, float[] strengths) {
        int group = target >> LANES;
        boolean overlap = false;
        for (int left = target & ALL; left != 0; left &= left - 1) {
            int lane = Integer.numberOfTrailingZeros(left);
            int j = group * FLOATS + lane;
            float squared = squaredDistance(x, y, z, fixed, j);
            float contact = fixed[j + RADIUS] + radius;
            float ratio = contact * contact / squared;
            overlap |= ratio > 1;
            float sixth = ratio * ratio * ratio;
            sums[lane] += sixth * strengths[group * LANES + lane] * (sixth - 1);
        }
        return overlap;
    }

    @Override
    public float ashbaughHatch(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            SoftCore form,
            boolean hard) {
        Arrays.fill(sums, 0);
        float inverseCutOff = 1 / form.squaredCutOff();
        for (int t = 0; t < count; t++) {
            int group = targets[t] >> LANES;
            for (int left = lanes; left != 0; left &= left - 1) {
                int i = Integer.numberOfTrailingZeros(left);
                for (int rest = targets[t] & ALL; rest != 0; rest &= rest - 1) {
                    int lane = Integer.numberOfTrailingZeros(rest);
                    int j = group * FLOATS + lane;
                    float squared = squaredDistance(moved[i], moved[i + Y], moved[i + Z], fixed, j);
                    if (squared < form.squaredCutOff()) {
                        float contact = fixed[j + RADIUS] + moved[i + RADIUS];
                        float ratio = contact * contact / squared;
                        if (hard && ratio > form.deepest()) {
                            return Float.POSITIVE_INFINITY;
                        }
                        float sixth = ratio * ratio * ratio;
                        float edge = contact * contact * inverseCutOff;
                        float atCutOff = edge * edge * edge;
                        float outside = sixth < 0.5f ? sixth : 0.5f;
                        float inside = sixth - outside;
                        sums[lane] += (outside - atCutOff)
                                        * (outside + atCutOff - 1)
                                        * strengths[first + i][group * LANES + lane]
                                + inside * inside * (4 * form.core());
                    }
                }
            }
        }
        return LaneGroup.sum(sums);
    }

    @Override
    public float coulomb(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[] charges,
            Yukawa form) {
        Arrays.fill(sums, 0);
        float rate = form.screening() * Exponential.LOG2_E;
        for (int t = 0; t < count; t++) {
            int group = targets[t] >> LANES;
            for (int left = lanes; left != 0; left &= left - 1) {
                int i = Integer.numberOfTrailingZeros(left);
                for (int rest = targets[t] & ALL; rest != 0; rest &= rest - 1) {
                    int lane = Integer.numberOfTrailingZeros(rest);
                    float distance = (float) Math.sqrt(
                            squaredDistance(moved[i], moved[i + Y], moved[i + Z], fixed, group * FLOATS + lane));
                    float product = charges[group * LANES + lane] * charges[first + i];
                    float energy = product / distance * (rate > 0 ? Exponential.halvings(distance * rate) : 1);
                    sums[lane] += distance < form.cutOff() ? energy - product * form.shift() : 0;
                }
            }
        }
        return LaneGroup.sum(sums);
    }

    private static float squaredDistance(float x, float y, float z, float[] spheres, int at) {
        float dx = spheres[at] - x;
        float dy = spheres[at + Y] - y;
        float dz = spheres[at + Z] - z;
        return (dx * dx + dy * dy) + dz * dz;
    }
}
