package org.gscsweep.kernel.internal.gaussian;

import java.util.function.IntUnaryOperator;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** The variances and packing fractions of one state, and the averages that follow from them. Immutable. */
public final class PairStatistics {
    private final PairLayout layout;
    private final double[] variances;
    private final double[] packing;
 private final IntUnaryOperator numberInLayout;

    /** Keeps the arrays, which hold D for each pair class and η for each site. */
    public PairStatistics(PairLayout layout, double[] variances, double[] packing) { this(layout, variances, packing, IntUnaryOperator.identity()); }

 private PairStatistics(PairLayout layout, double[] variances, double[] packing, IntUnaryOperator numberInLayout) {
 this.numberInLayout = numberInLayout; this.layout = layout;
        this.variances = variances;
        this.packing = packing;
    }

    /** The same state, for a caller whose monomer i is this one's {@code newNumber(i)}. */
 public PairStatistics beforeRenumbering(IntUnaryOperator newNumber) { return new PairStatistics(layout, variances, packing, newNumber.andThen(numberInLayout)); }

 /** ⟨r²⟩ between two monomers. */
    public double meanSquaredDistance(int first, int second) {
        Objects.checkIndex(first, layout.monomers());
        Objects.checkIndex(second, layout.monomers());
        return first == second ? 0 : 3 * variances[layout.pairOf(numberInLayout.applyAsInt(first), numberInLayout.applyAsInt(second))];
    }

    public double packingFraction(int monomer) {
        return packing[layout.siteOf(numberInLayout.applyAsInt(Objects.checkIndex(monomer, layout.monomers())))];
    }

    public double largestPackingFraction() {
        double largest = 0;
        for (double eta : packing) {
            largest = Math.max(largest, eta);
        }
        return largest;
    }

    public double squaredRadiusOfGyration() {
        return 1.5 * meanOverPairs(d -> d);
    }

    /** Kirkwood's, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    public double hydrodynamicRadius() {
        return Math.sqrt(Math.PI / 2) / meanOverPairs(d -> 1 / Math.sqrt(d));
    }

    public double formFactor(double waveNumber) {
        double rate = -waveNumber * waveNumber / 2;
        boolean nearOne = waveNumber * waveNumber * squaredRadiusOfGyration() < 0.1;
        return nearOne
                ? 1 + meanOverPairs(d -> Math.expm1(rate * d))
                : 1.0 / layout.monomers() + meanOverPairs(d -> rate * d < -60 ? 0 : Math.exp(rate * d));
    }

    /** N⁻² Σ_{i≠j} f(D_ij). */
    private double meanOverPairs(DoubleUnaryOperator function) {
        double total = 0;
        for (PairLayout.Run run : layout.runs()) {
            double sum = 0;
            for (int pair = run.start(); pair < run.start() + run.length(); pair++) {
                sum += function.applyAsDouble(variances[pair]);
            }
            total += run.count() * sum;
        }
        return 2 * total / layout.monomers() / layout.monomers();
    }
}
