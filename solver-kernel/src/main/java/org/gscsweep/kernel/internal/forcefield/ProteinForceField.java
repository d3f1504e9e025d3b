package org.gscsweep.kernel.internal.forcefield;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;

/** CALVADOS 2, of Tesei and Lindorff-Larsen, Open Research Europe 2:94 (2022), with lengths in nm. */
public final class ProteinForceField implements ForceField {
    // Energies in kJ/mol.
    private static final double GAS_CONSTANT = 8.3145e-3;
    private static final double SPRING = 8033;
    private static final double DEPTH = 0.8368;
    // e²N_A/(4πε₀), in kJ nm/mol.
    private static final double COULOMB_CONSTANT = 138.935458;
    private static final double BOND = 0.38;
    private static final double CUT_OFF = 2;
    private static final double COULOMB_CUT_OFF = 4;
    // Particles in a cubic nanometre at 1 mol/L.
    private static final double MOLAR = 0.602214076;

    private record Bead(double diameter, double stickiness, double charge) {}

    private record Pair(
            double diameter, double strength, double chargeProduct, double debyeLength, Truncation truncation)
            implements PairPotential {
        @Override
        public double energy(double distance) {
            return truncation.energy(this, distance);
        }
    }

    private final Protein protein;
    private final List<Bead> kinds = new ArrayList<>();
    private final int[] kindOf;
    private final double thermal;
    private final double bjerrumLength;
    private final double debyeLength;
    private final Truncation truncation;
    private final boolean charged;

    public ProteinForceField(Protein protein) {
        this.protein = protein;
        double t = protein.temperature();
        double permittivity = 5321 / t + 233.76 - 0.9297 * t + 1.417e-3 * t * t - 8.292e-7 * t * t * t;
        thermal = GAS_CONSTANT * t;
        bjerrumLength = COULOMB_CONSTANT / (permittivity * thermal);
        debyeLength = 1 / Math.sqrt(8 * Math.PI * bjerrumLength * MOLAR * protein.ionicStrength());
        truncation = new Truncation(DEPTH / thermal, CUT_OFF, COULOMB_CUT_OFF);
        kindOf = new int[protein.size()];
        Map<Bead, Integer> numbers = new HashMap<>();
        for (int i = 0; i < kindOf.length; i++) {
            Residue residue = protein.residue(i);
            kindOf[i] = numbers.computeIfAbsent(
                    new Bead(residue.diameter(), residue.stickiness(), protein.charge(i)), bead -> {
                        kinds.add(bead);
                        return kinds.size() - 1;
                    });
        }
        charged = kinds.stream().anyMatch(kind -> kind.charge != 0);
    }

    @Override
    public Protein molecule() {
        return protein;
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public double springConstant(int bond) {
        return SPRING / thermal;
    }

    @Override
    public double restLength() {
        return BOND;
    }

    @Override
    public double stiffness(int monomer) {
        return 0;
    }

    @Override
    public int kinds() {
        return kinds.size();
    }

    @Override
    public int kindOf(int monomer) {
        return kindOf[monomer];
    }

    @Override
    public PairPotential pair(int firstKind, int secondKind) {
        Bead first = kinds.get(firstKind);
        Bead second = kinds.get(secondKind);
        return new Pair(
                (first.diameter + second.diameter) / 2,
                attraction() * stickiness(firstKind, secondKind),
                bjerrumLength * first.charge * second.charge,
                debyeLength,
                truncation);
    }

    @Override
    public Optional<Truncation> truncation() {
        return Optional.of(truncation);
    }

    @Override
    public double attraction() {
        return protein.stickinessScale();
    }

    @Override
    public double stickiness(int firstKind, int secondKind) {
        return 2 * truncation.core() * (kinds.get(firstKind).stickiness + kinds.get(secondKind).stickiness);
    }

    @Override
    public double bjerrumLength() {
        return bjerrumLength;
    }

    @Override
    public double debyeLength() {
        return debyeLength;
    }

    @Override
    public boolean isCharged() {
        return charged;
    }

    @Override
    public Set<Warning> warnings() {
        return Disorder.mayFold(protein) ? Set.of(Warning.HYDROPHOBIC) : Set.of();
    }
}
