package org.gscsweep.kernel.model;

import java.util.Map;
import java.util.Optional;

/**
 * A group with the pKa that it usually has in a disordered protein.
 *
 * @param protonated its charge when it holds its proton
 * @param fixed the charge that the published models give it
 */
record Ionisable(double pKa, double protonated, double fixed) {
    static final Ionisable N_TERMINUS = new Ionisable(8, 1, 1);
    static final Ionisable C_TERMINUS = new Ionisable(3.6, 0, -1);

    private static final Map<String, Ionisable> SIDE_CHAINS = Map.of(
            "ASP", new Ionisable(3.9, 0, -1),
            "GLU", new Ionisable(4.3, 0, -1),
            "CYS", new Ionisable(8.6, 0, 0),
            "TYR", new Ionisable(9.8, 0, 0),
            "LYS", new Ionisable(10.4, 1, 1),
            "ARG", new Ionisable(12.5, 1, 1));

    /** Empty too for a residue that was given another charge, or a pKa, since that is as its user wants it. */
    static Optional<Ionisable> of(Residue residue, ProteinModel model) {
        return Optional.ofNullable(SIDE_CHAINS.get(residue.name()))
                .filter(group -> group.fixed == residue.charge()
                        && model.pKa(residue.letter()).isEmpty());
    }

    /** A neutral residue's λ and σ say nothing of its ion, so it stays neutral. */
    double charge(double ph, Titration titration) {
        return titration == Titration.ALL && fixed != 0 ? inWater(ph) : fixed;
    }

    double error(double ph, Titration titration) {
        return Math.abs(inWater(ph) - charge(ph, titration));
    }

    private double inWater(double ph) {
        return protonated - Residue.deprotonated(pKa, ph);
    }
}
