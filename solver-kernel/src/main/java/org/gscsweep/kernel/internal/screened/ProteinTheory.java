package org.gscsweep.kernel.internal.screened;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.beads.ChargePatches;
import org.gscsweep.kernel.internal.forcefield.ProteinForceField;
import org.gscsweep.kernel.internal.freeenergy.Functional;
import org.gscsweep.kernel.internal.freeenergy.Landscape;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;

/** The screened theory of a disordered protein. docs/proteins.md gives the evidence for its limits. */
public final class ProteinTheory implements Theory {
    // In kT.
    private static final double WEAK_BINDING = 12;
    private static final double STRONGEST_PATCHES = 8;
    // The mean ε at which a long chain collapses is about twice this.
    private static final double WEAK_STICKING = 0.8;
    // η over `packing`, to which it is proportional. Neighbours along the chain alone give about 0.2.
    private static final double DILUTE = 0.35;
    // ⟨r²⟩ between two residues of a globule in nm², for each N^(2/3).
    private static final double GLOBULE = 0.25;
    // The calibration has only a handful of longer ones, and those are noisy.
    private static final int LONGEST = 600;
    private static final double LEAST_DIAMETER = 0.4;
    private static final double MOST_DIAMETER = 0.72;
    private static final double MOST_CHARGE = 3;
    // Of a stretch, its net charge squared over its length. Beyond this the theory swells a chain too much at low salt.
    private static final double MOST_REPULSION = 80;
    private static final double COLDEST = 265;
    private static final double HOTTEST = 385;
    private static final double LEAST_STRENGTH = -2.5;
    private static final double MOST_STRENGTH = 2.5;

    private final ProteinForceField forceField;
    private final Protein protein;
    private final Calibration calibration;

    public ProteinTheory(Protein protein, Calibration calibration) {
        this.protein = protein;
        this.calibration = calibration;
        forceField = new ProteinForceField(protein);
    }

    @Override
    public Topology topology() {
        return protein.topology();
    }

    @Override
    public Functional over(PairLayout layout) {
        return new ScreenedFunctional(new PolymerPlan(forceField, layout), calibration);
    }

    @Override
    public Landscape landscape() {
        return meanStrength() < WEAK_STICKING && ChargePatches.strongestBinding(forceField) < WEAK_BINDING
                ? Landscape.ONE_MINIMUM
                : Landscape.COIL_AND_GLOBULE;
    }

    private double meanStrength() {
        return IntStream.range(0, protein.size())
                .map(forceField::kindOf)
                .mapToDouble(kind -> forceField.pair(kind, kind).strength())
                .average()
                .orElseThrow();
    }

    @Override
    public double globuleSquaredDistance() {
        return GLOBULE * Math.pow(protein.size(), 2.0 / 3);
    }

    @Override
    public boolean isOpenCoil(PairStatistics state) {
        return state.largestPackingFraction() < DILUTE * calibration.of(Constant.PACKING);
    }

    @Override
    public boolean bindsWeakly() {
        return false;
    }

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(forceField.warnings());
        if (ChargePatches.strongestBinding(forceField) > STRONGEST_PATCHES) {
            warnings.add(Warning.CHARGE_PATCHES);
        }
        if (!isOpenCoil(state)) {
            warnings.add(Warning.NEAR_COLLAPSE);
        }
        if (protein.size() > LONGEST
                || protein.temperature() < COLDEST
                || protein.temperature() > HOTTEST
                || meanStrength() < LEAST_STRENGTH
                || meanStrength() > MOST_STRENGTH
                || IntStream.range(0, protein.size()).anyMatch(i -> isUnusual(i) || startsAPolyelectrolyte(i))) {
            warnings.add(Warning.UNCALIBRATED);
        }
        return warnings;
    }

    private boolean isUnusual(int index) {
        double diameter = protein.residue(index).diameter();
        return diameter < LEAST_DIAMETER || diameter > MOST_DIAMETER || Math.abs(protein.charge(index)) > MOST_CHARGE;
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

    @Override
    public boolean isTooSensitive(DoubleSupplier sizeSlope) {
        return false;
    }

    @Override
    public double contactProbability(PairStatistics state, int first, int second) {
        return ContactShell.probability(forceField, state, first, second);
    }

    @Override
    public Optional<Theory> onRingOfTwiceTheLength() {
        return Optional.empty();
    }
}
