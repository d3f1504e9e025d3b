package org.gscsweep.kernel.internal.theory.validity;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.theory.freeenergy.Sensitivity;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.model.Polymer;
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
        /** The mean over the monomers of ε with their own kind or a stickier partner, and that in the stickiest stretch. */
        STICKING,
        STICKIEST,
        /** The standard deviation of ε over all pairs of monomers. */
        UNEVENNESS,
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
        double[] ofKinds = IntStream.range(0, kinds.size())
                .mapToDouble(kind -> strength(forceField, kind))
                .toArray();
        IntToDoubleFunction strength = i -> ofKinds[forceField.kindOf(i)];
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
                    case UNEVENNESS -> unevenness(forceField);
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

    /** A bead's table of pairs may make two kinds stick to each other more than either does to itself. */
    private static double strength(ForceField forceField, int kind) {
        double own = forceField.pair(kind, kind).strength();
        double most = own;
        for (int other = 0; other < forceField.kinds() && forceField.molecule() instanceof Polymer; other++) {
            double unlike = forceField.pair(kind, other).strength();
            if (unlike > forceField.pair(other, other).strength()) {
                most = Math.max(most, unlike);
            }
        }
        return most;
    }

    private static double stickiest(ForceField forceField, IntToDoubleFunction strength) {
        int n = forceField.isUniform() ? 1 : forceField.topology().size();
        int length = Math.min(n, STICKY_STRETCH);
        return largest(n - length + 1, first -> mean(length, k -> strength.applyAsDouble(first + k)));
    }

    private static double unevenness(ForceField forceField) {
        int n = forceField.kinds() == 1 ? 1 : forceField.topology().size();
        double[] shares = new double[forceField.kinds()];
        for (int i = 0; i < n; i++) {
            shares[forceField.kindOf(i)] += 1.0 / n;
        }
        double mean = 0;
        double square = 0;
        for (int a = 0; a < shares.length; a++) {
            for (int b = 0; b < shares.length; b++) {
                double strength = forceField.pair(a, b).strength();
                mean += shares[a] * shares[b] * strength;
                square += shares[a] * shares[b] * strength * strength;
            }
        }
        return Math.sqrt(Math.max(0, square - mean * mean));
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
