package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.shape.LiquidScattering;
import org.gscsweep.kernel.model.Topology;

/** The variances and packing fractions of one state, and the averages that follow from them. Immutable. */
public final class PairStatistics {
    private static final int PAIRS_BETWEEN_CANCEL_CHECKS = 1024;

    /** The distribution of a pair of some class, or near it, that has a given D. */
    public interface Shapes {
        SmearedShell of(int pair, double variance);

        /** The variance of its r², over that of a Gaussian with the same mean. */
        default double relativeSpread(int pair) {
            return 1;
        }
    }

    private final PairLayout layout;
    private final double[] variances;
    private final double[] packing;
    private final Shapes shapes;
    private final IntUnaryOperator numberInLayout;
    private final Optional<double[]> springs;

    /** Keeps the arrays, which hold D for each pair class and η for each site. */
    public PairStatistics(PairLayout layout, double[] variances, double[] packing, Shapes shapes) {
        this(layout, variances, packing, shapes, IntUnaryOperator.identity(), Optional.empty());
    }

    private PairStatistics(
            PairLayout layout,
            double[] variances,
            double[] packing,
            Shapes shapes,
            IntUnaryOperator numberInLayout,
            Optional<double[]> springs) {
        this.shapes = shapes;
        this.numberInLayout = numberInLayout;
        this.layout = layout;
        this.variances = variances;
        this.packing = packing;
        this.springs = springs;
    }

    /** The same state, for a caller whose monomer i is this one's {@code newNumber(i)}. */
    public PairStatistics beforeRenumbering(IntUnaryOperator newNumber) {
        return new PairStatistics(layout, variances, packing, shapes, newNumber.andThen(numberInLayout), springs);
    }

    /** With its distances changed smoothly, so that R_g² and ⟨r²⟩ from monomer 0 to the farthest one are these.  */
    public PairStatistics bentTo(Topology graph, double size, double endToEnd) {
        int[] steps = graph.bondsFromFirst();
        int[] depths = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            depths[numberInLayout.applyAsInt(i)] = steps[i];
        }
        double[] bent = Bending.bent(
                layout,
                variances,
                depths,
                numberInLayout.applyAsInt(0),
                numberInLayout.applyAsInt(graph.farthestMonomer()),
                size,
                endToEnd);
        return new PairStatistics(layout, bent, packing, shapes, numberInLayout, Optional.empty());
    }

    public PairStatistics withSprings(double[] ofState) {
        return new PairStatistics(layout, variances, packing, shapes, numberInLayout, Optional.of(ofState));
    }

    /** {@link TrialState#springs}, between the same monomers in this layout or a finer one. */
    public Optional<double[]> springsIn(PairLayout finer) {
        return springs.map(own -> {
            if (finer.equals(layout)) {
                return own.clone();
            }
            double[] classes = new double[own.length];
            layout.tabulate(finer::pairOf, classes);
            double[] moved = new double[finer.pairs()];
            for (int pair = 0; pair < own.length; pair++) {
                moved[(int) classes[pair]] += own[pair];
            }
            return moved;
        });
    }

    /** ⟨r²⟩ between two monomers. */
    public double meanSquaredDistance(int first, int second) {
        Objects.checkIndex(first, layout.monomers());
        Objects.checkIndex(second, layout.monomers());
        return first == second ? 0 : 3 * variance(first, second);
    }

    private double variance(int first, int second) {
        return layout.valueAt(variances, numberInLayout.applyAsInt(first), numberInLayout.applyAsInt(second));
    }

    /** Of two different monomers. */
    public SmearedShell distribution(int first, int second) {
        return shapes.of(
                layout.pairOf(numberInLayout.applyAsInt(first), numberInLayout.applyAsInt(second)),
                variance(first, second));
    }

    private SmearedShell distribution(int pair) {
        return shapes.of(pair, variances[pair]);
    }

    public boolean hasBlocks() {
        return layout.hasBlocks();
    }

    /** Gives one coordinate of every monomer at each call. */
    public Function<Random, double[]> draws(Supplier<DenseAlgebra> algebra, Runnable cancelCheck) {
        if (layout instanceof BlockLayout blocks && springs.isPresent()) {
            SpringState state = new SpringState(blocks);
            if (!state.setHarmonic(springs.orElseThrow()).isPositive()) {
                throw new ArithmeticException("the state is too ill-conditioned to draw conformations from");
            }
            return state::draw;
        }
        return new GaussianDraws(layout.monomers(), this::meanSquaredDistance, algebra, cancelCheck)::draw;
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
        return 1.5 * meanOverPairs(pair -> variances[pair]);
    }

    /** The masses must have the layout's symmetry. */
    public double meanRadiusOfGyration(IntToDoubleFunction mass) {
        double[] shares = new double[layout.nodes()];
        double total = 0;
        for (int i = 0; i < layout.monomers(); i++) {
            shares[layout.siteOf(numberInLayout.applyAsInt(i))] = mass.applyAsDouble(i);
            total += mass.applyAsDouble(i);
        }
        Vectors.scale(1 / total, shares, shares);
        layout.average(shares);
        return Gyration.meanRadius(layout, variances, shares, shapes::relativeSpread);
    }

    /** Kirkwood's, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    public double hydrodynamicRadius() {
        return 1 / meanOverPairs(pair -> distribution(pair).meanInverseDistance());
    }

    public double formFactor(double waveNumber) {
        return formFactors(new double[] {waveNumber}, () -> {})[0];
    }

    /** Each pair's distribution is worked out once for all of them. */
    public double[] formFactors(double[] waveNumbers, Runnable cancelCheck) {
        double nearOne = Math.sqrt(0.1 / squaredRadiusOfGyration());
        double[] sums = new double[waveNumbers.length];
        layout.visitEverySeparation(variances, (pair, variance, count) -> {
            if (pair % PAIRS_BETWEEN_CANCEL_CHECKS == 0 || layout.hasBlocks()) {
                cancelCheck.run();
            }
            SmearedShell shell = shapes.of(pair, variance);
            for (int k = 0; k < sums.length; k++) {
                double q = Math.abs(waveNumbers[k]);
                sums[k] += count * (q < nearOne ? shell.scatteringMinusOne(q) : shell.scattering(q));
            }
        });
        double n = layout.monomers();
        // The pairs' distributions need not be those of any one ensemble, so near a globule's minima they can sum to
        // less than 0.
        double least = LiquidScattering.least(largestPackingFraction(), layout.monomers());
        Arrays.setAll(
                sums, k -> Math.max(least, (Math.abs(waveNumbers[k]) < nearOne ? 1 : 1 / n) + 2 * sums[k] / n / n));
        return sums;
    }

    /** N⁻² Σ_{i≠j} of a function of the pair class. */
    private double meanOverPairs(IntToDoubleFunction function) {
        double total = 0;
        for (PairLayout.Run run : layout.runs()) {
            double sum = 0;
            for (int pair = run.start(); pair < run.start() + run.length(); pair++) {
                sum += function.applyAsDouble(pair);
            }
            total += run.count() * sum;
        }
        return 2 * total / layout.monomers() / layout.monomers();
    }
}
