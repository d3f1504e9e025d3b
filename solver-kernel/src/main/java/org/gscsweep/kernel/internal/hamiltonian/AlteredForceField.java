package org.gscsweep.kernel.internal.hamiltonian;

import java.io.Serializable;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Macromolecule;

/**
 * A force field with the same bonds and hard cores as another, in which a sampler can move where it could not, or which is pulled.
 *
 * @param bending multiplies λ
 * @param pairs multiplies every pair's energy
 * @param glue is then added to every pair's ε
 */
public record AlteredForceField(ForceField original, double bending, double pairs, double glue, double pull)
        implements ForceField, Serializable {
    // Well past the collapse of beads and of proteins.
    private static final double COLLAPSING = 4;

    public static ForceField weakened(ForceField original, double bending, double pairs) {
        return bending == 1 && pairs == 1
                ? original
                : new AlteredForceField(original, bending, pairs, 0, original.pull());
    }

    public static ForceField pulled(ForceField original, double force) {
        return force == 0 ? original : new AlteredForceField(original, 1, 1, 0, force);
    }

    /** Flexible, and in a poor solvent. A soft core must stay, and with it the rest of its pair's energy. */
    public static ForceField collapsing(ForceField original) {
        return new AlteredForceField(original, 0, original.pairForm().hasSoftCore() ? 1 : 0, COLLAPSING, 0);
    }

    @Override
    public double stiffness(int monomer) {
        return bending * original.stiffness(monomer);
    }

    @Override
    public PairPotential pair(int firstKind, int secondKind) {
        return altered(original.pair(firstKind, secondKind));
    }

    @Override
    public PairPotential pairWith(int kind, ForceField other, int otherKind) {
        return altered(original.pairWith(kind, other, otherKind));
    }

    private PairPotential altered(PairPotential pair) {
        return new PairPotential(
                pair.diameter(), pairs * pair.strength() + glue, pairs * pair.chargeProduct(), pair.debyeLength());
    }

    @Override
    public PotentialShape pairForm() {
        return original.pairForm().timesCore(pairs);
    }

    @Override
    public double attraction() {
        return 1;
    }

    @Override
    public double stickiness(int firstKind, int secondKind) {
        return pair(firstKind, secondKind).strength();
    }

    @Override
    public double bjerrumLength() {
        return pairs * original.bjerrumLength();
    }

    @Override
    public Macromolecule molecule() {
        return original.molecule();
    }

    @Override
    public boolean isUniform() {
        return original.isUniform() && pull == 0;
    }

    @Override
    public double springConstant(int bond) {
        return original.springConstant(bond);
    }

    @Override
    public double restLength(int bond) {
        return original.restLength(bond);
    }

    @Override
    public BondForm bondForm() {
        return original.bondForm();
    }

    @Override
    public int kinds() {
        return original.kinds();
    }

    @Override
    public int kindOf(int monomer) {
        return original.kindOf(monomer);
    }

    @Override
    public double debyeLength() {
        return original.debyeLength();
    }

    @Override
    public boolean isCharged() {
        return original.isCharged();
    }

    @Override
    public Set<Warning> warnings() {
        return original.warnings();
    }

    @Override
    public String calibration() {
        return original.calibration();
    }

    @Override
    public boolean bondedPairsInteract() {
        return original.bondedPairsInteract();
    }
}
