package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.BRANCHES;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CLOSURE;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.NEAR_CORE;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.NEAR_TAIL;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.OPEN_CORE;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.OPEN_ENDS;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.PROMINENCE;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.SIDES;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.STRAIGHTNESS;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.TAIL_SHIELDING;

import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;

/**
 * g·(w_c·O + w_a·L): the core and the attraction of a distant pair, as far as the rest of the chain leaves them. The factors
 * have these reasons:
 *
 * <ul>
 *   <li>J: a few firm bonds close a loop less often than a Gaussian does.
 *   <li>G: without it, charges that lengthen the bonds would unshield the attraction, and could shrink a globule. A protein's
 *       bonds keep their length, and it fits less well with G.
 *   <li>Ū: neighbours stick along with a contact only if they are sticky too.
 *   <li>χ: a monomer that clusters with its own kind shows less core to one that does not. Without it, the loops of a micelle
 *       would keep its core from forming.
 *   <li>p: runs of charge attract whatever they can polarise, to second order in l_B for weak charges and to first order for
 *       strong ones. Charges of one sign only ever repel.
 * </ul>
 */
final class Contact implements PairTerm {
    private final double[] core;
    private final double[] attraction;

    Contact(PolymerPlan plan, LocalChain chain, Solvent solvent, ChargedStretches stretches, Calibration k) {
        core = coreWeights(plan, chain, solvent, k);
        attraction = attractionWeights(plan, chain, solvent, stretches.polarity, k);
    }

    /** w_c. */
    private static double[] coreWeights(PolymerPlan plan, LocalChain chain, Solvent solvent, Calibration k) {
        NodeMonomers nodes = plan.nodes;
        PolymerPlan.OfPair inStrands =
                nodes.new Mixture(site -> Math.pow(nodes.prominence[site], k.of(PROMINENCE))).weight(solvent.repulsion);
        double perBond = 1 / chain.bondLength();
        double ofEnds = k.of(OPEN_ENDS) + k.of(OPEN_CORE);
        double[] crowded = nodes.means(site -> k.of(Constant.PACKING) / 8 * solvent.pressure[nodes.kind[site]]);
        double nearby = k.of(NEAR_CORE);
        double shielding = k.of(CORE_SHIELDING);
        double straightness = k.of(STRAIGHTNESS) * (chain.persistence() - 1);
        double closure = k.of(CLOSURE) * chain.firmness();
        double sides = k.of(SIDES);
        double branches = k.of(BRANCHES);
        return plan.weightsOfDistantPairs((pair, node, partner) -> {
            double s = plan.separations.resistance[pair];
            double tau = nodes.contact(node, partner) * perBond;
            double legs = legs(nodes, node, partner);
            double beside = sides * plan.separations.sides[pair];
            return inStrands.of(pair, node, partner)
                            * (1 + ofEnds * plan.separations.ends[pair])
                            * (s + nearby * tau)
                            * s
                            * s
                            / ((s + straightness) * (s * s + closure))
                            * (beside == 0 ? 1 : 1 - branches * beside / (1 + beside))
                            * (legs == 1 ? 1 : (1 + shielding * tau * tau) / (1 + shielding * legs * tau * tau))
                    + crowded[node]
                    + crowded[partner];
        });
    }

    /** w_a. */
    private static double[] attractionWeights(
            PolymerPlan plan, LocalChain chain, Solvent solvent, double[] polarityOfSite, Calibration k) {
        NodeMonomers nodes = plan.nodes;
        PolymerPlan.OfPair inStrands = nodes.new Mixture(site -> 1).weight(solvent.attraction);
        double[] polarity = nodes.means(site -> polarityOfSite[site]);
        double perBond = 1 / chain.bondLength();
        double ofEnds = k.of(OPEN_ENDS);
        double nearby = k.of(NEAR_TAIL);
        double shielding = k.of(TAIL_SHIELDING);
        double closure = k.of(CLOSURE) * chain.firmness();
        return plan.weightsOfDistantPairs((pair, node, partner) -> {
            double s = plan.separations.resistance[pair];
            double contact = nodes.contact(node, partner);
            double tau = contact * perBond;
            double legs = legs(nodes, node, partner);
            double polar = polarity[node] * polarity[partner];
            return (s + nearby * tau)
                    * s
                    / (s * s + closure)
                    * (1 + ofEnds * plan.separations.ends[pair])
                    * (inStrands.of(pair, node, partner)
                                    * (legs == 1 ? 1 : (1 + shielding * tau) / (1 + shielding * Math.sqrt(legs) * tau))
                            + (polar == 0 ? 0 : polar / (Solvent.TAIL_VOLUME * contact * contact * contact)));
        });
    }

    /** m, which is 1 for two monomers within strands. */
    private static double legs(NodeMonomers nodes, int node, int partner) {
        return (nodes.degree[node] + nodes.degree[partner]) / 4.0;
    }

    @Override
    public void add(PairBlock block) {
        int length = block.length();
        block.scratch.clear(length);
        block.scratch.addScaled(block.of(core), block.overlap, length);
        block.scratch.addScaled(block.of(attraction), block.tail, length);
        block.sum.addProduct(block.scratch, block.screening, length);
    }

    /** The repulsion alone. */
    void addCore(PairBlock block) {
        block.scratch.clear(block.length());
        block.scratch.addScaled(block.of(core), block.overlap, block.length());
        block.sum.addProduct(block.scratch, block.screening, block.length());
    }
}
