package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;

/** Finds where a scan passes from one branch of minima to another, and where their free energies cross. */
final class Jumps {
    private static final double ABRUPT_WITHIN = 1e-4;

    private final Scan scan;

    Jumps(Scan scan) {
        this.scan = scan;
    }

    /** Whether the two ends of an interval are not, or not visibly, on one branch. */
    boolean isAbrupt(int i) {
        return isJump(i) || missesTheLowest(i);
    }

    /**
     * The lowest free energy is continuous, even where branches cross. Where the stored one is not, the search has
     * missed the lowest minimum on one side.
     */
    boolean missesTheLowest(int i) {
        return scan.hasFreeEnergySlopes(i) && outrunsItsSlopes(i, scan.freeEnergy, scan.freeEnergySlope);
    }

    private boolean isJump(int i) {
        return outrunsItsSlopes(i, scan.energy, scan.slope);
    }

    /** A continuous function's mean slope lies between its slopes at the ends, give or take a bend. */
    private boolean outrunsItsSlopes(int i, double[] values, double[] slopes) {
        double bend = 0;
        for (int k = Math.max(0, i - 1); k <= Math.min(scan.intervals() - 1, i + 1); k++) {
            double change = Math.abs(slopes[k + 1] - slopes[k]) * Math.min(1, scan.step(i) / scan.step(k));
            // A neighbour's change of slope may be a jump of its own, and so counts for less.
            bend = Math.max(bend, change / (k == i ? 4 : 8));
        }
        double low = Math.min(slopes[i], slopes[i + 1]);
        double high = Math.max(slopes[i], slopes[i + 1]);
        double margin = bend + 0.02 * Math.abs(low) + 1e-7 / scan.step(i);
        double mean = (values[i + 1] - values[i]) / scan.step(i);
        return mean < low - margin || mean > high + margin;
    }

    /** The crossing in an abrupt interval. */
    Transition locate(int i) {
        double left = scan.u0[i];
        double right = scan.u0[i + 1];
        OptionalDouble curved = crossing(i, branchCurvature(i - 1), branchCurvature(i + 1));
        // Without two minima side by side, a very steep but smooth fall looks the same.
        boolean twoBranches = scan.minima[i] > 1 || scan.minima[i + 1] > 1 || scan.step(i) <= ABRUPT_WITHIN;
        if (!twoBranches || curved.isEmpty()) {
            return new Transition.NotFound(
                    "the scan is too coarse: the energy changes abruptly between u0 = " + NumberText.exact(left)
                            + " and " + NumberText.exact(right) + "; use a finer step there, or `refine`",
                    List.of(scan.middle(i)));
        }
        double theta = curved.getAsDouble();
        // Another branch may hide inside the interval, so only the interval itself bounds the error for certain.
        double error = Math.max(theta - left, right - theta);

        double jump = scan.energy[i + 1]
                - scan.slope[i + 1] * (right - theta)
                - scan.energy[i]
                - scan.slope[i] * (theta - left);
        return new Transition.FirstOrder(theta, error, jump, bracket(i, theta));
    }

    /** Two values of u0 that should enclose the crossing, judged by how far the branches' curvature moves it. */
    private List<Double> bracket(int i, double theta) {
        OptionalDouble straight = crossing(i, 0, 0);
        if (straight.isEmpty()) {
            return List.of(scan.middle(i));
        }
        double reach =
                Math.min(scan.step(i) / 4, Math.max(scan.step(i) / 32, 2 * Math.abs(theta - straight.getAsDouble())));
        return Stream.of(theta - reach, theta + reach)
                .filter(u -> u > scan.u0[i] && u < scan.u0[i + 1])
                .toList();
    }

    private OptionalDouble crossing(int i, double leftCurvature, double rightCurvature) {
        if (!scan.hasFreeEnergySlopes(i)) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator below = branch(i, leftCurvature);
        DoubleUnaryOperator above = branch(i + 1, rightCurvature);
        return Brent.root(u -> below.applyAsDouble(u) - above.applyAsDouble(u), scan.u0[i], scan.u0[i + 1]);
    }

    private DoubleUnaryOperator branch(int point, double curvature) {
        return u -> {
            double away = u - scan.u0[point];
            return scan.freeEnergy[point] + away * (scan.freeEnergySlope[point] + away * curvature / 2);
        };
    }

    /** The free energy's second derivative over an interval, or 0 if that is not known to lie on one branch. */
    private double branchCurvature(int interval) {
        if (interval < 0 || interval >= scan.intervals() || !scan.hasFreeEnergySlopes(interval) || isAbrupt(interval)) {
            return 0;
        }
        return (scan.freeEnergySlope[interval + 1] - scan.freeEnergySlope[interval]) / scan.step(interval);
    }
}
