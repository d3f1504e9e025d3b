package org.gscsweep.kernel.internal.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Water;

/** A protein's model in its solvent, with energies in kT and lengths in nm. */
public final class ProteinForceField implements ForceField {
    // Charged amino acids are all within a tenth of this.
    private static final double CHARGED_DIAMETER = 0.6;

    private record Bead(double diameter, double stickiness, double charge) {}

    private final Protein protein;
    private final List<Bead> kinds = new ArrayList<>();
    private final int[] kindOf;
    private final double thermal;
    private final double bjerrumLength;
    private final double debyeLength;
    private final AshbaughHatch pairForm;
    private final boolean charged;

    public ProteinForceField(Protein protein) {
        this.protein = protein;
        Water water = new Water(protein.temperature(), protein.ionicStrength());
        thermal = water.thermalEnergy();
        bjerrumLength = water.bjerrumLength();
        debyeLength = water.debyeLength();
        ProteinModel.PairForm form = protein.model().pairForm();
        pairForm = new AshbaughHatch(form.depth() / thermal, form.cutOff(), form.coulombCutOff(), CHARGED_DIAMETER);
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
        return protein.model().springConstant() / thermal;
    }

    @Override
    public double restLength(int bond) {
        return protein.bondLength(bond);
    }

    @Override
    public BondForm bondForm() {
        return BondForm.FIRM;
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
        return pairWith(firstKind, this, secondKind);
    }

    @Override
    public PairPotential pairWith(int kind, ForceField other, int otherKind) {
        Bead first = kinds.get(kind);
        Bead second = ((ProteinForceField) other).kinds.get(otherKind);
        return new PairPotential(
                (first.diameter + second.diameter) / 2,
                attraction() * stickiness(first, second),
                bjerrumLength * first.charge * second.charge,
                debyeLength);
    }

    @Override
    public PotentialShape pairForm() {
        return pairForm;
    }

    @Override
    public String calibration() {
        return protein.model().calibration();
    }

    @Override
    public double attraction() {
        return protein.stickinessScale();
    }

    @Override
    public double stickiness(int firstKind, int secondKind) {
        return stickiness(kinds.get(firstKind), kinds.get(secondKind));
    }

    private double stickiness(Bead first, Bead second) {
        return 2 * pairForm.core() * (first.stickiness + second.stickiness);
    }

    /** The mean over the residues of ε with one of their own kind. */
    public double meanStrength() {
        return Arrays.stream(kindOf)
                .mapToDouble(kind -> pair(kind, kind).strength())
                .average()
                .orElseThrow();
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
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        if (Disorder.mayFold(protein)) {
            warnings.add(Warning.HYDROPHOBIC);
        }
        if (FixedCharges.areWrong(protein)) {
            warnings.add(Warning.UNTITRATED);
        }
        return Collections.unmodifiableSet(warnings);
    }

    @Override
    public boolean bondedPairsInteract() {
        return false;
    }
}
