package org.gscsweep.kernel.internal.forcefield;

import java.util.Map;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;

/** Tells a pH at which groups whose charge the model holds fixed would really have another. */
final class FixedCharges {
    /** A group of the usual pKa, which has this charge when it holds its proton, and one less without. */
    private record Ionisable(double pKa, double protonated, double inTheModel) {
        double errorAt(double ph) {
            return Math.abs(protonated - 1 / (1 + StrictMath.pow(10, pKa - ph)) - inTheModel);
        }
    }

    private static final Map<String, Ionisable> SIDE_CHAINS = Map.of(
            "ASP", new Ionisable(3.9, 0, -1),
            "GLU", new Ionisable(4.3, 0, -1),
            "CYS", new Ionisable(8.6, 0, 0),
            "TYR", new Ionisable(9.8, 0, 0),
            "LYS", new Ionisable(10.4, 1, 1),
            "ARG", new Ionisable(12.5, 1, 1));
    private static final Ionisable N_TERMINUS = new Ionisable(8, 1, 1);
    private static final Ionisable C_TERMINUS = new Ionisable(3.6, 0, -1);

    // More than the N terminus alone is off by in a buffer at pH 8.
    private static final double LEAST_ERROR = 0.6;
    private static final double LEAST_SHARE = 0.05;

    private FixedCharges() {}

    static boolean areWrong(Protein protein) {
        double ph = protein.ph();
        Termini ends = protein.termini();
        double error = (ends == Termini.BOTH || ends == Termini.N ? N_TERMINUS.errorAt(ph) : 0)
                + (ends == Termini.BOTH || ends == Termini.C ? C_TERMINUS.errorAt(ph) : 0);
        double charges = 0;
        for (int i = 0; i < protein.size(); i++) {
            Residue residue = protein.residue(i);
            Ionisable group = SIDE_CHAINS.get(residue.name());
            charges += Math.abs(protein.charge(i));
            // A residue that was given another charge, or a pKa, is as its user wants it.
            if (group != null
                    && residue.charge() == group.inTheModel
                    && protein.model().pKa(residue.letter()).isEmpty()) {
                error += group.errorAt(ph);
            }
        }
        return error > Math.max(LEAST_ERROR, LEAST_SHARE * charges);
    }
}
