package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.jspecify.annotations.Nullable;

/** For each monomer of one molecule and each of another, the chance that they touch, given that some two do. */
public final class MutualContacts implements Serializable {
    private final Skeleton first;
    private final Skeleton second;
    private final double[][] weights;
    private double total;

    MutualContacts(Skeleton first, Skeleton second) {
        this.first = first;
        this.second = second;
        weights = new double[first.size][second.size];
    }

    /** Counts the contacts with the second molecule moved by the placing, or unmoved if that is null. */
    void add(SphereTree one, SphereTree other, @Nullable RigidMotion placing, double weight) {
        float[] own = one.monomers();
        float[] theirs = other.monomers();
        boolean touches = false;
        float[] at = new float[4];
        for (int j = 0; j < second.size; j++) {
            int place = LaneGroup.offset(j);
            for (int axis = 0; axis < 4; axis++) {
                at[axis] = theirs[place + axis * LaneGroup.LANES]
                        + (placing == null || axis == 3
                                ? 0
                                : (float) placing.displacement(
                                        axis, theirs[place], theirs[place + LaneGroup.Y], theirs[place + LaneGroup.Z]));
            }
            for (int group = 0; group < one.count(1); group++) {
                boolean isNear = touch(at, one.levels[1], group);
                for (int i = group * LaneGroup.LANES;
                        isNear && i < Math.min(first.size, (group + 1) * LaneGroup.LANES);
                        i++) {
                    if (touch(at, own, i)) {
                        weights[i][j] += weight;
                        touches = true;
                    }
                }
            }
        }
        total += touches ? weight : 0;
    }

    private static boolean touch(float[] sphere, float[] spheres, int other) {
        int at = LaneGroup.offset(other);
        float dx = spheres[at] - sphere[0];
        float dy = spheres[at + LaneGroup.Y] - sphere[1];
        float dz = spheres[at + LaneGroup.Z] - sphere[2];
        float contact = (float) PairPotential.CONTACT_RANGE * (spheres[at + LaneGroup.RADIUS] + sphere[3]);
        return dx * dx + dy * dy + dz * dz < contact * contact;
    }

    /** The probability that two monomers touch, given that the molecules do. It is NaN if the molecules never touched. */
    public double probability(int monomer, int ofPartner) {
        return weights[first.placeOf(monomer)][second.placeOf(ofPartner)] / total;
    }
}
