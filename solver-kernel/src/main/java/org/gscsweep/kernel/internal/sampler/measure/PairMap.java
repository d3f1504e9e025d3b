package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;

/** ⟨r²⟩, ⟨r⁻⁶⟩ and the probability of contact for every pair. */
public final class PairMap implements Serializable {
    private final Skeleton skeleton;
    private final double[] squaredDistances;
    private final double[] inverseSixths;
    private final int[] contacts;
    private final float[] x;
    private final float[] y;
    private final float[] z;
    private final float[] radii;
    private final float[] row;
    private int samples;

    public PairMap(Skeleton skeleton) {
        this.skeleton = skeleton;
        squaredDistances = new double[Packed.size(skeleton.size - 1)];
        inverseSixths = new double[squaredDistances.length];
        contacts = new int[squaredDistances.length];
        x = new float[skeleton.size];
        y = new float[skeleton.size];
        z = new float[skeleton.size];
        radii = new float[skeleton.size];
        row = new float[skeleton.size];
    }

    /** Adds one conformation. It copies to plain arrays first, so that the compiler can vectorise the loops. */
    public void add(float[] monomers) {
        samples++;
        for (int i = 0; i < skeleton.size; i++) {
            int at = LaneGroup.offset(i);
            x[i] = monomers[at];
            y[i] = monomers[at + LaneGroup.Y];
            z[i] = monomers[at + LaneGroup.Z];
            radii[i] = monomers[at + LaneGroup.RADIUS];
        }
        for (int i = 1; i < skeleton.size; i++) {
            squaredDistancesTo(i);
            int start = Packed.size(i - 1);
            for (int j = 0; j < i; j++) {
                squaredDistances[start + j] += row[j];
                double inverse = 1 / row[j];
                inverseSixths[start + j] += inverse * inverse * inverse;
                float contact = (float) PairPotential.CONTACT_RANGE * (radii[i] + radii[j]);
                if (row[j] < contact * contact) {
                    contacts[start + j]++;
                }
            }
        }
    }

    private void squaredDistancesTo(int i) {
        float ownX = x[i];
        float ownY = y[i];
        float ownZ = z[i];
        for (int j = 0; j < i; j++) {
            float dx = ownX - x[j];
            float dy = ownY - y[j];
            float dz = ownZ - z[j];
            row[j] = dx * dx + dy * dy + dz * dz;
        }
    }

    public double meanSquaredDistance(int first, int second) {
        return first == second ? 0 : squaredDistances[pair(first, second)] / samples;
    }

    /** ⟨r⁻⁶⟩^(−1/6). */
    public double sixthPowerDistance(int first, int second) {
        return first == second ? 0 : Math.pow(inverseSixths[pair(first, second)] / samples, -1.0 / 6);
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
