package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.CORRELATION;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.PATCH;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.STRETCH;

import org.gscsweep.kernel.internal.theory.calibration.Calibration;

/** What the charges near each site add up to. Neither quantity depends on the state. */
final class ChargedStretches {
    /** Z, the charge of the stretch around a site. */
    final double[] charge;
    /** p, by which runs of like charges attract whatever they polarise. */
    final double[] polarity;

    ChargedStretches(PolymerPlan plan, LocalChain chain, Couplings couplings, Calibration k) {
        double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
        double scale = Math.sqrt(k.of(CORRELATION) * chain.bondLength()) * plan.chargeReach.atContact() * bjerrum;
        // Strong charges are polarised as far as they can be, and their attraction is then linear in l_B.
        scale /= Math.sqrt(1 + bjerrum / plan.nodes.meanDiameter);
        double net = 0;
        double gross = 0;
        for (int site = 0; site < plan.layout.sites(); site++) {
            net += plan.layout.siteCount(site) * plan.nodes.charge[site];
            gross += plan.layout.siteCount(site) * Math.abs(plan.nodes.charge[site]);
        }
        // Charges of one sign have nothing to polarise, but a few of the other will do.
        scale *= gross == 0 ? 0 : Math.sqrt(Math.max(0, 1 - Math.pow(net / gross, 8)));
        charge = new double[plan.layout.sites()];
        polarity = new double[charge.length];
        for (int site = 0; site < charge.length; site++) {
            charge[site] = plan.stretchCharge(site, k.of(STRETCH));
            double patch = Math.max(0, plan.nodes.charge[site] * charge[site]);
            polarity[site] = scale * patch / (1 + k.of(PATCH) * patch);
        }
    }
}
