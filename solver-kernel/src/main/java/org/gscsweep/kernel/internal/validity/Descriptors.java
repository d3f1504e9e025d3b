package org.gscsweep.kernel.internal.validity;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.equilibrium.MinimumSearch;
import org.gscsweep.kernel.internal.forcefield.BondForm;
import org.gscsweep.kernel.internal.forcefield.ChargePatches;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.forcefield.PairPotential;
import org.gscsweep.kernel.internal.freeenergy.Sensitivity;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/** A minimum of the screened theory, as the few physical numbers on which its error depends. Immutable. */
@SuppressWarnings("EnumOrdinal") // Never stored.
public final class Descriptors {
    /** The first five are how ln R_g² moves with a factor on a part of the free energy. */
    public enum Name {
        CONTACT,
        CORE,
        COULOMB,
        GROSS_COULOMB,
        BINDING,
        MONOMERS,
        /** The largest η, and the mean. */
        PACKING,
        MEAN_PACKING,
        /** The mean over the monomers of ε with their own kind, and that in the stickiest stretch. */
        STICKING,
        STICKIEST,
        /** In kT, by {@link ChargePatches}. */
        PATCHES,
        /** How densely short runs of both signs occur, in kT a monomer. */
        RUNS,
        /** l_B q²/σ of the most charged kind. */
        CHARGING,
        /** The net charge over the sum of the charges' sizes, without its sign. */
        POLARITY,
        /** σ/l_D. */
        SALT,
        /** The largest λ over the least κ. */
        STIFFNESS,
        /** The mean σ over the length of a free bond. */
        THICKNESS,
        /** The largest σ over the least. */
        SIZE_RATIO,
        /** The most bonds at one monomer. */
        ARMS,
        /** The share of the monomers that have more than two bonds. */
        BRANCHING,
        /** Independent loops in the graph. */
        LOOPS
    }

    private static final int STICKY_STRETCH = 8;
    private static final int RUN = 4;

    private final double[] values;

    /** In the order of {@link Name}. */
    public Descriptors(double[] values) {
        this.values = values.clone();
    }

    public static Descriptors of(ForceField forceField, MinimumSearch.Result found) {
        Sensitivity sensitivity = found.sensitivity().get();
        PairStatistics state = found.statistics();
        Topology graph = forceField.topology();
        int n = graph.size();
        List<PairPotential> kinds = IntStream.range(0, forceField.kinds())
                .mapToObj(kind -> forceField.pair(kind, kind))
                .toList();
        IntToDoubleFunction strength = i -> kinds.get(forceField.kindOf(i)).strength();
        double diameter = mean(n, i -> kinds.get(forceField.kindOf(i)).diameter());
        DoubleSummaryStatistics diameters =
                kinds.stream().mapToDouble(PairPotential::diameter).summaryStatistics();
        double gross = forceField.isCharged()
                ? mean(n, i -> Math.abs(forceField.molecule().charge(i)))
                : 0;
        int bonds = forceField.isUniform() ? 1 : graph.bondCount();
        return new Descriptors(Arrays.stream(Name.values())
                .mapToDouble(name -> switch (name) {
                    case CONTACT, CORE, COULOMB, GROSS_COULOMB, BINDING ->
                        sensitivity.to(Sensitivity.Part.valueOf(name.name()));

                    case MONOMERS -> n;
                    case PACKING -> state.largestPackingFraction();
                    case MEAN_PACKING -> mean(n, state::packingFraction);
                    case STICKING -> mean(n, strength);
                    case STICKIEST -> stickiest(forceField, strength);
                    case PATCHES ->
                        gross == 0 || forceField.isUniform() ? 0 : ChargePatches.strongestBinding(forceField);
                    case RUNS -> gross == 0 || forceField.isUniform() ? 0 : oppositeRuns(forceField, diameter);
                    case CHARGING ->
                        kinds.stream()
                                .mapToDouble(kind -> kind.chargeProduct() / kind.diameter())
                                .max()
                                .orElseThrow();
                    case POLARITY -> gross == 0 ? 0 : Math.abs(mean(n, forceField.molecule()::charge)) / gross;
                    case SALT -> gross == 0 ? 0 : diameter / forceField.debyeLength();
                    case STIFFNESS ->
                        largest(n, forceField::stiffness) * largest(bonds, bond -> 1 / forceField.springConstant(bond));
                    case THICKNESS ->
                        diameter
                                / mean(
                                        bonds,
                                        bond -> forceField.restLength(bond)
                                                + Math.sqrt(3 / forceField.springConstant(bond)));
                    case SIZE_RATIO -> diameters.getMax() / diameters.getMin();
                    case ARMS -> largest(n, graph::degree);
                    case BRANCHING -> mean(n, i -> graph.degree(i) > 2 ? 1 : 0);
                    case LOOPS -> graph.bondCount() - n + 1;
                })
                .toArray());
    }

    private static double oppositeRuns(ForceField forceField, double diameter) {
        int n = forceField.topology().size();
        double positive = 0;
        double negative = 0;
        double charge = 0;
        for (int i = 0; i < n; i++) {
            charge += forceField.molecule().charge(i)
                    - (i < RUN ? 0 : forceField.molecule().charge(i - RUN));
            double cube = charge * charge * charge;
            positive += Math.max(0, cube);
            negative -= Math.min(0, cube);
        }
        return Math.sqrt(positive * negative)
                / (n * RUN)
                * forceField.bjerrumLength()
                * Math.exp(-diameter / forceField.debyeLength())
                / diameter;
    }

    /** A bead's table of pairs may also make unlike kinds stick. */
    private static double stickiest(ForceField forceField, IntToDoubleFunction strength) {
        int n = forceField.isUniform() ? 1 : forceField.topology().size();
        int length = Math.min(n, STICKY_STRETCH);
        double most = largest(n - length + 1, first -> mean(length, k -> strength.applyAsDouble(first + k)));
        for (int a = 0; a < forceField.kinds() && forceField.bondForm() == BondForm.GAUSSIAN; a++) {
            for (int b = 0; b < a; b++) {
                double unlike = forceField.pair(a, b).strength();
                most = unlike
                                > Math.max(
                                        forceField.pair(a, a).strength(),
                                        forceField.pair(b, b).strength())
                        ? Math.max(most, unlike)
                        : most;
            }
        }
        return most;
    }

    private static double mean(int count, IntToDoubleFunction value) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value.applyAsDouble(k);
        }
        return sum / count;
    }

    private static double largest(int count, IntToDoubleFunction value) {
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            most = Math.max(most, value.applyAsDouble(k));
        }
        return most;
    }

    public double of(Name name) {
        return values[name.ordinal()];
    }
}
