package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.screened.Constant.CLINGING;
import static org.gscsweep.kernel.internal.screened.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.screened.Constant.TAIL_SHIELDING;
import static org.gscsweep.kernel.internal.screened.Constant.UNCLINGING;

import org.gscsweep.kernel.internal.forcefield.BeadForceField;

/** What a contact between two kinds of monomer is worth, once their neighbours along the chain have shielded it. */
final class Solvent {
    // Over σ³: the volume of the core, and minus the integral of the Lennard-Jones tail for ε = 1.
    private static final double CORE_VOLUME = 4 * Math.PI / 3;
    private static final double TAIL_VOLUME = 8 * Math.PI / 9;
    // The Mayer function's term in ε², over its term in ε.
    private static final double SECOND_ORDER = 2.0 / 35;

    /** τ, the hard core over the length of a bond. */
    final double[][] thickness;
    /** ε to second order. */
    final double[][] sticking;
    /** The excluded volume, without the charges'. */
    final double[][] volume;
    /** Minus the integral of the tail for ε = 1. */
    final double[][] tailVolume;
    /** For each kind, the coefficient of η²/(η + η₀). */
    final double[] unclinging;

    Solvent(BeadForceField beads, Couplings couplings, double bondLength, Calibration k) {
        int kinds = beads.kinds();
        thickness = new double[kinds][kinds];
        sticking = new double[kinds][kinds];
        volume = new double[kinds][kinds];
        tailVolume = new double[kinds][kinds];
        unclinging = new double[kinds];
        for (int a = 0; a < kinds; a++) {
            for (int b = 0; b < kinds; b++) {
                Interaction pair = couplings.between(beads, a, b);
                double tau = pair.diameter() / bondLength;
                double cube = pair.diameter() * pair.diameter() * pair.diameter();
                double secondOrder = k.of(CLINGING) * SECOND_ORDER * pair.strength() * pair.strength();
                double bareTail = 1 / (1 + k.of(TAIL_SHIELDING) * tau);
                thickness[a][b] = tau;
                sticking[a][b] = pair.strength() + secondOrder;
                tailVolume[a][b] = TAIL_VOLUME * cube;
                volume[a][b] = CORE_VOLUME * cube / (1 + k.of(CORE_SHIELDING) * tau * tau)
                        - tailVolume[a][b] * sticking[a][b] * bareTail;
                if (a == b) {
                    unclinging[a] = k.of(UNCLINGING) * 4 * TAIL_VOLUME / CORE_VOLUME * secondOrder * bareTail;
                }
            }
        }
    }
}
