package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gscsweep.driver.common.NumberText;

/** Finds where a scan passes from one branch of minima to another, and where their free energies cross. */
final class Jumps {
    private static final double ABRUPT_WITHIN = 1e-4;

    private final Scan scan;

    Jumps(Scan scan) {
        this.scan = scan;
    }

    List<Transition> find() {
        List<Transition> jumps = new ArrayList<>();
        for (int i = 0; i < scan.intervals(); i++) {
            if (isJump(i)) {
                jumps.add(locate(i));
            }
        }
        return jumps;
    }

    /** On one branch the energy's mean slope lies between its slopes at the ends, give or take a bend. */
    private boolean isJump(int i) {
        double bend = 0;
        for (int k = Math.max(0, i - 1); k <= Math.min(scan.intervals() - 1, i + 1); k++) {
            double change = Math.abs(scan.curvature(k)) * Math.min(scan.step(k), scan.step(i));
            // A neighbour's change of slope may be a jump of its own, and so counts for less.
            bend = Math.max(bend, change / (k == i ? 4 : 8));
        }
        double low = Math.min(scan.slope[i], scan.slope[i + 1]);
        double high = Math.max(scan.slope[i], scan.slope[i + 1]);
        double margin = bend + 0.02 * Math.abs(low) + 1e-7 / scan.step(i);
        double mean = (scan.energy[i + 1] - scan.energy[i]) / scan.step(i);
        return mean < low - margin || mean > high + margin;
    }

    private Transition locate(int i) {
        double left = scan.u0[i];
        double right = scan.u0[i + 1];
        double straight = crossing(i, 0, 0);
        double theta = crossing(i, branchCurvature(i - 1), branchCurvature(i + 1));
        // Without two minima side by side, a very steep but smooth fall looks the same.
        boolean twoBranches = scan.minima[i] > 1 || scan.minima[i + 1] > 1 || scan.step(i) <= ABRUPT_WITHIN;
        if (!twoBranches || Double.isNaN(theta)) {
            return Transition.unknown(
                    "the scan is too coarse: the energy changes abruptly between u0 = " + NumberText.exact(left)
                            + " and " + NumberText.exact(right) + "; use a finer step there, or `refine`",
                    List.of(scan.middle(i)));
        }
        // Another branch may hide inside the interval, so only the interval itself bounds the error for certain.
        double error = Math.max(theta - left, right - theta);
        double reach = Math.min(scan.step(i) / 4, Math.max(scan.step(i) / 32, 2 * Math.abs(theta - straight)));
        double jump = scan.energy[i + 1]
                - scan.slope[i + 1] * (right - theta)
                - scan.energy[i]
                - scan.slope[i] * (theta - left);
        List<Double> closer = Double.isNaN(reach)
                ? List.of(scan.middle(i))
                : List.of(theta - reach, theta + reach).stream()
                        .filter(u -> u > left && u < right)
                        .toList();
        return new Transition(Transition.FIRST, theta, error, Double.NaN, 0, jump, "", closer, List.of());
    }

    private double crossing(int i, double leftCurvature, double rightCurvature) {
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
        if (interval < 0 || interval >= scan.intervals() || scan.u0[interval] == 0 || isJump(interval)) {
            return 0;
        }
        return (scan.freeEnergySlope[interval + 1] - scan.freeEnergySlope[interval]) / scan.step(interval);
    }
}
