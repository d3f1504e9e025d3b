package org.gscsweep.kernel.internal.validity;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.forcefield.ChargePatches;
import org.gscsweep.kernel.internal.forcefield.ProteinForceField;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Protein;

/** Where the screened theory of a protein leaves Monte Carlo. docs/proteins.md gives the evidence. */
public final class ProteinRange implements Validity {
    // In kT.
    private static final double STRONGEST_PATCHES = 8;

    // The calibration has only a handful of longer ones, and those are noisy.
    private static final int LONGEST = 600;
    private static final double LEAST_DIAMETER = 0.4;
    private static final double MOST_DIAMETER = 0.72;
    private static final double MOST_CHARGE = 3;
    // The calibration has only bonds of 0.38 nm. Between these the theory stays within 4% in R_g².
    private static final double SHORTEST_BOND = 0.28;
    private static final double LONGEST_BOND = 0.56;
    // Of a stretch, its net charge squared over its length. Beyond this the theory swells a chain too much at low salt.
    private static final double MOST_REPULSION = 80;
    private static final double COLDEST = 265;
    private static final double HOTTEST = 385;
    private static final double LEAST_STRENGTH = -2.5;
    private static final double MOST_STRENGTH = 2.5;

    private final ProteinForceField forceField;
    private final Protein protein;
    private final Predicate<PairStatistics> isOpenCoil;

    public ProteinRange(ProteinForceField forceField, Predicate<PairStatistics> isOpenCoil) {
        this.forceField = forceField;
        this.isOpenCoil = isOpenCoil;
        protein = forceField.molecule();
    }

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(forceField.warnings());
        if (ChargePatches.strongestBinding(forceField) > STRONGEST_PATCHES) {
            warnings.add(Warning.CHARGE_PATCHES);
        }
        if (!isOpenCoil.test(state)) {
            warnings.add(Warning.NEAR_COLLAPSE);
        }
        if (protein.size() > LONGEST
                || protein.temperature() < COLDEST
                || protein.temperature() > HOTTEST
                || forceField.meanStrength() < LEAST_STRENGTH
                || forceField.meanStrength() > MOST_STRENGTH
                || IntStream.range(0, protein.size()).anyMatch(i -> isUnusual(i) || startsAPolyelectrolyte(i))) {
            warnings.add(Warning.UNCALIBRATED);
        }
        return warnings;
    }

    private boolean isUnusual(int index) {
        double diameter = protein.residue(index).diameter();
        double bond = protein.model().bondLength(protein.residue(index).letter());
        return bond < SHORTEST_BOND
                || bond > LONGEST_BOND
                || diameter < LEAST_DIAMETER
                || diameter > MOST_DIAMETER
                || Math.abs(protein.charge(index)) > MOST_CHARGE;
    }

    private boolean startsAPolyelectrolyte(int start) {
        double charge = 0;
        for (int end = start; end < protein.size(); end++) {
            charge += protein.charge(end);
            if (charge * charge > MOST_REPULSION * (end + 1 - start)) {
                return true;
            }
        }
        return false;
    }
}
