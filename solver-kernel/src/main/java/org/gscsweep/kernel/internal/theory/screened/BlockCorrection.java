package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.Optional;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.SlabLayout;

/**
 * What blocks miss of a sequence. A pair's screening depends on the monomers between the two, which is not smooth along the
 * chain. So at one state near the minimum the force of every single pair is found, a slab at a time. The blocks' shortfall is
 * then taken to fall as D^(−3/2), like a contact.
 */
final class BlockCorrection implements PairTerm {
    private static final int PAIRS_IN_A_SLAB = 400_000;

    /** What each site's η lacks. */
    final double[] packing;

    /** Of D^(−3/2), for each class. */
    private final double[] weights;

    BlockCorrection(PolymerPlan plan, Calibration calibration, double[] variances, Runnable cancelCheck) {
        // Binding needs all pairs at once, and blocks have it right.
        Calibration ofPairs = calibration.with(Constant.BINDING, 0);
        PairLayout blocks = plan.layout;
        ScreenedSum rough = evaluated(plan, ofPairs, variances);
        weights = new double[variances.length];
        rough.weights(weights);
        Vectors.scale(-1, weights, weights);
        int n = blocks.monomers();
        packing = new double[n];
        Arrays.setAll(packing, site -> -rough.crowding.packing[site]);
        double[] row = new double[n];
        for (int from = 1, to; from < n; from = to) {
            cancelCheck.run();
            to = (int) Math.min(n, Math.sqrt((double) from * from + 2 * PAIRS_IN_A_SLAB));
            SlabLayout slab = new SlabLayout(n, from, to);
            ScreenedSum exact =
                    evaluated(new PolymerPlan(plan.forceField, slab), ofPairs, slab.read(blocks, variances));
            Vectors.addScaled(1, exact.crowding.packing, packing);
            double[] forces = new double[slab.pairs()];
            exact.crowding.takePressures(rough.crowding);
            exact.weights(forces);
            for (int i = from; i < to; i++) {
                System.arraycopy(forces, slab.pairOf(i, 0), row, 0, i);
                blocks.addRow(i, row, weights);
            }
        }
        Arrays.setAll(
                weights, pair -> -weights[pair] / 1.5 * variances[pair] * variances[pair] * Math.sqrt(variances[pair]));
    }

    private static ScreenedSum evaluated(PolymerPlan plan, Calibration calibration, double[] variances) {
        ScreenedSum sum = new ScreenedSum(plan, Couplings.of(plan.forceField), calibration);
        sum.evaluate(variances, Optional.empty());
        return sum;
    }

    @Override
    public void add(PairBlock block) {
        block.scratch.setPower(block.of(weights), block, block.length());
        block.sum.add(block.scratch, block.length());
    }
}
