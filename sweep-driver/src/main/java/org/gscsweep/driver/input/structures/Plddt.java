package org.gscsweep.driver.input.structures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.util.MathArrays;

/** A prediction's confidence in each residue, which files keep where a crystal has its B-factors. Those mean the opposite. */
final class Plddt {
    static final double CONFIDENT = 70;

    // In nm.
    private static final double NEIGHBOURHOOD = 1.2;
    // Of the values with how buried a residue is. It is about 0.6 for pLDDT, and −0.5 for B-factors.
    private static final double LIKE_B_FACTORS = -0.2;
    private static final double LIKE_PLDDT = 0.2;

    private Plddt() {}

    /**
     * From 0 to 100, for each observed residue. Throws {@link IllegalArgumentException} unless the file is a prediction.
     *
     * @param hasOwnPae whether a PAE lies beside it under its own name
     * @param isVouchedFor whether the user says that it is one, or names a PAE for it
     */
    static double[] of(ProteinChain chain, AtomicModel.Origin origin, boolean hasOwnPae, boolean isVouchedFor) {
        double[] values = chain.residues.stream()
                .mapToDouble(residue -> residue.alpha().bFactor())
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (origin == AtomicModel.Origin.EXPERIMENT) {
            throw refusal("it is no prediction, so its B-factors do not tell the domains");
        }
        boolean isConstant = range.getMin() == range.getMax() && origin != AtomicModel.Origin.PREDICTION;
        if (!(range.getMin() >= 0 && range.getMax() > 0 && range.getMax() <= 100) || isConstant) {
            throw refusal("it holds no pLDDT from which to find the domains");
        }
        double correlation = correlation(values, burial(chain));
        boolean isPrediction =
                origin == AtomicModel.Origin.PREDICTION || hasOwnPae || isWrittenByResidue(chain.residues);
        if (correlation < LIKE_B_FACTORS || !(isPrediction || correlation > LIKE_PLDDT)) {
            throw refusal(
                    "its B-factor column does not look like a prediction's pLDDT, from which the domains are found");
        }
        if (!isPrediction && !isVouchedFor) {
            throw new IllegalArgumentException("its B-factor column behaves as pLDDT does, but the file does not say"
                    + " that it is a prediction; if it is one, set domains=auto, and if not, give the domains, as in"
                    + " domains=6-82,95-172");
        }
        return range.getMax() <= 1 ? MathArrays.scale(100, values) : values;
    }

    /** Whether each residue has one value for all of its atoms, and the values differ along the chain. */
    static boolean isWrittenByResidue(List<ObservedResidue> residues) {
        return residues.stream().allMatch(ObservedResidue::hasOneBFactor)
                && residues.stream()
                                .mapToDouble(residue -> residue.alpha().bFactor())
                                .distinct()
                                .count()
                        > 1;
    }

    /** On either scale, from 0 to 1 or to 100. */
    static boolean isUnsure(ObservedResidue residue) {
        double value = residue.alpha().bFactor();
        return value > 0 && (value <= 1 ? 100 * value : value) < CONFIDENT;
    }

    private static IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(cause + "; give them, as in domains=6-82,95-172");
    }

    private static double[] burial(ProteinChain chain) {
        return chain.residues.stream()
                .mapToDouble(own -> (double) chain.residues.stream()
                        .filter(other -> own.alpha().distanceTo(other.alpha()) < NEIGHBOURHOOD)
                        .count())
                .toArray();
    }

    /** NaN if either is constant. */
    private static double correlation(double[] one, double[] other) {
        return MathArrays.cosAngle(centred(one), centred(other));
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
