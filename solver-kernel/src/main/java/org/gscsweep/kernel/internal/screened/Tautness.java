package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.TAUTNESS;

import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.meanfield.Jet;

/** T = k·F·(D − D₀)³/(D_b³ s⁸) for D &gt; D₀: the cost of stretching a path towards its contour length. */
final class Tautness implements PairTerm {
    private final PolymerPlan plan;
    private final LocalChain chain;
    private final double strength;

    Tautness(PolymerPlan plan, LocalChain chain, Calibration k) {
        this.plan = plan;
        this.chain = chain;
        strength = k.of(TAUTNESS) * chain.firmness() / Math.pow(chain.meanVariance(), 3);
    }

    @Override
    public void add(PairBlock block) {
        double weight = block.run().count() * strength;
        for (int k = 0; k < block.length(); k++) {
            int pair = block.pair(k);
            double excess = block.variance(k) - chain.idealVariance(pair);
            if (excess > 0) {
                double s = plan.separations.resistance[pair];
                double fourth = s * s * s * s;
                double bond = plan.relativeBondVariance.applyAsDouble(pair);
                block.sum.add(
                        k,
                        new Jet(excess * excess * excess, 3 * excess * excess, 6 * excess)
                                .times(weight / (fourth * fourth * bond * bond * bond)));
            }
        }
    }
}
