package org.gscsweep.kernel.internal.forcefield;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;

/**
 * The Hamiltonian of Timoshenko and Kuznetsov, "Improved Gaussian self-consistent method", with lengths in ℓ: Gaussian
 * springs and bending, and a {@link Pair} between every two monomers, bonded ones included.
 */
public record BeadForceField(Polymer polymer) implements ForceField {
    /**
     * A hard core at σ, and outside it U⁰·s·((σ/r)¹² − (σ/r)⁶) + l_B q q′ exp(−r/l_D)/r, with no cut-off.
     *
     * @param diameter σ
     * @param stickiness s
     * @param attraction U⁰
     * @param chargeProduct l_B q q′
     * @param debyeLength l_D, which may be infinite
     */
    public record Pair(double diameter, double stickiness, double attraction, double chargeProduct, double debyeLength)
            implements PairPotential {
        @Override
        public double strength() {
            return attraction * stickiness;
        }
    }

    @Override
    public Polymer molecule() {
        return polymer;
    }

    @Override
    public double restLength() {
        return 0;
    }

    @Override
    public Optional<Truncation> truncation() {
        return Optional.empty();
    }

    @Override
    public double attraction() {
        return polymer.attraction();
    }

    @Override
    public double stickiness(int firstKind, int secondKind) {
        return pair(firstKind, secondKind).stickiness();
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
    public Pair pair(int firstKind, int secondKind) {
        Monomer first = polymer.kinds().get(firstKind);
        Monomer second = polymer.kinds().get(secondKind);
        return new Pair(
                first.radius() + second.radius(),
                polymer.pairFactor(first, second),
                polymer.attraction(),
                polymer.bjerrumLength() * first.charge() * second.charge(),
                polymer.debyeLength());
    }
}
