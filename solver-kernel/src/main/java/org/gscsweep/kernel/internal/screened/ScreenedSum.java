package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES_SLOPE;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP_SLOPE;
import static org.gscsweep.kernel.internal.screened.Constant.CHARGED_VOLUME;
import static org.gscsweep.kernel.internal.screened.Constant.COULOMB;
import static org.gscsweep.kernel.internal.screened.Constant.DEBYE_REACH;
import static org.gscsweep.kernel.internal.screened.Constant.FAR_COULOMB;
import static org.gscsweep.kernel.internal.screened.Constant.LIQUID;
import static org.gscsweep.kernel.internal.screened.Constant.MANY_BODY;
import static org.gscsweep.kernel.internal.screened.Constant.NEAR_COULOMB;
import static org.gscsweep.kernel.internal.screened.Constant.OPEN_ENDS;
import static org.gscsweep.kernel.internal.screened.Constant.ROD;
import static org.gscsweep.kernel.internal.screened.Constant.TAUTNESS;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.beads.Crowding;
import org.gscsweep.kernel.internal.beads.Jet;
import org.gscsweep.kernel.internal.beads.PairConstants;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.pair.CoulombAverage;
import org.gscsweep.kernel.internal.pair.ShortRangeAverages;

/** The free energy without the Gaussian's entropy, and its two derivatives, for one set of couplings and constants. */
final class ScreenedSum {
    final Backbone backbone;
    final Contacts contacts;
    final Crowding crowding;
    final double[] curvature;

    private final PolymerPlan plan;
    private final Calibration k;
    private final Screening screening;
    private final Binding binding;
    private final double coulombWeight;
    private final double coulombFading;
    private final double chargedVolume;
    private final double debyeVariance;
    private final double tautness;

    private final double[] slope;
    private final double[] values = new double[ShortRangeAverages.WIDTH];
    private double crowded;
    private double magnitude;

    ScreenedSum(PolymerPlan plan, Couplings couplings, Calibration calibration) {
        this.plan = plan;
        k = calibration;
        backbone = new Backbone(plan.forceField, couplings, plan.layout);
        contacts = new Contacts(plan, backbone, couplings, k);
        crowding = new Crowding(plan.layout);
        screening = new Screening(k);
        binding = new Binding(plan, contacts, couplings, k);
        slope = new double[plan.layout.pairs()];
        curvature = new double[slope.length];

        coulombWeight = couplings.charges() * k.of(COULOMB);
        coulombFading = k.of(FAR_COULOMB) * Math.sqrt(3 * backbone.meanVariance()) / plan.chargeReach.length();
        chargedVolume = k.of(CHARGED_VOLUME) * contacts.coulombVolume;
        debyeVariance = k.of(DEBYE_REACH) * Math.pow(plan.chargeReach.length(), 2);
        tautness = k.of(TAUTNESS) * backbone.firmness() / Math.pow(backbone.meanVariance(), 3);
    }

    OptionalDouble evaluate(double[] variances) {
        Arrays.fill(crowding.packing, 0);
        double sum = 0;
        magnitude = plan.layout.monomers();
        for (Run run : plan.runs) {
            for (int step = 0; step < run.length(); step++) {
                int pair = run.start() + step;
                slope[pair] = curvature[pair] = 0;
                if (contacts.encounters[pair] > 0) {
                    double term = addPair(run, step, variances[pair]);
                    sum += term;
                    magnitude += Math.abs(term);
                }
            }
        }
        double local = backbone.evaluate(variances, slope, curvature);
        double bound = binding.evaluate(variances, slope, curvature);
        OptionalDouble sites = crowding.finish(this::crowdingAt, curvature);
        if (sites.isEmpty()) {
            return sites;
        }
        crowded = sites.getAsDouble();
        magnitude += Math.abs(local) + Math.abs(bound) + Math.abs(crowded);
        return OptionalDouble.of(sum + local + bound + crowded);
    }

    private Jet crowdingAt(int site, double eta) {
        double liquid = k.of(LIQUID);
        double w = 1 / (eta + liquid);
        Jet lost = new Jet(eta * eta * w, eta * (eta + 2 * liquid) * w * w, 2 * liquid * liquid * w * w * w);
        return Crowding.hardSpheres(eta)
                .plus(new Jet(-4 * eta, -4, 0))
                .times(k.of(MANY_BODY))
                .plus(lost.times(contacts.solvent.unclinging[plan.kindOfSite[site]]));
    }

