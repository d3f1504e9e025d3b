package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.CHARGED_VOLUME;
import static org.gscsweep.kernel.internal.calibration.Constant.COULOMB;
import static org.gscsweep.kernel.internal.calibration.Constant.CROSSOVER;
import static org.gscsweep.kernel.internal.calibration.Constant.DEBYE_REACH;
import static org.gscsweep.kernel.internal.calibration.Constant.ENDS;
import static org.gscsweep.kernel.internal.calibration.Constant.FADING;
import static org.gscsweep.kernel.internal.calibration.Constant.ONSET;
import static org.gscsweep.kernel.internal.calibration.Constant.ROD;
import static org.gscsweep.kernel.internal.calibration.Constant.SIDES;

import java.util.function.IntToDoubleFunction;
import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.meanfield.Jet;

/**
 * g(x), the share of a contact that the rest of the chain leaves. It is 1 at x = 0, and x·g tends to ln x, which makes
 * a pair's energy free of scale. In a poor solvent, where x &lt; 0, it returns to 1.
 */
final class Screening {
    // z = (1 + 2ν)|cot πν|/π, for the ν = 0.5876 of self-avoiding walks.
    private static final double AMPLITUDE = 0.19554;
    private static final double GAUSSIAN_NORM = Math.pow(2 * Math.PI, 1.5);

    private final IntToDoubleFunction pathCharge;
    /** v, without the charges' own. */
    private final IntToDoubleFunction neutralVolume;
    /** x·D^(3/2)/v. */
    private final double[] encounters;
    /** Of two unit charges, far beyond the Debye length; 0 if they are not screened. */
    private final double coulombVolume;

    private final double chargedVolume;
    private final double debyeVariance;
    private final double a;
    private final double fading;

    Screening(PolymerPlan plan, Solvent solvent, ChargedStretches stretches, Couplings couplings, Calibration k) {
        a = k.of(CROSSOVER);
        fading = k.of(FADING);
        pathCharge = plan.pathCharge;
        double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
        coulombVolume =
                plan.forceField.isCharged() ? k.of(COULOMB) / (1 + k.of(ROD)) * bjerrum * plan.chargeReach.volume() : 0;
        chargedVolume = k.of(CHARGED_VOLUME) * coulombVolume;
        debyeVariance = k.of(DEBYE_REACH) * Math.pow(plan.chargeReach.length(), 2);

        IntToDoubleFunction apolar = plan.pathMean(solvent.volume);
        IntToDoubleFunction polar = plan.squaredPathMean(monomer -> stretches.polarity[plan.layout.siteOf(monomer)]);
        neutralVolume = pair -> apolar.applyAsDouble(pair) - polar.applyAsDouble(pair);
        encounters = plan.overDistantPairs((pair, site, partner) -> {
            double s = plan.separations.resistance[pair];
            double crowd = 1 + k.of(SIDES) * plan.separations.sides[pair];
            return s
                    * s
                    * crowd
                    * crowd
                    * crowd
                    / (AMPLITUDE
                            * GAUSSIAN_NORM
                            * (crowd + k.of(ONSET) * (1 / s))
                            * (1 + k.of(ENDS) * plan.separations.ends[pair]));
        });
    }

    /** Fills in the block's B and g. */
    void screen(PairBlock block) {
        for (int k = 0; k < block.length(); k++) {
            int pair = block.pair(k);
            double inverse = 1 / block.variance(k);
            double power = encounters[pair] * inverse * Math.sqrt(inverse);
            Jet beyond = beyondDebye(block.variance(k));
            Jet x = beyond.times(chargedVolume * pathCharge.applyAsDouble(pair))
                    .plus(neutralVolume.applyAsDouble(pair))
                    .times(new Jet(power, -1.5 * power * inverse, 3.75 * power * inverse * inverse));
            block.beyondDebye.set(k, beyond);
            block.screening.set(k, at(x.value()).of(x));
        }
    }

    /** x·D^(3/2) without the charges' own volume; 0 in a poor solvent. */
    double repulsiveEncounters(int pair) {
        double volume = neutralVolume.applyAsDouble(pair);
        return volume > 0 ? volume * encounters[pair] : 0;
    }

    /** v at this D, with the whole of the charges' volume. */
    double excludedVolume(int pair, double d) {
        return neutralVolume.applyAsDouble(pair)
                + beyondDebye(d).value() * coulombVolume * pathCharge.applyAsDouble(pair);
    }

    /** B = (D/(D + D₁))²: how far a pair's Coulomb term acts as a contact, from 0 within the Debye length to 1 beyond it. */
    private Jet beyondDebye(double d) {
        double inverse = coulombVolume == 0 ? 0 : 1 / (d + debyeVariance);
        double rest = coulombVolume == 0 ? 0 : debyeVariance * inverse * inverse;
        Jet fraction = new Jet(d * inverse, rest, -2 * rest * inverse);
        return fraction.times(fraction);
    }

    /** ln(1 + ax)/x + (1 − a)/(1 + ax), with its derivatives in x. */
    private Jet at(double x) {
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
