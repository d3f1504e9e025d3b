package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.TAUTNESS;

import org.gscsweep.kernel.internal.theory.calibration.Calibration;

/** T = k·F·(D − D₀)³/(D_b³ s⁸) for D &gt; D₀: the cost of stretching a path towards its contour length. */
final class Tautness implements PairTerm {
    private final double[] ideal;
    /** Empty if there is no such cost. */
    private final double[] weights;

    Tautness(PolymerPlan plan, LocalChain chain, Calibration k) {
        ideal = chain.idealVariances();
        double strength = k.of(TAUTNESS) * chain.firmness();
        weights = strength == 0
                ? new double[0]
                : plan.weightsOfDistantPairs((pair, site, partner) -> {
                    double s = plan.separations.resistance[pair];
                    double fourth = s * s * s * s;
                    double bond = chain.bondVariance(pair);
                    return strength / (fourth * fourth * bond * bond * bond);
                });
    }

    @Override
    public void add(PairBlock block) {
        if (weights.length > 0) {
            cubeExcess(block.variance, block.of(ideal), block.scratch, block.length());
            block.sum.addScaled(block.of(weights), block.scratch, block.length());
        }
    }

    private static void cubeExcess(double[] variance, double[] ideal, Jets out, int length) {
        double[] cube = out.value;
        double[] slope = out.slope;
        double[] sixfold = out.curvature;
        for (int k = 0; k < length; k++) {
            sixfold[k] = variance[k] - ideal[k];
        }
        for (int k = 0; k < length; k++) {
            sixfold[k] = 3 * (sixfold[k] + Math.abs(sixfold[k]));
        }
        for (int k = 0; k < length; k++) {
            slope[k] = sixfold[k] * sixfold[k] * (1.0 / 12);
        }
        for (int k = 0; k < length; k++) {
            cube[k] = slope[k] * sixfold[k] * (1.0 / 18);
        }
    }
}
