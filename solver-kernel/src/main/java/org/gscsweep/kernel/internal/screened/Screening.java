package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.screened.Constant.CROSSOVER;
import static org.gscsweep.kernel.internal.screened.Constant.FADING;

import org.gscsweep.kernel.internal.beads.Jet;

/**
 * g(x), the share of a contact that the rest of the chain leaves. It is 1 at x = 0, and x·g tends to ln x, which makes
 * a pair's energy free of scale. In a poor solvent, where x &lt; 0, it returns to 1.
 */
final class Screening {
    private final double a;
    private final double fading;

    Screening(Calibration k) {
        a = k.of(CROSSOVER);
        fading = k.of(FADING);
    }

    /** ln(1 + ax)/x + (1 − a)/(1 + ax), with its derivatives in x. */
    Jet at(double x) {
        double value;
        double slope;
        double curvature;
        if (x > 0) {
            double y = a * x;
            double u = 1 / (1 + y);
            if (y < 1e-3) {
                value = a * (1 - y * (0.5 - y * (1.0 / 3 - y * (0.25 - y / 5))));
                slope = a * a * (-0.5 + y * (2.0 / 3 - y * (0.75 - 0.8 * y)));
                curvature = a * a * a * (2.0 / 3 - y * (1.5 - 2.4 * y));
            } else {
                double inverse = 1 / x;
                value = Math.log(1 + y) * inverse;
                slope = (a * u - value) * inverse;
                curvature = (-a * a * u * u - 2 * slope) * inverse;
            }
            value += (1 - a) * u;
            slope -= (1 - a) * a * u * u;
            curvature += 2 * (1 - a) * a * a * u * u * u;
        } else {
            double atZero = a * (a / 2 - 1);
            double y = fading * x;
            double u = 1 / (1 - y);
            value = 1 + atZero * x * u * u;
            slope = atZero * (1 + y) * u * u * u;
            curvature = atZero * fading * (4 + 2 * y) * u * u * u * u;
        }
        return new Jet(value, slope, curvature);
    }
}
