package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.calibration.Constant.NEAR_CORE;
import static org.gscsweep.kernel.internal.calibration.Constant.NEAR_TAIL;
import static org.gscsweep.kernel.internal.calibration.Constant.OPEN_CORE;
import static org.gscsweep.kernel.internal.calibration.Constant.OPEN_ENDS;
import static org.gscsweep.kernel.internal.calibration.Constant.PROMINENCE;
import static org.gscsweep.kernel.internal.calibration.Constant.STRAIGHTNESS;
import static org.gscsweep.kernel.internal.calibration.Constant.TAIL_SHIELDING;

import java.util.Arrays;
import org.gscsweep.kernel.internal.calibration.Calibration;

/** g·(w_c·O + w_a·L): the core and the attraction of a distant pair, as far as the rest of the chain leaves them. */
final class Contact implements PairTerm {
    private final double[] core;
    private final double[] attraction;

    Contact(PolymerPlan plan, LocalChain chain, Solvent solvent, ChargedStretches stretches, Calibration k) {
        core = coreWeights(plan, chain.persistence(), solvent, k);
        attraction = attractionWeights(plan, solvent, stretches.polarity, k);
    }

    /** w_c. */
    private static double[] coreWeights(PolymerPlan plan, double persistence, Solvent solvent, Calibration k) {
        double[] exposure = Arrays.stream(plan.prominence)
                .map(ratio -> Math.pow(ratio, k.of(PROMINENCE)))
                .toArray();
        return plan.weightsOfDistantPairs((pair, site, partner) -> {
            double near = 1 / plan.separations.resistance[pair];
            double tau = solvent.thickness[plan.kindOfSite[site]][plan.kindOfSite[partner]];
            return solvent.core
                    * exposure[site]
                    * exposure[partner]
                    * (1 + (k.of(OPEN_ENDS) + k.of(OPEN_CORE)) * plan.separations.ends[pair])
                    * (1 + k.of(NEAR_CORE) * tau * near)
                    / ((1 + k.of(CORE_SHIELDING) * legs(plan, site, partner) * tau * tau)
                            * (1 + k.of(STRAIGHTNESS) * (persistence - 1) * near));
        });
    }

    /** w_a. */
    private static double[] attractionWeights(PolymerPlan plan, Solvent solvent, double[] polarity, Calibration k) {
        return plan.weightsOfDistantPairs((pair, site, partner) -> {
            int a = plan.kindOfSite[site];
            int b = plan.kindOfSite[partner];
            double near = 1 / plan.separations.resistance[pair];
            double tau = solvent.thickness[a][b];
            double legs = legs(plan, site, partner);
            double polar = polarity[site] * polarity[partner];
            return (1 + k.of(NEAR_TAIL) * tau * near)
                    * (1 + k.of(OPEN_ENDS) * plan.separations.ends[pair])
                    * (solvent.sticking[a][b] / (1 + k.of(TAIL_SHIELDING) * (legs == 1 ? 1 : Math.sqrt(legs)) * tau)
                            + (polar == 0 ? 0 : polar / solvent.tailVolume[a][b]));
        });
    }

    /** m, which is 1 for two monomers within strands. */
    private static double legs(PolymerPlan plan, int site, int partner) {
        return (plan.degreeOfSite[site] + plan.degreeOfSite[partner]) / 4.0;
    }

    @Override
    public void add(PairBlock block) {
        int length = block.length();
        block.scratch.clear(length);
        block.scratch.addScaled(block.of(core), block.overlap, length);
        block.scratch.addScaled(block.of(attraction), block.tail, length);
        block.sum.addProduct(block.scratch, block.screening, length);
    }
}
