package org.gscsweep.kernel.internal.montecarlo;

import org.gscsweep.kernel.internal.algebra.Packed;
import org.gscsweep.kernel.internal.forcefield.PairPotential;
import org.gscsweep.kernel.internal.lanes.Group;

/** ⟨r²⟩ and the probability of contact for every pair. */
public final class PairMap {
    private final Skeleton skeleton;
    private final double[] squaredDistances;
    private final int[] contacts;
    private int samples;

    PairMap(Skeleton skeleton) {
        this.skeleton = skeleton;
        squaredDistances = new double[Packed.size(skeleton.size - 1)];
        contacts = new int[squaredDistances.length];
    }

    void add(float[] monomers) {
        samples++;
        for (int i = 1, pair = 0; i < skeleton.size; i++) {
            float radius = monomers[Group.offset(i) + Group.RADIUS];
            for (int j = 0; j < i; j++, pair++) {
                float squared = Group.squaredDistance(monomers, i, j);
                float contact =
                        (float) PairPotential.CONTACT_RANGE * (radius + monomers[Group.offset(j) + Group.RADIUS]);
                squaredDistances[pair] += squared;
                contacts[pair] += squared < contact * contact ? 1 : 0;
            }
        }
    }

    public double meanSquaredDistance(int first, int second) {
        return first == second ? 0 : squaredDistances[pair(first, second)] / samples;
    }

    public double contactProbability(int first, int second) {
        return first == second ? 1 : (double) contacts[pair(first, second)] / samples;
    }

    private int pair(int first, int second) {
        int i = skeleton.placeOf(first);
        int j = skeleton.placeOf(second);
        return Packed.index(Math.max(i, j) - 1, Math.min(i, j));
    }
}
