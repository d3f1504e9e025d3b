package org.gscsweep.kernel.model;

import java.util.List;

/**
 * A kind of amino acid, as one bead. Those named HIS, SEP and TPO take their charge from the pH, and not from here.
 *
 * @param name of three letters
 * @param mass in daltons
 * @param stickiness λ
 * @param diameter σ, in nm
 */
public record Residue(char letter, String name, double mass, double stickiness, double diameter, double charge) {
    /**
     * Those of Tesei and Lindorff-Larsen, Open Research Europe 2:94 (2022), with phosphoserine B and phosphothreonine O
     * from Rauh, Hedemark, Tesei and Lindorff-Larsen, bioRxiv (2025).
     */
    public static final List<Residue> CALVADOS_2 = List.of(
            new Residue('A', "ALA", 71.07, 0.274329796904, 0.504, 0),
            new Residue('C', "CYS", 103.14, 0.561543509914, 0.548, 0),
            new Residue('D', "ASP", 115.09, 0.041604048061, 0.558, -1),
            new Residue('E', "GLU", 129.11, 0.000693546096, 0.592, -1),
            new Residue('F', "PHE", 147.18, 0.867235898206, 0.636, 0),
            new Residue('G', "GLY", 57.05, 0.705884373367, 0.45, 0),
            new Residue('H', "HIS", 137.14, 0.466366729056, 0.608, 0),
            new Residue('I', "ILE", 113.16, 0.542362361067, 0.618, 0),
            new Residue('K', "LYS", 128.17, 0.179021173899, 0.636, 1),
            new Residue('L', "LEU", 113.16, 0.644000500778, 0.618, 0),
            new Residue('M', "MET", 131.2, 0.530848113434, 0.618, 0),
            new Residue('N', "ASN", 114.1, 0.425585900979, 0.568, 0),
            new Residue('P', "PRO", 97.12, 0.359312657636, 0.556, 0),
            new Residue('Q', "GLN", 128.13, 0.393431855106, 0.602, 0),
            new Residue('R', "ARG", 156.19, 0.730762476752, 0.656, 1),
            new Residue('S', "SER", 87.08, 0.462541681161, 0.518, 0),
            new Residue('T', "THR", 101.11, 0.371316297627, 0.562, 0),
            new Residue('V', "VAL", 99.13, 0.208376960817, 0.586, 0),
            new Residue('W', "TRP", 186.22, 0.989376474037, 0.678, 0),
            new Residue('Y', "TYR", 163.18, 0.977461144934, 0.646, 0),
            new Residue('B', "SEP", 165.04, 0.0925, 0.601, -1),
            new Residue('O', "TPO", 179.07, 0.0013, 0.635, -1));

    public Residue {
        Checks.positive("a residue's mass", mass);
        Checks.finite("a residue's stickiness", stickiness);
        Checks.within("a residue's diameter in nm", diameter, 0.1, 1.5);
        Checks.finite("a residue's charge", charge);
    }

    public double chargeAt(double ph) {
        return switch (name) {
            case "HIS" -> 1 - deprotonated(6, ph);
            case "SEP" -> -1 - deprotonated(6.01, ph);
            case "TPO" -> -1 - deprotonated(6.3, ph);
            default -> charge;
        };
    }

    static double deprotonated(double pKa, double ph) {
        return 1 / (1 + StrictMath.pow(10, pKa - ph));
    }
}
