package org.gscsweep.kernel.internal.screened;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.meanfield.Crowding;

/**
 * A_local + Σ_pairs [contact + T + Q + W] + Σ Φ: the free energy without the Gaussian's entropy, and its two
 * derivatives, for one set of couplings and constants.
 */
final class ScreenedSum {
    final LocalChain chain;
    final Screening screening;
    final Crowding crowding;
    final double[] curvature;

    private final PolymerPlan plan;
    private final ManyBody manyBody;
    private final List<PairTerm> pairTerms;

    private final PairBlock block;
    private final double[] slope;
    private double crowded;
    private double magnitude;

    ScreenedSum(PolymerPlan plan, Couplings couplings, Calibration k) {
        this.plan = plan;
        chain = new LocalChain(plan, couplings);
        Solvent solvent = new Solvent(plan.forceField, couplings, chain.bondLength(), k);
        ChargedStretches stretches = new ChargedStretches(plan, chain, couplings, k);
        screening = new Screening(plan, solvent, stretches, couplings, k);
        manyBody = new ManyBody(plan, chain, solvent, screening, k);
        pairTerms = List.of(
                new Contact(plan, chain, solvent, stretches, k),
                new Tautness(plan, chain, k),
                new Coulomb(plan, chain, couplings, k),
                new Binding(plan, chain, solvent, stretches, couplings, k),
                manyBody);
        crowding = manyBody.crowding;
        block = new PairBlock(plan);
        slope = new double[plan.layout.pairs()];
        curvature = new double[slope.length];
    }

    OptionalDouble evaluate(double[] variances, Optional<BlockCorrection> correction) {
        manyBody.start();
        correction.ifPresent(
                lacking -> System.arraycopy(lacking.packing, 0, crowding.packing, 0, lacking.packing.length));
        magnitude = plan.layout.monomers();
        double sum = 0;
        for (int first = 0; first < variances.length; first += block.length()) {
            sum += sumOfBlock(first, variances, correction);
        }
        sum += counted(chain.add(variances, slope, curvature));
        OptionalDouble sites = manyBody.finish(curvature);
        if (sites.isEmpty()) {
            return sites;
        }
        crowded = sites.getAsDouble();
        return OptionalDouble.of(sum + counted(crowded));
    }

    private double sumOfBlock(int first, double[] variances, Optional<BlockCorrection> correction) {
        block.moveTo(first, variances);
        screening.screen(block);
        for (PairTerm term : pairTerms) {
            term.add(block);
        }
        correction.ifPresent(term -> term.add(block));
        System.arraycopy(block.sum.slope, 0, slope, first, block.length());
        System.arraycopy(block.sum.curvature, 0, curvature, first, block.length());
        double sum = 0;
        double size = 0;
        for (int k = 0; k < block.length(); k++) {
            sum += block.sum.value[k];
            size += Math.abs(block.sum.value[k]);
        }
        magnitude += size;
        return sum;
    }

    private double counted(double term) {
        magnitude += Math.abs(term);
        return term;
    }

    void weights(double[] out) {
        System.arraycopy(slope, 0, out, 0, out.length);
        crowding.addWeights(out);
    }

    double crowded() {
        return crowded;
    }

    double magnitude() {
        return magnitude;
    }
}
