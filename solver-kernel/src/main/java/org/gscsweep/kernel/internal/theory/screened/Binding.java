package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.BINDING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BINDING_REACH;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BOUND_GAP;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BOUND_PULL;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BOUND_STICKING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.LOOP;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.LOOP_CHARGE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;

/**
 * W, the attraction of oppositely charged stretches of an open chain, which spend part of their time bound. How much of it
 * is found from the sequence alone: shares that followed the state would pull the stretches together for good.
 */
final class Binding implements PairTerm {
    // In kT. A stretch is always bound long before this, and the exponential must not overflow.
    private static final double STRONGEST = 60;

    private final double[] ideal;
    private final double reach;

    /** Of the well of each pair class; empty if there is none. */
    private final double[] depths;

    Binding(
            PolymerPlan plan,
            LocalChain chain,
            Solvent solvent,
            ChargedStretches stretches,
            Couplings couplings,
            Calibration k) {
        ideal = chain.idealVariances();
        reach = k.of(BINDING_REACH);
        depths = k.of(BINDING) > 0 ? new Wells(plan, solvent, stretches.charge, couplings, k).depths() : new double[0];
    }

    /** Between each monomer of a positive stretch and each of a negative one. */
    private static final class Wells {
        private final PairLayout layout;
        private final double[] charge;
        private final int[] positive;
        private final int[] negative;
        private final double atGap;

        // By the number of bonds between the two.
        private final double[] closing;
        private final double[] pull;
        private final double[] stiffening;

        private final double[] sticking;
        private final double[] chargeBefore;

        Wells(PolymerPlan plan, Solvent solvent, double[] charge, Couplings couplings, Calibration k) {
            this.charge = charge;
            layout = plan.layout;
            int n = charge.length;
            positive = IntStream.range(0, n).filter(i -> charge[i] > 0).toArray();
            negative = IntStream.range(0, n).filter(i -> charge[i] < 0).toArray();
            double bjerrum = couplings.charges() * plan.forceField.bjerrumLength();
            double gap = k.of(BOUND_GAP) * plan.nodes.meanDiameter;
            atGap = bjerrum * Math.exp(-gap / plan.forceField.debyeLength()) / gap;
            closing = new double[n];
            pull = new double[n];
            stiffening = new double[n];
            for (int s = 3; s < n; s++) {
                double loop = 1 + s / k.of(LOOP);
                closing[s] = k.of(BINDING) / (loop * Math.sqrt(loop));
                pull[s] = k.of(BOUND_PULL) / Math.sqrt(s);
                stiffening[s] = k.of(LOOP_CHARGE) * bjerrum * s / ((s + 1.0) * (s + 1));
            }
            sticking = new double[n];
            Arrays.setAll(sticking, i -> k.of(BOUND_STICKING) / 2 * solvent.ownStrength[plan.nodes.kind[i]]);
            chargeBefore = new double[n + 1];
            Arrays.setAll(chargeBefore, i -> i == 0 ? 0 : chargeBefore[i - 1] + plan.nodes.charge[i - 1]);
        }

        double[] depths() {
            if (positive.length == 0 || negative.length == 0) {
                return new double[0];
            }
            double[][] bound = Arrays.stream(positive).mapToObj(this::constants).toArray(double[][]::new);
            Association.bind(bound);
            double[] depths = new double[layout.pairs()];
            double[] row = new double[charge.length];
            for (int i = 0, a = 0, b = 0; i < charge.length; i++) {
                Arrays.fill(row, 0, i, 0);
                if (charge[i] > 0) {
                    for (int earlier = 0; earlier < b; earlier++) {
                        row[negative[earlier]] = depth(bound[a][earlier], i, negative[earlier]);
                    }
                    a++;
                } else if (charge[i] < 0) {
                    for (int earlier = 0; earlier < a; earlier++) {
                        row[positive[earlier]] = depth(bound[earlier][b], i, positive[earlier]);
                    }
                    b++;
                } else {
                    continue;
                }
                layout.addRow(i, row, depths);
            }
            return depths;
        }

        /** K with each negative monomer. */
        private double[] constants(int i) {
            double[] constants = new double[negative.length];
            for (int b = 0; b < constants.length; b++) {
                int j = negative[b];
                int s = Math.abs(i - j);
                double energy = attraction(i, j);
                double between = chargeBefore[Math.max(i, j) + 1] - chargeBefore[Math.min(i, j)];
                double together = sticking[i] + sticking[j];
                constants[b] = closing[s]
                        * (Math.exp(energy) - 1)
                        / (1 + energy)
                        * Math.exp((together < STRONGEST ? together : STRONGEST) - stiffening[s] * between * between);
            }
            return constants;
        }

        private double depth(double share, int later, int earlier) {
            return share * (1 + attraction(later, earlier)) * pull[later - earlier];
        }

        /** β. */
        private double attraction(int first, int second) {
            double energy = -atGap * charge[first] * charge[second];
            return energy < STRONGEST ? energy : STRONGEST;
        }
    }

    /** Each well is 0 in the local chain. */
    @Override
    public void add(PairBlock block) {
        if (depths.length > 0) {
            fillWells(block.variance, block.of(ideal), block.scratch, block.length());
            block.sum.addScaled(block.of(depths), block.scratch, block.length());
        }
    }

    private void fillWells(double[] variance, double[] idealVariance, Jets out, int length) {
        double width = reach;
        double[] well = out.value;
        double[] slope = out.slope;
        double[] inverse = out.curvature;
        for (int k = 0; k < length; k++) {
            inverse[k] = 1 / (variance[k] + width);
        }
        for (int k = 0; k < length; k++) {
            double ratio = (idealVariance[k] + width) * inverse[k];
            well[k] = ratio * Math.sqrt(ratio);
        }
        for (int k = 0; k < length; k++) {
            slope[k] = 1.5 * well[k] * inverse[k];
        }
        for (int k = 0; k < length; k++) {
            inverse[k] *= -2.5 * slope[k];
        }
        for (int k = 0; k < length; k++) {
            well[k] = 1 - well[k];
        }
    }
}
