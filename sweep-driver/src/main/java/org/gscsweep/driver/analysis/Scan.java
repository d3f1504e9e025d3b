package org.gscsweep.driver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** The points of one system in order of u0, with every energy divided by the number of monomers. */
final class Scan {
    final double[] u0;
    final double[] slope;
    final double[] energy;
    final double[] freeEnergy;

    /** The exact dA/du0; NaN where the row has none. */
    final double[] freeEnergySlope;

    /** How many minima the search saw. */
    final double[] minima;

    /** ln rg2. */
    final double[] logSize;

    /** The largest packing fraction; NaN where the row has none. */
    final double[] packing;

    /** Points that have no de_du0 are left out. */
    static Scan of(PointGroup group) {
        // Each value of u0 has a row for each realisation, or only one.
        List<List<Integer>> used = List.copyOf(IntStream.range(0, group.size())
                .filter(k -> !Double.isNaN(group.number(Measure.DE_DU0, k)))
                .boxed()
                .collect(Collectors.groupingBy(k -> group.number(Parameter.U0, k), TreeMap::new, Collectors.toList()))
                .values());
        return new Scan(
                used.stream()
                        .mapToDouble(rows -> group.number(Parameter.U0, rows.get(0)))
                        .toArray(),
                perMonomer(group, used, Measure.DE_DU0),
                perMonomer(group, used, Measure.ENERGY),
                perMonomer(group, used, Measure.FREE_ENERGY),
                perMonomer(group, used, Measure.DA_DU0),
                column(group, used, Measure.MINIMA),
                Arrays.stream(column(group, used, Measure.RG2)).map(Math::log).toArray(),
                column(group, used, Measure.ETA_MAX));
    }

    Scan(
            double[] u0,
            double[] slope,
            double[] energy,
            double[] freeEnergy,
            double[] freeEnergySlope,
            double[] minima,
            double[] logSize,
            double[] packing) {
        this.u0 = u0;
        this.slope = slope;
        this.energy = energy;
        this.freeEnergy = freeEnergy;
        this.freeEnergySlope = freeEnergySlope;
        this.minima = minima;
        this.logSize = logSize;
        this.packing = packing;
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
        return only(kept.build().toArray());
    }

    /** From the start of one interval to the end of another. */
    Scan over(int firstInterval, int lastInterval) {
        return only(IntStream.rangeClosed(firstInterval, lastInterval + 1).toArray());
    }

    private Scan only(int[] rows) {
        return new Scan(
                pick(u0, rows),
                pick(slope, rows),
                pick(energy, rows),
                pick(freeEnergy, rows),
                pick(freeEnergySlope, rows),
                pick(minima, rows),
                pick(logSize, rows),
                pick(packing, rows));
    }

    private static double[] pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static double[] column(PointGroup group, List<List<Integer>> used, Measure measure) {
        return used.stream()
                .mapToDouble(rows -> rows.stream()
                        .mapToDouble(k -> group.number(measure, k))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double[] perMonomer(PointGroup group, List<List<Integer>> used, Measure measure) {
        return Arrays.stream(column(group, used, measure))
                .map(value -> value / group.number(Measure.MONOMERS, 0))
                .toArray();
    }

    /** Interval i runs from point i to point i + 1. */
    int intervals() {
        return Math.max(0, u0.length - 1);
    }

    boolean hasFreeEnergySlopes(int interval) {
        return !Double.isNaN(freeEnergySlope[interval]) && !Double.isNaN(freeEnergySlope[interval + 1]);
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

    /** By what factor rg2 shrinks from one point to another. */
    double shrinkage(int from, int to) {
        return Math.exp(logSize[from] - logSize[to]);
    }

    /** The mean of −d(ln rg2)/du0 over an interval. */
    double contraction(int interval) {
        return (logSize[interval] - logSize[interval + 1]) / step(interval);
    }
}
