package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.BULK;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BURIAL;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CLINGING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CORE_SHIELDING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.DEMIXING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.PACKING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.TAIL_SHIELDING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.UNCLINGING;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;

/** What a contact between two kinds of monomer is worth, once their neighbours along the chain have shielded it. */
final class Solvent {
    // Over σ³: the volume of the core, and minus the integral of the Lennard-Jones tail for ε = 1.
    private static final double CORE_VOLUME = 4 * Math.PI / 3;
    static final double TAIL_VOLUME = 8 * Math.PI / 9;

    private static final int SUMMED = 20;

    // What is left of them once the cores have swollen it, at the theta point.
    private static final double SWOLLEN = 2.0 / 3;

    /** w_c of two monomers within strands, far apart along the chain. */
    final double[][] repulsion;

    /** For each kind, ε with itself. */
    final double[] ownStrength;
    /** Their w_a, without the charges'. */
    final double[][] attraction;
    /** The excluded volume, without the charges'. */
    final double[][] volume;

    /** For each kind, the coefficient of η²/(1 + η). */
    final double[] unclinging;

    /** For each kind, Φ′ in a coil. It acts there as a part of the core, and so is screened with that. */
    final double[] pressure;

    /** The share of an overlap that counts in η. */
    final double[][] mixing;

    Solvent(PolymerPlan plan, Couplings couplings, LocalChain chain, Calibration k) {
        ForceField forceField = plan.forceField;
        double bondLength = chain.bondLength();
        int kinds = forceField.kinds();
        DoubleFunction<PotentialShape.MayerVolumes> volumes =
                couplings.pairForm(forceField).mayerVolumes();
        double core = volumes.apply(forceField.pair(0, 0).diameter()).core();
        repulsion = new double[kinds][kinds];
        attraction = new double[kinds][kinds];
        volume = new double[kinds][kinds];
        mixing = new double[kinds][kinds];
        ownStrength = new double[kinds];
        Arrays.setAll(ownStrength, a -> couplings.between(forceField, a, a).strength());
        double[][] pulls = pulls(forceField, couplings);
        double[][] around = plan.surroundings.aroundContacts(pulls);
        double[] clustering = plan.surroundings.withNeighbours(pulls);
        double[][] secondOrders = new double[kinds][kinds];
        for (int a = 0; a < kinds; a++) {
            for (int b = 0; b <= a; b++) {
                PairPotential pair = couplings.between(forceField, a, b);
                double tau = pair.diameter() / bondLength;
                double cube = pair.diameter() * pair.diameter() * pair.diameter();
                PotentialShape.MayerVolumes mayer = volumes.apply(pair.diameter());
                double firstOrder = mayer.first() * pair.strength();
                double secondOrder = mayer.second() * pair.strength() * pair.strength();
                if (firstOrder < 0 && repels(forceField, a, b)) {
                    // A repulsion saturates, and must not turn round.
                    secondOrder /= 1 - 2 * secondOrder / firstOrder;
                }
                secondOrder += (k.of(CLINGING) - 1) * mayer.second() * pulls[a][b] * around[a][b];
                double barrier = coulombBarrier(forceField, pair);
                double admitted = 1 / (1 + Math.max(0, barrier));
                double bareTail = (barrier < 0 ? 1 - barrier : admitted)
                        * Math.pow(tau, k.of(BULK))
                        / (1 + k.of(TAIL_SHIELDING) * tau);
                double wells = (clustering[a] - clustering[b]) / 4;
                double contrast = wells * wells;
                repulsion[a][b] = repulsion[b][a] =
                        admitted * core / (1 + k.of(CORE_SHIELDING) * tau * tau) / (1 + k.of(BURIAL) * contrast);
                attraction[a][b] = attraction[b][a] = (firstOrder + secondOrder) * bareTail;
                volume[a][b] = volume[b][a] = cube * (CORE_VOLUME * repulsion[a][b] - TAIL_VOLUME * attraction[a][b]);
                mixing[a][b] = mixing[b][a] = 1 / (1 + k.of(DEMIXING) * contrast);
                secondOrders[a][b] = secondOrders[b][a] = secondOrder * bareTail;
            }
        }
        unclinging = plan.surroundings.withNeighbours(secondOrders);
        Vectors.scale(k.of(UNCLINGING) * 4 * TAIL_VOLUME / CORE_VOLUME, unclinging, unclinging);
        double inACoil = k.of(PACKING) * overlapsInAStrand(plan.nodes.meanDiameter, chain);
        pressure = new double[kinds];
        Arrays.setAll(pressure, a -> ManyBody.excess(inACoil, unclinging[a]).slope());
        for (int a = 0; a < kinds; a++) {
            for (int b = 0; b < kinds; b++) {
                double diameter = forceField.pair(a, b).diameter();
                volume[a][b] +=
                        CORE_VOLUME * diameter * diameter * diameter * k.of(PACKING) / 8 * (pressure[a] + pressure[b]);
            }
        }
    }

    /**
     * V, the Coulomb energy at the edge of a contact, which makes contacts of like charges rarer. Without it, charges that
     * lengthen the bonds would unshield the attraction, and could shrink the polymer. Firm bonds have no such fault.
     */
    private static double coulombBarrier(ForceField forceField, PairPotential pair) {
        if (forceField.bondForm() == BondForm.FIRM) {
            return 0;
        }
        return pair.coulombAt(PairPotential.CONTACT_RANGE * pair.diameter());
    }

    /** By the polymer's own ε, since a difference about ε = 0 is no repulsion. */
    private static boolean repels(ForceField forceField, int a, int b) {
        return forceField.pair(a, b).strength() < 0;
    }

    /** ε, or 0 for a repulsion, which brings no neighbours along. */
    private static double[][] pulls(ForceField forceField, Couplings couplings) {
        double[][] pulls = new double[forceField.kinds()][forceField.kinds()];
        for (int a = 0; a < pulls.length; a++) {
            for (int b = 0; b <= a; b++) {
                pulls[a][b] = pulls[b][a] = repels(forceField, a, b)
                        ? 0
                        : couplings.between(forceField, a, b).strength();
            }
        }
        return pulls;
    }

    /** Σ O/8 over a monomer's distant pairs in an endless local chain. The last term stands for all the later ones. */
    private static double overlapsInAStrand(double diameter, LocalChain chain) {
        double sum = 0;
        for (int s = 3; s <= SUMMED; s++) {
            sum += Math.pow(2 * Math.PI * chain.idealVariance(s, chain.meanVariance()) / (diameter * diameter), -1.5)
                    * (s < SUMMED ? 1 : 0.5 + 2 * SUMMED);
        }
        double overlaps = SWOLLEN * 2 * CORE_VOLUME / 8 * sum;
        return overlaps / (1 + overlaps);
    }
}
