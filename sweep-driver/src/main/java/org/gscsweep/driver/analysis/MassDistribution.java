package org.gscsweep.driver.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** How a sample's weight is shared among molar masses. Each sample has a mass as x and its share of the weight as y. */
public record MassDistribution(List<Sample> shares) {
    private static final int STEPS = 4000;

    public MassDistribution {
        double total = shares.stream().mapToDouble(Sample::y).sum();
        shares = shares.stream()
                .map(share -> new Sample(share.x(), share.y() / total))
                .toList();
    }

    public static MassDistribution logNormal(double weightAverage, double dispersity) {
        double deviation = Math.sqrt(Math.log(dispersity));
        return inLogarithms(weightAverage / Math.sqrt(dispersity), deviation, 9, z -> -z * z / 2);
    }

    /** By weight it is a gamma distribution, of shape 1 + 1/(dispersity − 1). */
    public static MassDistribution schulzZimm(double weightAverage, double dispersity) {
        double shape = 1 + 1 / (dispersity - 1);
        double step = 1 / Math.sqrt(shape);
        return inLogarithms(
                weightAverage, step, 12 + 20 * (dispersity - 1), z -> shape * (step * z - Math.expm1(step * z)));
    }

    /** From the logarithm of its density in z = ln(M/centre)/step. */
    private static MassDistribution inLogarithms(
            double centre, double step, double reach, DoubleUnaryOperator logDensity) {
        return new MassDistribution(IntStream.rangeClosed(-STEPS, STEPS)
                .mapToDouble(k -> reach * k / STEPS)
                .mapToObj(z -> new Sample(centre * Math.exp(step * z), Math.exp(logDensity.applyAsDouble(z))))
                .filter(share -> share.y() > 0)
                .toList());
    }

    /** From dw/d(log M) against M, as a chromatograph gives it. There must be two masses or more. */
    public static MassDistribution ofChromatogram(List<Sample> curve) {
        List<Sample> sorted =
                curve.stream().sorted(Comparator.comparingDouble(Sample::x)).toList();
        return new MassDistribution(IntStream.range(0, sorted.size())
                .mapToObj(k -> new Sample(
                        sorted.get(k).x(),
                        sorted.get(k).y()
                                * Math.log(sorted.get(Math.min(sorted.size() - 1, k + 1))
                                                .x()
                                        / sorted.get(Math.max(0, k - 1)).x())))
                .toList());
    }

    /** The average by weight of a function of the mass. */
    double mean(DoubleUnaryOperator function) {
        return shares.stream()
                .mapToDouble(share -> share.y() * function.applyAsDouble(share.x()))
                .sum();
    }
}
