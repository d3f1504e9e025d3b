package org.gscsweep.driver.analysis;

import java.util.stream.IntStream;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;

/** The points of one system in order of u0, with every energy divided by the number of monomers. */
final class Scan {
    final double[] u0;
    final double[] slope;
    final double[] energy;
    final double[] freeEnergy;

    /** The exact slope of the free energy, e_lj/u0; NaN at u0 = 0. */
    final double[] freeEnergySlope;

    /** How many minima the search saw. */
    final double[] minima;

    /** Points that have no de_du0 are left out. */
    Scan(Group group) {
        int[] used = IntStream.range(0, group.size())
                .filter(k -> !Double.isNaN(group.number(Measure.DE_DU0, k)))
                .toArray();
        u0 = IntStream.of(used).mapToDouble(k -> group.number(Parameter.U0, k)).toArray();
        slope = perMonomer(group, used, Measure.DE_DU0);
        energy = perMonomer(group, used, Measure.ENERGY);
        freeEnergy = perMonomer(group, used, Measure.FREE_ENERGY);
        freeEnergySlope = perMonomer(group, used, Measure.E_LJ);
        for (int i = 0; i < u0.length; i++) {
            freeEnergySlope[i] /= u0[i];
        }
        minima = IntStream.of(used)
                .mapToDouble(k -> group.number(Measure.MINIMA, k))
                .toArray();
    }

    private Scan(Scan whole, int[] kept) {
        u0 = pick(whole.u0, kept);
        slope = pick(whole.slope, kept);
        energy = pick(whole.energy, kept);
        freeEnergy = pick(whole.freeEnergy, kept);
        freeEnergySlope = pick(whole.freeEnergySlope, kept);
        minima = pick(whole.minima, kept);
    }

    /** Without the points that are closer than this to the one before. */
    Scan thinnedTo(double spacing) {
        IntStream.Builder kept = IntStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < u0.length; i++) {
            if (u0[i] - last >= spacing) {
                kept.add(i);
                last = u0[i];
            }
        }
        return new Scan(this, kept.build().toArray());
    }

    private static double[] pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static double[] perMonomer(Group group, int[] used, Measure measure) {
        return IntStream.of(used)
                .mapToDouble(k -> group.number(measure, k) / group.number(Measure.MONOMERS, k))
                .toArray();
    }

    /** Interval i runs from point i to point i + 1. */
    int intervals() {
        return Math.max(0, u0.length - 1);
    }

    double step(int interval) {
        return u0[interval + 1] - u0[interval];
    }

    double middle(int interval) {
        return (u0[interval] + u0[interval + 1]) / 2;
    }

    /** The mean of N⁻¹ d²E/du0² over an interval. */
    double curvature(int interval) {
        return (slope[interval + 1] - slope[interval]) / step(interval);
    }
}