    /** A run's count multiplies everything here, since a class stands for that many pairs. */
    private double addPair(Run run, int step, double d) {
        int pair = run.start() + step;
        PairConstants.Entry kind = plan.kinds.of(run, step);
        double scale = kind.inverseContactSquared();
        double inverse = 1 / d;
        double z = 0.5 / (d * scale);
        ShortRangeAverages.evaluate(d * scale, values);
        Jet overlap = new Jet(
                        values[OVERLAP],
                        scale * values[OVERLAP_SLOPE],
                        scale * scale * ShortRangeAverages.overlapCurvature(z, values))
                .times(8 * run.count());
        Jet tail = new Jet(
                values[LENNARD_JONES],
                scale * values[LENNARD_JONES_SLOPE],
                scale * scale * ShortRangeAverages.lennardJonesCurvature(z, values));

        double share = contacts.packing[pair];
        crowding.packing[run.site()] += share * overlap.value();
        crowding.packing[run.partner() + step * run.partnerStep()] += share * overlap.value();
        crowding.shareSlope[pair] = share * overlap.slope();
        crowding.shareCurvature[pair] = share * overlap.curvature();

        double power = contacts.encounters[pair] * inverse * Math.sqrt(inverse);
        Jet beyond = beyondDebye(d);
        Jet x = beyond.times(chargedVolume * plan.pathCharge.applyAsDouble(pair))
                .plus(contacts.volume.applyAsDouble(pair))
                .times(new Jet(power, -1.5 * power * inverse, 3.75 * power * inverse * inverse));
        Jet g = screening.at(x.value()).of(x);
        double sum = add(
                pair,
                overlap.times(contacts.core[pair])
                        .plus(tail.times(run.count() * contacts.attraction[pair]))
                        .times(g));

        double s = plan.separations.resistance[pair];
        double excess = d - contacts.ideal[pair];
        if (excess > 0) {
            double fourth = s * s * s * s;
            sum += add(
                    pair,
                    new Jet(excess * excess * excess, 3 * excess * excess, 6 * excess)
                            .times(run.count() * tautness / (fourth * fourth)));
        }
        CoulombAverage average = kind.coulomb();
        if (average != null) {
            double unit = kind.coulombScale();
            average.evaluate(d * unit, values);
            double weight = run.count()
                    * kind.coulombStrength()
                    * coulombWeight
                    * (1 + k.of(NEAR_COULOMB) / s)
                    * (1 + k.of(OPEN_ENDS) * plan.separations.ends[pair])
                    / (1 + coulombFading * Math.sqrt(s));
            sum += add(
                    pair,
                    new Jet(values[0], unit * values[1], unit * unit * values[2])
                            .times(weight)
                            .times(straightened(inverse, contacts.ideal[pair], excess > 0))
                            .times(beyond.times(g.plus(-1)).plus(1)));
        }
        return sum;
    }

    private double add(int pair, Jet term) {
        slope[pair] += term.slope();
        curvature[pair] += term.curvature();
        return term.value();
    }

    /** (D/(D + D₁))²: how far a pair's Coulomb term acts as a contact, from 0 within the Debye length to 1 beyond it. */
    Jet beyondDebye(double d) {
        double inverse = contacts.coulombVolume == 0 ? 0 : 1 / (d + debyeVariance);
        double rest = contacts.coulombVolume == 0 ? 0 : debyeVariance * inverse * inverse;
        Jet fraction = new Jet(d * inverse, rest, -2 * rest * inverse);
        return fraction.times(fraction);
    }

    /** 1/(1 + k(1 − D₀/D)²) for a stretched pair, and 1 for any other. */
    private Jet straightened(double inverse, double ideal, boolean stretched) {
        Jet stretch = new Jet(1 - ideal * inverse, ideal * inverse * inverse, -2 * ideal * inverse * inverse * inverse);
        Jet divisor = stretch.times(stretch).times(stretched ? k.of(ROD) : 0).plus(1);
        double r = 1 / divisor.value();
        return new Jet(r, -r * r, 2 * r * r * r).of(divisor);
    }

    void weights(double[] out) {
        System.arraycopy(slope, 0, out, 0, out.length);
        crowding.addWeights(out);
    }

    double crowded() {
        return crowded;
    }

    double magnitude() {
        return magnitude;
    }
}
