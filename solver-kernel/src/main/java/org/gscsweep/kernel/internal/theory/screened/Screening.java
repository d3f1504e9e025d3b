package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.COULOMB;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CROSSOVER;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.DEBYE_REACH;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.ENDS;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.FADING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.ONSET;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.SIDES;

import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;

/**
 * g(x), the share of a contact that the rest of the chain leaves. It is 1 at x = 0, and x·g tends to ln x, which makes
 * a pair's energy free of scale. In a poor solvent, where x &lt; 0, it returns to 1.
 */
final class Screening {
    // z = (1 + 2ν)|cot πν|/π, for the ν = 0.5876 of self-avoiding walks.
    private static final double AMPLITUDE = 0.19554;
    private static final double GAUSSIAN_NORM = Math.pow(2 * Math.PI, 1.5);

    private final double[] pathCharge;
    /** v, without the charges' own. */
    private final double[] neutralVolume;
    /** x·D^(3/2)/v. */
    private final double[] encounters;
    /** Of two unit charges, far beyond the Debye length; 0 if they are not screened. */
    private final double coulombVolume;

    /** Their volume as it counts in x, where it has no onset. */
    private final double[] chargedVolume;

    private final double debyeVariance;
    // Of a block.
    private final Jets beyondDebye;
    private final Jets volume;
    private final Jets argument;

    private final Separations separations;
    private final double onset;
    private final double ends;
    private final double a;
    private final double fading;

    Screening(PolymerPlan plan, Solvent solvent, ChargedStretches stretches, Couplings couplings, Calibration k) {
        a = k.of(CROSSOVER);
        fading = k.of(FADING);
        pathCharge = plan.pathCharge;

        double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
        coulombVolume = plan.forceField.isCharged()
                ? k.of(COULOMB) / (1 + Coulomb.ROD) * bjerrum * plan.chargeReach.volume()
                : 0;

        debyeVariance = k.of(DEBYE_REACH) * Math.pow(plan.chargeReach.length(), 2);

        neutralVolume = plan.pathMeans.ofPairsOfKinds(solvent.volume);
        Vectors.addScaled(
                -1, plan.pathMeans.squared(monomer -> stretches.polarity[plan.layout.siteOf(monomer)]), neutralVolume);
        beyondDebye = new Jets(PairBlock.capacityFor(plan));
        volume = new Jets(PairBlock.capacityFor(plan));
        argument = new Jets(PairBlock.capacityFor(plan));
        double sides = k.of(SIDES);

        onset = k.of(ONSET);
        ends = k.of(ENDS);
        separations = plan.separations;
        chargedVolume = coulombVolume == 0
                ? new double[0]
                : plan.overDistantPairs((pair, site, partner) -> {
                    double mass = plan.separations.resistance[pair] * (1 + sides * plan.separations.sides[pair]);
                    return coulombVolume * pathCharge[pair] * (mass + onset) / mass;
                });
        encounters = plan.overDistantPairs((pair, site, partner) -> {
            // The f arms of a star have f^(3/2) blobs in contact, after Daoud and Cotton.
            double arms = 1 + sides * separations.hubs[pair];
            return encounters(pair, 1 + sides * separations.sides[pair]) / (arms == 1 ? 1 : arms * Math.sqrt(arms));
        });
    }

    /** Fills in the block's g. */
    void screen(PairBlock block) {
        int length = block.length();
        volume.clear(length);
        System.arraycopy(neutralVolume, block.start(), volume.value, 0, length);
        if (coulombVolume != 0) {
            fillBeyondDebye(block.variance, beyondDebye, length);
            volume.addScaled(block.of(chargedVolume), beyondDebye, length);
        }
        block.scratch.setPower(block.of(encounters), block, length);
        argument.clear(length);
        argument.addProduct(volume, block.scratch, length);
        fillShares(argument.value, block.screening, length);
        block.screening.compose(argument, length);
    }

    /** B = (D/(D + D₁))²: how far a pair's Coulomb term acts as a contact, from 0 within the Debye length to 1 beyond it. */
    private void fillBeyondDebye(double[] d, Jets out, int length) {
        double reach = debyeVariance;
        double[] u = out.value;
        double[] slope = out.slope;
        double[] curvature = out.curvature;
        for (int k = 0; k < length; k++) {
            u[k] = 1 / (d[k] + reach);
        }
        for (int k = 0; k < length; k++) {
            slope[k] = 2 * reach * u[k] * u[k] * u[k];
        }
        for (int k = 0; k < length; k++) {
            curvature[k] = slope[k] * u[k] * (reach - 2 * d[k]);
        }
        Jets.multiply(d, slope, length);
        Jets.multiply(d, u, length);
        Jets.multiply(u, u, length);
    }

    /** x·D^(3/2) for a lone strand, without the charges' own volume; 0 in a poor solvent. */
    double repulsiveEncounters(int pair) {
        double volume = neutralVolume[pair];
        return volume > 0 ? volume * encounters(pair, 1) : 0;
    }

    /** x·D^(3/2)/v where the path has y times its own mass, and no hub. */
    private double encounters(int pair, double crowd) {
        double s = separations.resistance[pair];
        double mass = s * crowd;
        return mass * mass * mass / (AMPLITUDE * GAUSSIAN_NORM * (mass + onset) * (1 + ends * separations.ends[pair]));
    }

    /** v at this D, with the whole of the charges' volume. */
    double excludedVolume(int pair, double d) {
        double fraction = coulombVolume == 0 ? 0 : d / (d + debyeVariance);
        return neutralVolume[pair] + fraction * fraction * coulombVolume * pathCharge[pair];
    }

    private void fillShares(double[] arguments, Jets out, int length) {
        for (int k = 0; k < length; k++) {
            out.set(k, at(arguments[k]));
        }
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
