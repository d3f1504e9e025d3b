package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.shape.LiquidScattering;

/** The distribution of the distance between two monomers, over all pairs, from which R_h and the form factor follow. */
public final class PairDistances implements Serializable {
    // The leading bits of a float r² make 128 bins in each octave.
    private static final int DROPPED_BITS = 16;
    private static final double GOLDEN_FRACTION = 0.6180339887498949;
    private static final int PAIRS_AT_A_SEPARATION = 16;

    private final int size;
    private final double[] weights = new double[1 << (Integer.SIZE - 1 - DROPPED_BITS)];
    // Each sample's sum of 1/r, less what the mean so far gives for its weight: the first order of their ratio.
    private final CorrelatedSeries excess = new CorrelatedSeries();
    private double totalInverse;
    private double totalWeight;
    private double samples;
    private double separationPhase = 0.5;
    private double startPhase;

    PairDistances(int size) {
        this.size = size;
    }

    /** Adds about N pairs. Close neighbours weigh most in R_h, so they are taken more often, each for less. */
    void add(float[] monomers) {
        int half = size / 2;
        double inverse = 0;
        double sampleWeight = 0;
        int pairs = Math.min(size, PAIRS_AT_A_SEPARATION);
        for (int taken = 0; taken < size; taken += pairs) {
            separationPhase += separationPhase < 1 - GOLDEN_FRACTION ? GOLDEN_FRACTION : GOLDEN_FRACTION - 1;
            startPhase = (startPhase + Math.sqrt(2)) - Math.floor(startPhase + Math.sqrt(2));
            int apart = 1 + (int) (half * separationPhase * separationPhase);
            double weight = (2 * apart == size ? 0.5 : 1) * (Math.sqrt(apart) + Math.sqrt(apart - 1));
            int i = (int) (startPhase * size);
            for (int k = 0; k < pairs; k++) {
                int j = i + apart < size ? i + apart : i + apart - size;
                float squared = LaneGroup.squaredDistance(monomers, i, j);
                weights[Float.floatToRawIntBits(squared) >>> DROPPED_BITS] += weight;
                inverse += weight / Math.sqrt(squared);
                i += size / pairs - (i + size / pairs < size ? 0 : size);
            }
            sampleWeight += pairs * weight;
        }
        samples++;
        totalInverse += inverse;
        totalWeight += sampleWeight;
        excess.add(inverse - sampleWeight * totalInverse / totalWeight);
    }

    /** Sets the averages, with no error, for a molecule that has only one conformation. */
    void setExactly(float[] monomers) {
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                weights[Float.floatToRawIntBits(LaneGroup.squaredDistance(monomers, i, j)) >>> DROPPED_BITS]++;
            }
        }
        totalInverse = 1;
        excess.markExact();
    }

    /** Kirkwood's, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    public double hydrodynamicRadius() {
        return size / (size - 1.0) / mean((distance, width) -> 1 / distance);
    }

    public double hydrodynamicRadiusError() {
        return hydrodynamicRadius() * excess.estimate().error() * samples / totalInverse;
    }

    /** N⁻² Σ_ij ⟨sin(qr)/(qr)⟩. The second factor averages the oscillation over a bin. */
    public double formFactor(double q) {
        double sampled =
                1 - (size - 1.0) / size * mean((distance, width) -> 1 - sinc(q * distance) * sinc(q * width / 2));
        // Only some pairs are taken, so where P is tiny their noise could carry it below 0.
        return Math.max(sampled, LiquidScattering.least(LiquidScattering.DENSEST_PACKING, size));
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    private double mean(DoubleBinaryOperator ofDistanceAndWidth) {
        double sum = 0;
        double total = 0;
        for (int bin = 0; bin < weights.length; bin++) {
            if (weights[bin] > 0) {
                double low = Math.sqrt(Float.intBitsToFloat(bin << DROPPED_BITS));
                double high = Math.sqrt(Float.intBitsToFloat((bin + 1) << DROPPED_BITS));
                sum += weights[bin] * ofDistanceAndWidth.applyAsDouble((low + high) / 2, high - low);
                total += weights[bin];
            }
        }
        return sum / total;
    }
}
