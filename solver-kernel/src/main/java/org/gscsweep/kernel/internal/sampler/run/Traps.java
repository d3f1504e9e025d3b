package org.gscsweep.kernel.internal.sampler.run;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.AlteredForceField;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;

/** How likely a polymer's forces are to hold a run in one state, and how far they must be weakened to free it. */
final class Traps implements Serializable {
    // A pair strength ε of this many kT can trap monomers with hard cores.
    private static final double TRAPPING_STRENGTH = 2.5;
    // A mean ε of this many kT can trap monomers with soft cores.
    private static final double TRAPPING_SOFT_STRENGTH = 1.2;
    // Two oppositely charged stretches that bind by this many kT can stay bound for a whole run.
    private static final double TRAPPING_PATCHES = 10;
    // Below this share of the trapping strengths, a run moves freely.
    private static final double FREE_SHARE = 0.7;
    // Two folded domains let go of each other when the pairs' energy is multiplied by this.
    private static final double UNBINDING = 0.5;
    // A chain counts as stiff when its stiffness λ exceeds this multiple of κ.
    private static final double STIFF = 2;
    // Below this share of the attraction at which a stiff chain jumps, its globule has no weight.
    private static final double NEAR_THE_JUMP = 0.75;

    private final ForceField forceField;
    // The attraction, in units of that which can trap a run.
    private final double sticking;
    // The strongest binding of two charged stretches, in kT.
    private final double binding;

    Traps(ForceField forceField) {
        this.forceField = forceField;
        sticking = sticking(forceField);
        binding = ChargePatches.strongestBinding(forceField);
    }

    private static double sticking(ForceField forceField) {
        int kinds = forceField.kinds();
        // A few sticky hard beads can lock a chain, but soft ones slip past each other, so only their mean counts.
        return forceField.pairForm().hasSoftCore()
                ? IntStream.range(0, forceField.topology().size())
                                .map(forceField::kindOf)
                                .mapToDouble(kind -> forceField.pair(kind, kind).strength())
                                .average()
                                .orElseThrow()
                        / TRAPPING_SOFT_STRENGTH
                : IntStream.range(0, kinds * kinds)
                                .mapToDouble(k ->
                                        forceField.pair(k / kinds, k % kinds).strength())
                                .max()
                                .orElseThrow()
                        / TRAPPING_STRENGTH;
    }

    boolean byAttraction() {
        return sticking > 1;
    }

    boolean byAttractionOrCharges() {
        return byAttraction() || binding / TRAPPING_PATCHES > 1;
    }

    /** Domains start as their structure has them, and many weak contacts may hold them so. */
    boolean byDomains() {
        return forceField.fold().filter(fold -> fold.domainCount() > 1).isPresent();
    }

    /** The rule comes from chains of 12 to 30: to bend into a globule costs each monomer in proportion to λ N^(−2/3). */
    boolean byAJump() {
        int n = forceField.topology().size();
        double stiffness =
                IntStream.range(0, n).mapToDouble(forceField::stiffness).max().orElseThrow()
                        / forceField.springConstant(0);
        return stiffness > STIFF
                && sticking
                        > Math.max(
                                1,
                                NEAR_THE_JUMP * (flexibleCollapse() + 1.7 * stiffness * StrictMath.pow(n, -2.0 / 3)));
    }

    /**
     * The factor on the pairs' energy that brings it to about the collapse point of a flexible chain. A ladder that ends there
     * crosses no jump, and near one it stays where both the coil and the globule have weight.
     */
    double melting() {
        double collapse = flexibleCollapse();
        return Math.min(
                byDomains() ? UNBINDING : 1,
                Math.min(collapse / Math.max(collapse, sticking), FREE_SHARE * TRAPPING_PATCHES / binding));
    }

    /** The polymer with forces so weak that it is a coil. */
    ForceField asACoil() {
        return AlteredForceField.weakened(forceField, 1, FREE_SHARE * melting());
    }

    /** The attraction at which a flexible chain of this size collapses, in units of that which can trap a run. */
    private double flexibleCollapse() {
        return forceField.pairForm().hasSoftCore()
                ? FREE_SHARE
                : 0.6 + 2.7 / Math.sqrt(forceField.topology().size());
    }
}
