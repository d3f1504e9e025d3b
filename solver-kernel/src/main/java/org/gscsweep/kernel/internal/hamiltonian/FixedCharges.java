package org.gscsweep.kernel.internal.hamiltonian;

import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;

/** Tells a pH at which groups whose charge the model holds fixed would really have another. */
final class FixedCharges {
    // More than the N terminus alone is off by in a buffer at pH 8.
    private static final double LEAST_ERROR = 0.6;
    private static final double LEAST_SHARE = 0.05;

    private FixedCharges() {}

    static boolean areWrong(Protein protein) {
        double charges = IntStream.range(0, protein.size())
                .mapToDouble(i -> Math.abs(protein.charge(i)))
                .sum();
        return protein.untitratedCharge() > Math.max(LEAST_ERROR, LEAST_SHARE * charges);
    }
}
