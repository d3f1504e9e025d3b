package org.gscsweep.kernel.internal.hamiltonian;

import java.util.Set;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;

/**
 * The Hamiltonian of Timoshenko and Kuznetsov, "Improved Gaussian self-consistent method", with lengths in ℓ: Gaussian
 * springs and bending, and a {@link HardCore} between every two monomers, bonded ones included.
 */
public record BeadForceField(Polymer polymer) implements ForceField {
    public static final String CALIBRATION = "beads-4";

    @Override
    public Polymer molecule() {
        return polymer;
    }

    @Override
    public double restLength(int bond) {
        return 0;
    }

    @Override
    public BondForm bondForm() {
        return BondForm.GAUSSIAN;
    }

    @Override
    public PotentialShape pairForm() {
        return HardCore.FORM;
    }

    @Override
    public String calibration() {
        return CALIBRATION;
    }

    @Override
    public double attraction() {
        return polymer.attraction();
    }

    @Override
    public double stickiness(int firstKind, int secondKind) {
        return polymer.pairFactor(
                polymer.kinds().get(firstKind), polymer.kinds().get(secondKind));
    }

    @Override
    public double bjerrumLength() {
        return polymer.bjerrumLength();
    }

    @Override
    public double debyeLength() {
        return polymer.debyeLength();
    }

    @Override
    public boolean isCharged() {
        return polymer.isCharged();
    }

    @Override
    public Set<Warning> warnings() {
        return Set.of();
    }

    @Override
    public boolean isUniform() {
        return polymer.isUniform();
    }

    @Override
    public Representation representation() {
        return Representation.cheapestFor(polymer);
    }

    @Override
    public double springConstant(int bond) {
        return polymer.springConstant(bond);
    }

    @Override
    public double stiffness(int monomer) {
        return polymer.stiffness(monomer);
    }

    @Override
    public int kinds() {
        return polymer.kinds().size();
    }

    @Override
    public int kindOf(int monomer) {
        return polymer.kindOf(monomer);
    }

    @Override
    public PairPotential pair(int firstKind, int secondKind) {
        return pairWith(firstKind, this, secondKind);
    }

    @Override
    public PairPotential pairWith(int kind, ForceField other, int otherKind) {
        Monomer first = polymer.kinds().get(kind);
        Monomer second = ((BeadForceField) other).polymer.kinds().get(otherKind);
        return new PairPotential(
                first.radius() + second.radius(),
                polymer.attraction() * polymer.pairFactor(first, second),
                polymer.bjerrumLength() * first.charge() * second.charge(),
                polymer.debyeLength());
    }

    @Override
    public boolean bondedPairsInteract() {
        return true;
    }
}
