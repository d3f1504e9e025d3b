package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.screened.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.screened.Constant.CORRELATION;
import static org.gscsweep.kernel.internal.screened.Constant.COULOMB;
import static org.gscsweep.kernel.internal.screened.Constant.DILUTION;
import static org.gscsweep.kernel.internal.screened.Constant.ENDS;
import static org.gscsweep.kernel.internal.screened.Constant.NEAR_CORE;
import static org.gscsweep.kernel.internal.screened.Constant.NEAR_TAIL;
import static org.gscsweep.kernel.internal.screened.Constant.ONSET;
import static org.gscsweep.kernel.internal.screened.Constant.OPEN_CORE;
import static org.gscsweep.kernel.internal.screened.Constant.OPEN_ENDS;
import static org.gscsweep.kernel.internal.screened.Constant.PACKING;
import static org.gscsweep.kernel.internal.screened.Constant.PATCH;
import static org.gscsweep.kernel.internal.screened.Constant.PROMINENCE;
import static org.gscsweep.kernel.internal.screened.Constant.ROD;
import static org.gscsweep.kernel.internal.screened.Constant.SIDES;
import static org.gscsweep.kernel.internal.screened.Constant.STRAIGHTNESS;
import static org.gscsweep.kernel.internal.screened.Constant.STRETCH;
import static org.gscsweep.kernel.internal.screened.Constant.TAIL_SHIELDING;

import java.util.function.IntToDoubleFunction;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;

/** The weight of each term of each pair class that is not in the {@link Backbone}. None depends on the state. */
final class Contacts {
    // z = (1 + 2ν)|cot πν|/π, for the ν = 0.5876 of self-avoiding walks.
    private static final double SCREENING_AMPLITUDE = 0.19554;
    private static final double GAUSSIAN_NORM = Math.pow(2 * Math.PI, 1.5);
    private static final double NEGLIGIBLE_EXPONENT = -25;

    /** Of the probability of overlap. */
    final double[] core;
    /** Of the Lennard-Jones average. */
    final double[] attraction;
    /** Of the probability of overlap, in η. */
    final double[] packing;
    /** x·D^(3/2) for a unit of excluded volume. */
    final double[] encounters;
    /** D₀, of the {@link Backbone}'s Gaussian chain. */
    final double[] ideal;
    /** The mean excluded volume on the path, without the charges' own. */
    final IntToDoubleFunction volume;
    /** That of two unit charges, far beyond the Debye length; 0 if they are not screened. */
    final double coulombVolume;

    /** Z, of the stretch around each site. */
    final double[] stretchCharge;

    final Solvent solvent;
    /** C, by how much the bonds' correlation swells the ideal chain. */
    final double persistence;

    private final PolymerPlan plan;
    private final Calibration k;
    private final double bondVariance;
    private final double correlation;
    private final double logCorrelation;
    private final double[] polarity;
    private final double[] exposure;

    Contacts(PolymerPlan plan, Backbone backbone, Couplings couplings, Calibration calibration) {
        this.plan = plan;
        k = calibration;
        bondVariance = backbone.meanVariance();
        correlation = backbone.meanCorrelation();
        logCorrelation = correlation > 0 ? Math.log(correlation) : Double.NEGATIVE_INFINITY;
        persistence = (1 + correlation) / (1 - correlation);
        double bondLength = Math.sqrt(3 * bondVariance);
        solvent = new Solvent(plan.forceField, couplings, bondLength, k);

        double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
        coulombVolume =
                plan.forceField.isCharged() ? k.of(COULOMB) / (1 + k.of(ROD)) * bjerrum * plan.chargeReach.volume() : 0;
        double scale = Math.sqrt(k.of(CORRELATION) * bondLength) * plan.chargeReach.atContact() * bjerrum;
        stretchCharge = new double[plan.layout.sites()];
        polarity = new double[stretchCharge.length];
        exposure = new double[stretchCharge.length];
        for (int site = 0; site < stretchCharge.length; site++) {
            stretchCharge[site] = plan.stretchCharge(site, k.of(STRETCH));
            double patch = Math.max(0, plan.charge(site) * stretchCharge[site]);
            polarity[site] = scale * patch / (1 + k.of(PATCH) * patch);
            exposure[site] = Math.pow(plan.prominence[site], k.of(PROMINENCE));
        }
        IntToDoubleFunction neutral = plan.pathMean(solvent.volume);
        IntToDoubleFunction polar = plan.squaredPathMean(monomer -> polarity[plan.layout.siteOf(monomer)]);
        volume = pair -> neutral.applyAsDouble(pair) - polar.applyAsDouble(pair);

        int pairs = plan.layout.pairs();
        core = new double[pairs];
        attraction = new double[pairs];
        packing = new double[pairs];
        encounters = new double[pairs];
        ideal = new double[pairs];
        for (Run run : plan.runs) {
            for (int step = 0; step < run.length(); step++) {
                if (plan.separations.resistance[run.start() + step] > 0) {
                    weigh(run.start() + step, run.site(), run.partner() + step * run.partnerStep());
                }
            }
        }
    }

    private void weigh(int pair, int site, int partner) {
        int a = plan.kindOfSite[site];
        int b = plan.kindOfSite[partner];
        double s = plan.separations.resistance[pair];
        double near = 1 / s;
        double tau = solvent.thickness[a][b];
        double legs = (plan.degreeOfSite[site] + plan.degreeOfSite[partner]) / 4.0;
        double ends = plan.separations.ends[pair];
        core[pair] = solvent.core
                * exposure[site]
                * exposure[partner]
                * (1 + (k.of(OPEN_ENDS) + k.of(OPEN_CORE)) * ends)
                * (1 + k.of(NEAR_CORE) * tau * near)
                / ((1 + k.of(CORE_SHIELDING) * legs * tau * tau) * (1 + k.of(STRAIGHTNESS) * (persistence - 1) * near));
        double polar = polarity[site] * polarity[partner];
        attraction[pair] = (1 + k.of(NEAR_TAIL) * tau * near)
                * (1 + k.of(OPEN_ENDS) * ends)
                * (solvent.sticking[a][b] / (1 + k.of(TAIL_SHIELDING) * (legs == 1 ? 1 : Math.sqrt(legs)) * tau)
                        + (polar == 0 ? 0 : polar / solvent.tailVolume[a][b]));
        double crowd = 1 + k.of(SIDES) * plan.separations.sides[pair];
        encounters[pair] = s
                * s
                * crowd
                * crowd
                * crowd
                / (SCREENING_AMPLITUDE * GAUSSIAN_NORM * (crowd + k.of(ONSET) * near) * (1 + k.of(ENDS) * ends));
        double longPath = s * persistence * bondVariance;
        double repulsion = volume.applyAsDouble(pair);
        double bare = repulsion > 0 ? repulsion * encounters[pair] : 0;
        double cube = longPath * longPath * longPath;
        packing[pair] = k.of(PACKING) / 8 * cube / (cube + k.of(DILUTION) * bare * bare);
        double forgotten = s * logCorrelation < NEGLIGIBLE_EXPONENT ? 1 : 1 - Math.exp(s * logCorrelation);
        ideal[pair] = longPath - bondVariance * (persistence * persistence - 1) / 2 * forgotten;
    }
}
