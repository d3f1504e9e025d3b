package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.BINDING;
import static org.gscsweep.kernel.internal.calibration.Constant.BINDING_REACH;
import static org.gscsweep.kernel.internal.calibration.Constant.BOUND_GAP;
import static org.gscsweep.kernel.internal.calibration.Constant.BOUND_PULL;
import static org.gscsweep.kernel.internal.calibration.Constant.BOUND_STICKING;
import static org.gscsweep.kernel.internal.calibration.Constant.LOOP;
import static org.gscsweep.kernel.internal.calibration.Constant.LOOP_CHARGE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.calibration.Calibration;

/**
 * W, the attraction of oppositely charged stretches of an open chain, which spend part of their time bound. How much of it
 * is found from the sequence alone: shares that followed the state would pull the stretches together for good.
 */
final class Binding implements Term {
    // In kT. A stretch is always bound long before this, and the exponential must not overflow.
    private static final double STRONGEST = 60;

    private final LocalChain chain;
    private final double[] charge;
    private final double reach;
    private final int[] positive;
    private final int[] negative;
    /** Of the well between each positive and each negative monomer. */
    private final double[][] depth;

    private final int[][] pairs;

    Binding(
            PolymerPlan plan,
            LocalChain chain,
            Solvent solvent,
            ChargedStretches stretches,
            Couplings couplings,
            Calibration k) {

        this.chain = chain;
        reach = k.of(BINDING_REACH);
        charge = stretches.charge;
        int n = k.of(BINDING) > 0 ? charge.length : 0;
        positive = IntStream.range(0, n).filter(i -> charge[i] > 0).toArray();
        negative = IntStream.range(0, n).filter(i -> charge[i] < 0).toArray();

        double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
        double gap = k.of(BOUND_GAP) * plan.meanDiameter;
        double atGap = bjerrum * Math.exp(-gap / plan.forceField.debyeLength()) / gap;
        double[] closing = new double[n];
        double[] pull = new double[n];
        for (int s = 3; s < n; s++) {
            closing[s] = k.of(BINDING) * Math.pow(1 + s / k.of(LOOP), -1.5);
            pull[s] = k.of(BOUND_PULL) / Math.sqrt(s);
        }
        double[] sticking = new double[n];
        Arrays.setAll(sticking, i -> k.of(BOUND_STICKING) / 2 * solvent.ownStrength[plan.kindOfSite[i]]);
        double stiffening = k.of(LOOP_CHARGE) * bjerrum;

        depth = new double[positive.length][negative.length];
        pairs = new int[positive.length][negative.length];
        for (int a = 0; a < positive.length; a++) {
            int i = positive[a];
            for (int b = 0; b < negative.length; b++) {
                int j = negative[b];
                int s = Math.abs(i - j);
                double energy = attraction(atGap, i, j);
                pairs[a][b] = plan.layout.pairOf(i, j);
                double repulsion = stiffening * s * plan.pathCharge[pairs[a][b]];
                depth[a][b] = closing[s]
                        * (Math.exp(energy) - 1)
                        / (1 + energy)
                        * Math.exp(Math.min(STRONGEST, sticking[i] + sticking[j]) - repulsion);
            }
        }
        Association.bind(depth);
        for (int a = 0; a < positive.length; a++) {
            for (int b = 0; b < negative.length; b++) {
                double energy = attraction(atGap, positive[a], negative[b]);
                depth[a][b] *= (1 + energy) * pull[Math.abs(positive[a] - negative[b])];
            }
        }
    }

    /** β, from the energy of two unit charges at the gap. */
    private double attraction(double atGap, int first, int second) {
        return Math.min(STRONGEST, -atGap * charge[first] * charge[second]);
    }

    /** Each well is 0 in the local chain. */
    @Override
    public double add(double[] variances, double[] slope, double[] curvature) {
        double sum = 0;
        for (int a = 0; a < positive.length; a++) {
            for (int b = 0; b < negative.length; b++) {
                int pair = pairs[a][b];
                double inverse = 1 / (variances[pair] + reach);
                double ratio = (chain.idealVariance(pair) + reach) * inverse;
                double well = depth[a][b] * ratio * Math.sqrt(ratio);
                sum += depth[a][b] - well;
                slope[pair] += 1.5 * well * inverse;
                curvature[pair] -= 3.75 * well * inverse * inverse;
            }
        }
        return sum;
    }
}
