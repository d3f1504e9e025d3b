package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;

/**
 * The distribution of a vector that is one of fixed length, in any direction, plus a Gaussian one, less what would lie
 * inside a hard core. It runs from a Gaussian to a rod. What the core removes is taken to fill it evenly.
 */
public final class SmearedShell {
    private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
    // ⟨r²⟩ of an evenly filled ball, over its radius squared.
    private static final double BALL = 0.6;

    private static final double WIDTHS = 7;
    private static final int STEPS = 1000;

    private final double core;
    private final double removed;
    private final double radius;
    private final double blur;

    /**
     * @param variance D, a third of ⟨r²⟩
     * @param share the part of ⟨r²⟩ that is the fixed length's; with no core, r² has a relative variance of (2/3)(1 − share²)
     */
    public SmearedShell(double variance, double share, double core) {
        this.core = core;
        double inside = core == 0
                ? 0
                : 4
                        * Math.PI
                        / 3
                        * core
                        * core
                        * core
                        * density(Math.sqrt(BALL) * core, Math.sqrt(3 * variance * share), variance * (1 - share));
        removed = Math.min(0.5, inside);
        double before = variance * (1 - removed) + removed * BALL * core * core / 3;
        radius = Math.sqrt(3 * before * share);
        blur = before * (1 - share);
    }

    public static SmearedShell gaussian(double variance) {
        return new SmearedShell(variance, 0, 0);
    }

    public double meanDistance() {
        double width = Math.sqrt(blur);
        double whole = radius == 0
                ? 2 * ROOT_TWO_OVER_PI * width
                : ROOT_TWO_OVER_PI * width * Math.exp(-radius * radius / (2 * blur))
                        + (radius + blur / radius) * Erf.value(radius / Math.sqrt(2 * blur));
        return (whole - removed * 0.75 * core) / (1 - removed);
    }

    public double meanInverseDistance() {
        double whole =
                radius == 0 ? ROOT_TWO_OVER_PI / Math.sqrt(blur) : Erf.value(radius / Math.sqrt(2 * blur)) / radius;
        return removed == 0 ? whole : (whole - removed * 1.5 / core) / (1 - removed);
    }

    /** Of a smooth function of the distance, by the midpoint rule. */
    public double mean(DoubleUnaryOperator function) {
        double from = Math.max(core, radius - WIDTHS * Math.sqrt(blur));
        double step = (Math.max(core, radius) + WIDTHS * Math.sqrt(blur) - from) / STEPS;
        double sum = 0;
        double total = 0;
        for (int k = 0; k < STEPS; k++) {
            double distance = from + (k + 0.5) * step;
            double weight = distance * distance * density(distance);
            sum += weight * function.applyAsDouble(distance);
            total += weight;
        }
        return sum / total;
    }

    /** ⟨sin(qr)/(qr)⟩. */
    public double scattering(double q) {
        double exponent = -q * q * blur / 2;
        double whole = exponent < -60 ? 0 : Math.exp(exponent) * (1 + sincMinusOne(q * radius));
        return removed == 0 ? whole : (whole - removed * (1 + ballMinusOne(q * core))) / (1 - removed);
    }

    /** The same less 1, which keeps its digits where q is small. */
    public double scatteringMinusOne(double q) {
        double blurring = Math.expm1(-q * q * blur / 2);
        return (blurring + (1 + blurring) * sincMinusOne(q * radius) - removed * ballMinusOne(q * core))
                / (1 - removed);
    }

    private static double sincMinusOne(double x) {
        return x < 0.01 ? -x * x / 6 * (1 - x * x / 20) : Math.sin(x) / x - 1;
    }

    private static double ballMinusOne(double x) {
        return x < 0.1 ? -x * x / 10 * (1 - x * x / 28) : 3 * (Math.sin(x) - x * Math.cos(x)) / (x * x * x) - 1;
    }

    /** 4πr² times this integrates to 1. */
    public double density(double distance) {
        return distance < core ? 0 : density(distance, radius, blur) / (1 - removed);
    }

    private static double density(double distance, double radius, double blur) {
        double across = 2 * distance * radius / blur;
        double off = distance - radius;
        double width = Math.sqrt(2 * Math.PI * blur);
        return Math.exp(-off * off / (2 * blur))
                / (width * width * width)
                * (across == 0 ? 1 : -Math.expm1(-across) / across);
    }
}
