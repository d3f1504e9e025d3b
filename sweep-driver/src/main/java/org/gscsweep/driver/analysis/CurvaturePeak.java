package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * Finds a continuous transition as the peak of −N⁻¹ d²E/du0², by differentiating polynomials through the exact
 * de_du0. How much polynomials through different points disagree gives the error.
 */
final class CurvaturePeak {
    static final int FEWEST_POINTS = 5;
    // Dips smaller than this do not part two peaks.
    private static final double SAME_PEAK = 0.99;
    // A peak is resolved when the intervals beside the steepest one keep this share of its curvature on average, and
    // each the next.
    private static final double RESOLVED_SHARE = 0.66;
    private static final double LEAST_SHARE = 0.5;
    private static final double ERROR_SAFETY = 2;
    private static final double STEPS_IN_A_WIDTH = 3;
    // Closer than this, differences of de_du0 would be mostly its rounding.
    private static final double CLOSEST_SPACING = 2e-5;

    private final Scan scan;

    CurvaturePeak(Scan scan) {
        this.scan = scan.thinnedTo(CLOSEST_SPACING);
    }

    /** The peak that is reached by climbing from this value of u0. */
    Transition near(double u0) {
        int last = scan.intervals() - 1;
        if (scan.u0.length < FEWEST_POINTS) {
            return new Transition.NotFound(
                    "the scan is too coarse: it needs at least " + FEWEST_POINTS + " values of u0",
                    IntStream.rangeClosed(0, last).mapToObj(scan::middle).toList());
        }
        int steepest = climbFrom(u0);
        if (!(scan.curvature(steepest) < 0)) {
            return new Transition.NotFound(
                    "the scan misses the transition: de_du0 does not fall anywhere in it", List.of());
        }
        if (steepest == 0 || steepest == last) {
            return atEdge(steepest);
        }
        List<Double> closer = bisections(steepest);
        double theta = peak(steepest, steepest - 2, steepest + 3);
        double error = 0;
        for (int[] span : new int[][] {{-1, 2}, {-2, 2}, {-1, 3}}) {
            error = Math.max(error, Math.abs(theta - peak(steepest, steepest + span[0], steepest + span[1])));
        }
        error *= ERROR_SAFETY;
        if (steepest == 1 || steepest == last - 1) {
            // The polynomials are cut short by the scan's end, and then agree too well.
            error = Math.max(error, scan.step(steepest) / 2);
        }
        if (!isResolved(steepest) || !(error < scan.step(steepest))) {
            return new Transition.NotFound(
                    "the scan is too coarse to resolve the peak near u0 = "
                            + NumberText.rounded(scan.middle(steepest), 2) + "; use a finer step there, or `refine`",
                    closer);
        }
        double curvature = curvatureThrough(steepest - 2, steepest + 3).value(theta);
        return new Transition.Continuous(theta, error, curvature, width(steepest, theta, curvature), closer);
    }

    private int climbFrom(double u0) {
        int start = 0;
        while (start < scan.intervals() - 1 && scan.u0[start + 1] < u0) {
            start++;
        }
        int best = start;
        for (int direction = -1; direction <= 1; direction += 2) {
            int top = start;
            for (int i = start + direction; i >= 0 && i < scan.intervals(); i += direction) {
                if (scan.curvature(i) < scan.curvature(top)) {
                    top = i;
                } else if (scan.curvature(i) > SAME_PEAK * scan.curvature(top)) {
                    break;
                }
            }
            best = scan.curvature(top) < scan.curvature(best) ? top : best;
        }
        return best;
    }

    private Transition atEdge(int steepest) {
        // A peak may still hide in the last interval, unless the curvature is already changing slowly there.
        boolean smooth = scan.curvature(steepest == 0 ? 1 : steepest - 1) / scan.curvature(steepest) > 0.9;
        return Transition.NotFound.beyond(scan, steepest, smooth);
    }

    private boolean isResolved(int steepest) {
        double before = scan.curvature(steepest - 1) / scan.curvature(steepest);
        double after = scan.curvature(steepest + 1) / scan.curvature(steepest);
        return (before + after) / 2 >= RESOLVED_SHARE && Math.min(before, after) >= LEAST_SHARE;
    }

    /** The middles of the widest of the three intervals at the peak. */
    private List<Double> bisections(int steepest) {
        double widest = Math.max(scan.step(steepest), Math.max(scan.step(steepest - 1), scan.step(steepest + 1)));
        return IntStream.rangeClosed(steepest - 1, steepest + 1)
                .filter(i -> scan.step(i) > 0.75 * widest && scan.step(i) > 2 * CLOSEST_SPACING)
                .mapToObj(scan::middle)
                .toList();
    }

    private double peak(int steepest, int first, int last) {
        return Brent.minimum(curvatureThrough(first, last), scan.middle(steepest - 1), scan.middle(steepest + 1));
    }

    /** The derivative of the polynomial through those of these points that exist. */
    private UnivariateFunction curvatureThrough(int first, int last) {
        int from = Math.max(0, first);
        int to = Math.min(scan.u0.length, last + 1);
        double centre = scan.u0[(from + to) / 2];
        double unit = scan.u0[to - 1] - scan.u0[from];
        double[] x =
                Arrays.stream(scan.u0, from, to).map(u -> (u - centre) / unit).toArray();
        double[] y = Arrays.stream(scan.slope, from, to)
                .map(s -> s - scan.slope[from])
                .toArray();
        PolynomialFunction derivative = new PolynomialFunction(
                        new PolynomialFunctionLagrangeForm(x, y).getCoefficients())
                .polynomialDerivative();
        return u -> derivative.value((u - centre) / unit) / unit;
    }

    private Transition.Width width(int steepest, double theta, double curvature) {
        List<Double> ends = new ArrayList<>();
        List<Integer> crossed = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int direction = 2 * side - 1;
            int outer = steepest + direction;
            while (outer >= 0 && outer < scan.intervals() && scan.curvature(outer) < curvature / 2) {
                outer += direction;
            }
            if (outer < 0 || outer == scan.intervals()) {
                return new Transition.Width.Unknown(
                        "the scan ends, or jumps, before the curvature has halved at "
                                + (side == 0 ? "lower" : "higher") + " u0",
                        List.of());
            }
            int lower = Math.min(outer, outer - direction);
            UnivariateFunction local = curvatureThrough(lower - 1, lower + 3);
            Brent.root(
                            u -> local.value(u) - curvature / 2,
                            side == 0 ? scan.u0[lower] : Math.max(theta, scan.u0[lower]),
                            side == 0 ? Math.min(theta, scan.u0[lower + 2]) : scan.u0[lower + 2])
                    .ifPresent(ends::add);
            crossed.addAll(List.of(lower, lower + 1));
        }
        List<Double> coarse = crossed.stream()
                .distinct()
                .filter(i -> ends.size() < 2 || scan.step(i) > (ends.get(1) - ends.get(0)) / STEPS_IN_A_WIDTH)
                .map(scan::middle)
                .toList();
        return coarse.isEmpty()
                ? new Transition.Width.Known(ends.get(1) - ends.get(0))
                : new Transition.Width.Unknown("the scan is too coarse on the flanks of the peak", coarse);
    }
}
