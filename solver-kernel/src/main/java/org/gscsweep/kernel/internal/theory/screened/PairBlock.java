package org.gscsweep.kernel.internal.theory.screened;

/** Some consecutive pair classes at a time, with the functions of their D that several terms share. */
final class PairBlock {
    // What the terms share of so many pairs stays in cache, and the ends of the loops cost little.
    private static final int LONGEST = 512;

    /** D, 1/D and D^(−3/2). */
    final double[] variance;

    final double[] inverse;
    final double[] power;

    /** O, the Gaussian's probability of r &lt; σ. */
    final Jets overlap;

    /** L, its average of the Lennard-Jones tail for ε = 1. */
    final Jets tail;

    /** g, which {@link Screening} fills. */
    final Jets screening;

    /** Of the terms so far. */
    final Jets sum;

    /** For any term's own use. */
    final Jets scratch;

    private final PolymerPlan plan;
    private final CoreAverages averages;
    private final double[] constants;
    private int start;
    private int length;

    PairBlock(PolymerPlan plan) {
        this.plan = plan;
        int capacity = capacityFor(plan);
        variance = new double[capacity];
        inverse = new double[capacity];
        power = new double[capacity];
        constants = new double[capacity];
        overlap = new Jets(capacity);
        tail = new Jets(capacity);

        screening = new Jets(capacity);
        sum = new Jets(capacity);
        scratch = new Jets(capacity);
        averages = new CoreAverages(capacity);
    }

    /** Takes as many pairs from this one on as it can hold. */
    void moveTo(int first, double[] variances) {
        start = first;
        length = Math.min(variance.length, variances.length - first);
        sum.clear(length);
        System.arraycopy(variances, start, variance, 0, length);
        invert(length);
        averages.fill(this, of(plan.squaredCores));
    }

    private void invert(int count) {
        for (int k = 0; k < count; k++) {
            inverse[k] = 1 / variance[k];
        }
        for (int k = 0; k < count; k++) {
            power[k] = inverse[k] * Math.sqrt(inverse[k]);
        }
    }

    /** Its part of an array over all pair classes, which serves until the next call. */
    double[] of(double[] overPairs) {
        System.arraycopy(overPairs, start, constants, 0, length);
        return constants;
    }

    static int capacityFor(PolymerPlan plan) {
        return Math.min(LONGEST, plan.layout.pairs());
    }

    /** The index of its first pair in the layout. */
    int start() {
        return start;
    }

    int length() {
        return length;
    }
}
