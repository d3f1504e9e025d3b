package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.DILUTION;
import static org.gscsweep.kernel.internal.calibration.Constant.LIQUID;
import static org.gscsweep.kernel.internal.calibration.Constant.MANY_BODY;
import static org.gscsweep.kernel.internal.calibration.Constant.PACKING;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.meanfield.Crowding;
import org.gscsweep.kernel.internal.meanfield.Jet;

/** Σ Φ(η): the hard spheres' virial terms beyond the second, and the attraction that a dense liquid loses. */
final class ManyBody implements PairTerm {
    final Crowding crowding;

    private final double[] shares;
    private final int[] kindOfSite;
    private final double[] unclinging;
    private final double strength;
    private final double liquid;

    ManyBody(PolymerPlan plan, LocalChain chain, Solvent solvent, Screening screening, Calibration k) {
        crowding = new Crowding(plan.layout);
        kindOfSite = plan.kindOfSite;
        unclinging = solvent.unclinging;
        strength = k.of(MANY_BODY);
        liquid = k.of(LIQUID);
        double persistence = chain.persistence();
        shares = plan.overDistantPairs((pair, site, partner) -> {
            double longPath = plan.separations.resistance[pair] * persistence * chain.bondVariance(pair);
            double cube = longPath * longPath * longPath;
            double bare = screening.repulsiveEncounters(pair);
            return k.of(PACKING) / 8 * cube / (cube + k.of(DILUTION) * bare * bare);
        });
    }

    void start() {
        Arrays.fill(crowding.packing, 0);
    }

    /** Only gathers η, since Φ needs every pair of a monomer. */
    @Override
    public void add(PairBlock block) {
        Run run = block.run();
        for (int k = 0; k < block.length(); k++) {
            int pair = block.pair(k);
            Jet share = block.overlap.get(k).times(shares[pair]);
            crowding.packing[run.site()] += share.value();
            crowding.packing[run.partner() + k * run.partnerStep()] += share.value();
            crowding.shareSlope[pair] = share.slope();
            crowding.shareCurvature[pair] = share.curvature();
        }
    }

    /** See {@link Crowding#finish}. */
    OptionalDouble finish(double[] curvature) {
        return crowding.finish(this::atSite, curvature);
    }

    private Jet atSite(int site, double eta) {
        double w = 1 / (eta + liquid);
        Jet lost = new Jet(eta * eta * w, eta * (eta + 2 * liquid) * w * w, 2 * liquid * liquid * w * w * w);
        return Crowding.hardSpheres(eta)
                .plus(new Jet(-4 * eta, -4, 0))
                .times(strength)
                .plus(lost.times(unclinging[kindOfSite[site]]));
    }
}
