package org.gscsweep.kernel.internal.theory.screened;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.freeenergy.Sensitivity.Part;
import org.gscsweep.kernel.internal.theory.meanfield.Crowding;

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
    private final Map<Part, PairTerm> parts = new EnumMap<>(Part.class);

    private final PairBlock block;
    private final double[] slope;
    private double crowded;
    private double magnitude;

    ScreenedSum(PolymerPlan plan, Couplings couplings, Calibration k) {
        this.plan = plan;
        chain = new LocalChain(plan, couplings, k);
        Solvent solvent = new Solvent(plan, couplings, chain, k);
        ChargedStretches stretches = new ChargedStretches(plan, chain, couplings, k);
        screening = new Screening(plan, solvent, stretches, couplings, k);
        manyBody = new ManyBody(plan, chain, solvent, screening, k);
        Contact contact = new Contact(plan, chain, solvent, stretches, k);
        Coulomb coulomb = new Coulomb(plan, chain, couplings, k);
        Binding binding = new Binding(plan, chain, solvent, stretches, couplings, k);
        pairTerms = List.of(contact, new Tautness(plan, chain, k), coulomb, binding, manyBody);
        parts.put(Part.CONTACT, contact);
        parts.put(Part.CORE, contact::addCore);
        parts.put(Part.COULOMB, coulomb);
        parts.put(Part.BINDING, binding);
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

    /** At the variances of the last evaluation. */
    Map<Part, Double> workOfParts(double[] variances, double[] change) {
        Map<Part, Double> work = new EnumMap<>(Part.class);

        for (int first = 0; first < variances.length; first += block.length()) {
            block.moveTo(first, variances);
            screening.screen(block);
            parts.forEach((part, term) -> {
                block.sum.clear(block.length());
                term.add(block);
                double[] moved = block.of(change);
                double net = 0;
                double gross = 0;
                for (int k = 0; k < block.length(); k++) {
                    net += block.sum.slope[k] * moved[k];
                    gross += Math.abs(block.sum.slope[k] * moved[k]);
                }
                work.merge(part, net, Double::sum);
                work.merge(Part.GROSS_COULOMB, part == Part.COULOMB ? gross : 0, Double::sum);
            });
        }

        return work;
    }

    double crowded() {
        return crowded;
    }

    double magnitude() {
        return magnitude;
    }
}
