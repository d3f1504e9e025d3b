package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * A histogram over a stretch of two ensembles: one in which two molecules ignore each other, and one in which they have their
 * energy u and any bias. It is of the logarithm of the ratio of the two densities. Bennett's method joins the two, and then every sample estimates the Mayer integral.
 */
final class Encounters implements Serializable {
    /**
     * @param mayer the mean of (e⁻ᵘ − 1)/w where they ignore each other
     * @param repulsion minus the part of that mean where u is positive
     * @param overlap about how many samples lie where the two ensembles meet
     */
    record Joined(double mayer, double repulsion, double logRatio, double overlap) {}

    static final double LOWEST = -300;

    private static final double HIGHEST = 40;
    private static final int FIRST_BIN = rawBin(LOWEST);
    private static final int BINS = rawBin(HIGHEST) - FIRST_BIN + 1;
    private static final int MOST_STEPS = 200;

    // For each ensemble and bin: the count, and the sums of that logarithm, of (e⁻ᵘ − 1)/w and of its negative values.
    private final double[][] counts = new double[2][BINS];
    private final double[][] energies = new double[2][BINS];
    private final double[][] mayers = new double[2][BINS];
    private final double[][] repulsions = new double[2][BINS];

    /** The bins are finest near an energy of 0, where most samples are and the Mayer function changes sign. */
    private static int rawBin(double energy) {
        return (int) Math.floor(10 * (energy + Math.copySign(0.5 * FastMath.log(1 + 100 * Math.abs(energy)), energy)));
    }

    /** @param drawnWeight w: the density of such a place where they ignore each other, in the tether's units */
    void add(boolean interacting, double energy, double bias, double drawnWeight, double tetherWeight) {
        double bounded = Math.max(
                LOWEST,
                Math.min(
                        HIGHEST,
                        energy + bias + (drawnWeight == tetherWeight ? 0 : FastMath.log(drawnWeight / tetherWeight))));
        int ensemble = interacting ? 1 : 0;
        int bin = rawBin(bounded) - FIRST_BIN;
        counts[ensemble][bin]++;
        energies[ensemble][bin] += bounded;
        double mayer = drawnWeight == 0
                ? 0
                : (energy > HIGHEST ? -1 : FastMath.expm1(-Math.max(LOWEST, energy))) / drawnWeight;
        mayers[ensemble][bin] += mayer;
        repulsions[ensemble][bin] -= Math.min(0, mayer);
    }

    Encounters plus(double factor, Encounters other) {
        Encounters sum = new Encounters();
        for (int ensemble = 0; ensemble < 2; ensemble++) {
            for (int bin = 0; bin < BINS; bin++) {
                sum.counts[ensemble][bin] = counts[ensemble][bin] + factor * other.counts[ensemble][bin];
                sum.energies[ensemble][bin] = energies[ensemble][bin] + factor * other.energies[ensemble][bin];
                sum.mayers[ensemble][bin] = mayers[ensemble][bin] + factor * other.mayers[ensemble][bin];
                sum.repulsions[ensemble][bin] = repulsions[ensemble][bin] + factor * other.repulsions[ensemble][bin];
            }
        }
        return sum;
    }

    double count(boolean interacting) {
        return Arrays.stream(counts[interacting ? 1 : 0]).sum();
    }

    /**
     * @param worth of an interacting sample, which are correlated, against one of the others. Any gives the same expectation
     * @param guess of the logarithm of the ratio of the two partition functions
     */
    Joined join(double worth, double guess) {
        int[] filled = IntStream.range(0, BINS)
                .filter(bin -> counts[0][bin] + counts[1][bin] > 0)
                .toArray();
        double free = count(false);
        double bound = worth * count(true);
        double logRatio = guess;
        for (int step = 0; ; step++) {
            double mayer = 0;
            double repulsion = 0;
            double expected = 0;
            double overlap = 0;
            for (int bin : filled) {
                double count = counts[0][bin] + worth * counts[1][bin];
                double energy = (energies[0][bin] + energies[1][bin]) / (counts[0][bin] + counts[1][bin]);
                double odds = bound / free * FastMath.exp(-energy - logRatio);
                mayer += (mayers[0][bin] + worth * mayers[1][bin]) / (free * (1 + odds));
                repulsion += (repulsions[0][bin] + worth * repulsions[1][bin]) / (free * (1 + odds));
                expected += count * odds / (1 + odds);
                overlap += count * odds / (1 + odds) / (1 + odds);
            }
            if (bound == 0 || Math.abs(expected - bound) <= 1e-6 * overlap || step == MOST_STEPS) {
                return new Joined(mayer, repulsion, logRatio, overlap);
            }
            logRatio += Math.max(-2, Math.min(2, (expected - bound) / overlap));
        }
    }
}
