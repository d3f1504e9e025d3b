package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;

/**
 * The collapse of a sampled scan, as the place where ln rg2 falls fastest. That is far less noisy than the peak of the
 * energy's curvature, which gives a theory's.
 */
final class SampledCollapse {
    private static final int FEWEST_POINTS = 5;
    // A slope over so many of its errors is the curve's, and not the noise's.
    private static final double CLEAR = 10;
    private static final double FLANK = 0.6;
    // The same for a bend. It is the best of many places, so the usual two or three errors would be too few.
    private static final double CLEAR_BEND = 5;

    /** ln rg2 against u0, with the seeds pooled. */
    private final List<Sample> sizes;

    SampledCollapse(List<Sample> squaredRadii) {
        sizes = squaredRadii.stream()
                .map(size -> new Sample(size.x(), Math.log(size.y()), size.error() / size.y()))
                .toList();
    }

    /** @param energies the sampled rows that give its width, which may be none */
    Collapse.Event event(List<SampledWidth.Row> energies) {
        Transition found = locate();
        if (found instanceof Transition.Sampled at) {
            found = new Transition.Sampled(at.theta(), at.thetaError(), SampledWidth.of(energies, at.theta()));
        }
        return new Collapse.Event(
                found,
                Collapse.Kind.COLLAPSE,
                sizes.get(0).x(),
                sizes.get(sizes.size() - 1).x(),
                false);
    }

    private Transition locate() {
        int last = sizes.size() - 1;
        if (sizes.size() < FEWEST_POINTS) {
            return notFound("the scan is too coarse: it needs at least " + FEWEST_POINTS + " values of u0");
        }
        for (int span = 1; span <= last / 3; span++) {
            int width = span;
            int steepest = IntStream.rangeClosed(0, last - width)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> contraction(i, i + width)))
                    .orElseThrow();
            Sample from = sizes.get(steepest);
            Sample to = sizes.get(steepest + width);
            if (from.y() - to.y() > CLEAR * Math.hypot(from.error(), to.error())) {
                return around(steepest, width);
            }
        }
        return notFound("the size falls by too little against its errors; widen the scan, or ask for more precision");
    }

    private double contraction(int from, int to) {
        return (sizes.get(from).y() - sizes.get(to).y())
                / (sizes.get(to).x() - sizes.get(from).x());
    }

    private Transition around(int steepest, int span) {
        double fastest = contraction(steepest, steepest + span);
        double middle = (sizes.get(steepest).x() + sizes.get(steepest + span).x()) / 2;
        if (fastest * middle < Collapse.LEAST_CONTRACTION) {
            return notFound("the scan misses the transition: nowhere in it does the size fall as from coil to globule");
        }
        int first = steepest;
        while (first > 0 && contraction(first, first + span) > FLANK * fastest) {
            first--;
        }
        int last = steepest;
        while (last + span < sizes.size() - 1 && contraction(last, last + span) > FLANK * fastest) {
            last++;
        }
        if (Math.max(contraction(first, first + span), contraction(last, last + span)) > (1 + FLANK) / 2 * fastest) {
            return notFound("the size still falls nearly as fast at the scan's end as near u0 = "
                    + NumberText.rounded(middle, 3) + "; widen the scan");
        }
        if (!bends(0, steepest + span, 1) || !bends(steepest, sizes.size() - 1, -1)) {
            return notFound("the size falls fastest near u0 = " + NumberText.rounded(middle, 3)
                    + ", but by too little against its errors; widen the scan, or ask for more precision");
        }
        List<Sample> near = sizes.subList(first, last + span + 1);
        if (near.size() <= FEWEST_POINTS) {
            return new Transition.Sampled(
                    middle,
                    (sizes.get(steepest + span).x() - sizes.get(steepest).x()) / 2);
        }
        // A quartic follows the peak's skew, and its distance from the cubic shows how much the form matters.
        double theta = inflection(near, 4);
        double error = theta - inflection(near, 3);
        for (int k = 0; k < near.size(); k++) {
            List<Sample> shifted = new ArrayList<>(near);
            shifted.set(
                    k,
                    new Sample(
                            near.get(k).x(),
                            near.get(k).y() + near.get(k).error(),
                            near.get(k).error()));
            error = Math.hypot(error, inflection(shifted, 4) - theta);
        }
        return new Transition.Sampled(theta, Math.abs(error));
    }

    /** Whether a point between these two lies clearly above their chord, for a side of 1, or below it, for −1. */
    private boolean bends(int from, int to, int side) {
        Sample left = sizes.get(from);
        Sample right = sizes.get(to);
        return sizes.subList(from + 1, to).stream().anyMatch(between -> {
            double share = (between.x() - left.x()) / (right.x() - left.x());
            double chord = (1 - share) * left.y() + share * right.y();
            double error = Math.hypot(between.error(), Math.hypot((1 - share) * left.error(), share * right.error()));
            return side * (between.y() - chord) > CLEAR_BEND * error;
        });
    }

    /** Where a fitted polynomial falls fastest. */
    private static double inflection(List<Sample> samples, int degree) {
        double centre = (samples.get(0).x() + samples.get(samples.size() - 1).x()) / 2;
        double half = centre - samples.get(0).x();
        double[][] powers = samples.stream()
                .map(sample -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(power -> Math.pow((sample.x() - centre) / half, power) / sample.error())
                        .toArray())
                .toArray(double[][]::new);
        double[] values = samples.stream()
                .mapToDouble(sample -> sample.y() / sample.error())
                .toArray();
        PolynomialFunction slope = new PolynomialFunction(new QRDecomposition(new Array2DRowRealMatrix(powers))
                        .getSolver()
                        .solve(new ArrayRealVector(values))
                        .toArray())
                .polynomialDerivative();
        return centre + half * Brent.minimum(slope, -1, 1);
    }

    private static Transition notFound(String reason) {
        return new Transition.NotFound(reason, List.of());
    }
}
