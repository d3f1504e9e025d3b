package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.CosineTransform;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;

/**
 * A uniform ring, as the variances of the Fourier modes 1 to n/2 of its bond vectors. Distances are double sums of
 * bond correlations: the usual difference of two sums over position modes loses its digits near n = 10⁵.
 */
final class RingState implements WhitenedState {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final int n;
    private final int half;
    private final CosineTransform transform;
    private final double[] work;
    private double[] modeVariances;
    private double[] previous;

    RingState(int n) {
        this.n = n;
        half = n / 2;
        transform = new CosineTransform(n);
        work = new double[half + 1];
        modeVariances = new double[half];
        previous = new double[half];
    }

    /** Modes q and n − q are alike, so all but q = n/2 count twice. */
    private double count(int mode) {
        return 2 * (mode + 1) == n ? 1 : 2;
    }

    private double rootCount(int mode) {
        return 2 * (mode + 1) == n ? 1 : ROOT_TWO;
    }

    @Override
    public PairLayout layout() {
        return new RingLayout(n);
    }

    @Override
    public int dimension() {
        return half;
    }

    @Override
    public Definiteness setHarmonic(double[] pairWeights) {
        transformWeights(pairWeights);
        for (int mode = 0; mode < half; mode++) {
            if (!(work[mode + 1] > 0)) {
                return Definiteness.NOT_POSITIVE;
            }
            modeVariances[mode] = 1.5 / work[mode + 1];
        }
        return Definiteness.POSITIVE;
    }

    @Override
    public Definiteness setVariances(double[] variances) {
        transformVariances(variances);
        for (int mode = 0; mode < half; mode++) {
            if (!(work[mode + 1] > 0)) {
                return Definiteness.NOT_POSITIVE;
            }
            modeVariances[mode] = work[mode + 1];
        }
        return Definiteness.POSITIVE;
    }

    /** Leaves in {@code work[q]} the variance of mode q. It is linear, so it also serves for changes. */
    private void transformVariances(double[] variances) {
        work[0] = variances[0];
        for (int k = 1; k <= half; k++) {
            double before = k == 1 ? 0 : variances[k - 2];
            double after = variances[Math.min(k + 1, n - k - 1) - 1];
            work[k] = count(k - 1) * ((before + after) / 2 - variances[k - 1]);
        }
        transform.apply(work);
    }

    @Override
    public void scale(double factor) {
        for (int mode = 0; mode < half; mode++) {
            modeVariances[mode] *= factor;
        }
    }

    @Override
    public void move(double[] step) {
        for (int mode = 0; mode < half; mode++) {
            previous[mode] = modeVariances[mode] * Math.exp(step[mode] / rootCount(mode));
        }
        undo();
    }

    @Override
    public void undo() {
        double[] other = previous;
        previous = modeVariances;
        modeVariances = other;
    }

    @Override
    public double logDeterminant() {
        // Bond and position variances differ by 4 sin²(πq/n), whose product over all modes is n².
        double sum = -2 * Math.log(n);
        for (int mode = 0; mode < half; mode++) {
            sum += count(mode) * Math.log(modeVariances[mode]);
        }
        return sum;
    }

    @Override
    public void variances(double[] out) {
        for (int mode = 0; mode < half; mode++) {
            work[mode + 1] = count(mode) * modeVariances[mode];
        }
        sumCorrelations(out);
    }

    @Override
    public void varianceChange(double[] step, double[] out, Precision precision) {
        for (int mode = 0; mode < half; mode++) {
            work[mode + 1] = rootCount(mode) * modeVariances[mode] * step[mode];
        }
        sumCorrelations(out);
    }

    private void sumCorrelations(double[] out) {
        work[0] = 0;
        transform.apply(work);
        double increment = -work[0];
        double variance = 0;
        double perMonomer = 1.0 / n;
        for (int k = 0; k < half; k++) {
            increment += 2 * work[k];
            variance += increment;
            out[k] = variance * perMonomer;
        }
    }

    @Override
    public void weightedGradient(double[] pairWeights, double[] out, Precision precision) {
        transformWeights(pairWeights);
        for (int mode = 0; mode < half; mode++) {
            out[mode] = rootCount(mode) * modeVariances[mode] * work[mode + 1];
        }
    }

    /** Leaves in {@code work[q]} the derivative of Σ w_p D_p in the variance of the single mode q. */
    private void transformWeights(double[] pairWeights) {
        double tail = 0;
        double moment = 0;
        double perMonomer = 2.0 / n;
        work[half] = 0;
        for (int k = half - 1; k >= 0; k--) {
            tail += pairWeights[k];
            moment += tail;
            work[k] = moment * perMonomer;
        }
        work[0] /= 2;
        transform.apply(work);
    }

    @Override
    public void applyMobility(TrialState mobility, double[] step) {
        double[] modeMobilities = ((RingState) mobility).modeVariances;
        for (int mode = 0; mode < half; mode++) {
            step[mode] *= 2 * modeMobilities[mode] / modeVariances[mode];
        }
    }

    @Override
    public Relaxation relaxation(TrialState mobility) {
        double[] rates = new double[half];
        Arrays.fill(rates, 1);
        applyMobility(mobility, rates);
        return (duration, change) -> {
            transformVariances(change);
            for (int mode = 0; mode < half; mode++) {
                work[mode + 1] *= count(mode) / (1 + duration * rates[mode]);
            }
            sumCorrelations(change);
        };
    }

    @Override
    public TrialState sibling() {
        return new RingState(n);
    }

    @Override
    public void addIdentity(double factor, double[] step) {
        for (int mode = 0; mode < half; mode++) {
            step[mode] += factor * rootCount(mode);
        }
    }

    @Override
    public double largestEntry(double[] step) {
        double largest = 0;
        for (int mode = 0; mode < half; mode++) {
            largest = Math.max(largest, Math.abs(step[mode]) / rootCount(mode));
        }
        return largest;
    }
}
