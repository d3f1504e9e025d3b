package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.BULK;
import static org.gscsweep.kernel.internal.calibration.Constant.CLINGING;
import static org.gscsweep.kernel.internal.calibration.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.calibration.Constant.TAIL_SHIELDING;
import static org.gscsweep.kernel.internal.calibration.Constant.UNCLINGING;

import java.util.function.DoubleFunction;
import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.forcefield.PairForm;
import org.gscsweep.kernel.internal.forcefield.PairPotential;

/** What a contact between two kinds of monomer is worth, once their neighbours along the chain have shielded it. */
final class Solvent {
    // Over σ³: the volume of the core, and minus the integral of the Lennard-Jones tail for ε = 1.
    private static final double CORE_VOLUME = 4 * Math.PI / 3;
    private static final double TAIL_VOLUME = 8 * Math.PI / 9;

    /** τ, the hard core over the length of a bond. */
    final double[][] thickness;
    /** The volume of the core, over that of a hard one. */
    final double core;

    /** For each kind, ε with itself. */
    final double[] ownStrength;
    /** ε to second order, times the power of τ. */
    final double[][] sticking;
    /** The excluded volume, without the charges'. */
    final double[][] volume;
    /** Minus the integral of the tail for ε = 1. */
    final double[][] tailVolume;
    /** For each kind, the coefficient of η²/(η + η₀). */
    final double[] unclinging;

    Solvent(ForceField forceField, Couplings couplings, double bondLength, Calibration k) {
        int kinds = forceField.kinds();
        DoubleFunction<PairForm.MayerVolumes> volumes =
                couplings.pairForm(forceField).mayerVolumes();
        core = volumes.apply(forceField.pair(0, 0).diameter()).core();
        thickness = new double[kinds][kinds];
        sticking = new double[kinds][kinds];
        volume = new double[kinds][kinds];
        tailVolume = new double[kinds][kinds];
        unclinging = new double[kinds];
        ownStrength = new double[kinds];
        for (int a = 0; a < kinds; a++) {
            for (int b = 0; b <= a; b++) {
                PairPotential pair = couplings.between(forceField, a, b);
                double tau = pair.diameter() / bondLength;
                double cube = pair.diameter() * pair.diameter() * pair.diameter();
                PairForm.MayerVolumes mayer = volumes.apply(pair.diameter());
                double firstOrder = mayer.first() * pair.strength();
                double secondOrder = k.of(CLINGING) * mayer.second() * pair.strength() * pair.strength();
                if (firstOrder < 0 && forceField.pair(a, b).strength() < 0) {
                    // A repulsion saturates, and must not turn round. A difference about ε = 0 is no repulsion.
                    secondOrder /= 1 - 2 * secondOrder / firstOrder;
                }
                double bareTail = 1 / (1 + k.of(TAIL_SHIELDING) * tau);
                double bulk = Math.pow(tau, k.of(BULK));
                thickness[a][b] = thickness[b][a] = tau;
                sticking[a][b] = sticking[b][a] = (firstOrder + secondOrder) * bulk;
                tailVolume[a][b] = tailVolume[b][a] = TAIL_VOLUME * cube;
                volume[a][b] = volume[b][a] = core * CORE_VOLUME * cube / (1 + k.of(CORE_SHIELDING) * tau * tau)
                        - tailVolume[a][b] * sticking[a][b] * bareTail;
                if (a == b) {
                    ownStrength[a] = pair.strength();
                    unclinging[a] = k.of(UNCLINGING) * 4 * TAIL_VOLUME / CORE_VOLUME * secondOrder * bulk * bareTail;
                }
            }
        }
    }
}
