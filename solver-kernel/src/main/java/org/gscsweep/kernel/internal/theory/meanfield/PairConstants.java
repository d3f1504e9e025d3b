package org.gscsweep.kernel.internal.theory.meanfield;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.numerics.pair.CoulombAverage;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.jspecify.annotations.Nullable;

/** The interaction constants between each two kinds of monomer, looked up by site. */
public final class PairConstants {
    /**
     * The constants of one pair of kinds.
     *
     * @param inverseContactSquared 1/σ²
     * @param stickiness the Lennard-Jones strength in units of U⁰
     * @param coulombStrength l_B q q′/σ
     * @param coulombScale 1/σ² for the σ of the Coulomb average
     * @param coulomb null for a pair with no Coulomb term
     */
    public record Entry(
            double inverseContactSquared,
            double stickiness,
            double coulombStrength,
            double coulombScale,
            @Nullable CoulombAverage coulomb) {}

    // Fitting a table costs as much as ten evaluations of this many pairs.
    private static final int PAIRS_TO_PAY_FOR_A_TABLE = 300;

    private final Entry[][] table;
    private final int[] kindOfSite;

    public PairConstants(ForceField forceField, PairLayout layout) {
        kindOfSite = new int[layout.sites()];
        for (int site = 0; site < kindOfSite.length; site++) {
            kindOfSite[site] = forceField.kindOf(layout.monomerAt(site));
        }
        long radii = forceField.kinds() == 1
                ? 1
                : IntStream.range(0, forceField.kinds())
                        .mapToDouble(k -> forceField.pair(k, k).diameter())
                        .distinct()
                        .count();
        boolean tabulate = layout.pairs() > PAIRS_TO_PAY_FOR_A_TABLE * radii * radii;
        PotentialShape form = forceField.pairForm();
        Map<Double, CoulombAverage> byDiameter = new HashMap<>();
        table = new Entry[forceField.kinds()][forceField.kinds()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j <= i; j++) {
                PairPotential pair = forceField.pair(i, j);
                double contact = pair.diameter();
                double closest = form.coulombDiameter(contact);
                double strength = pair.chargeProduct() / closest;
                CoulombAverage coulomb = strength == 0
                        ? null
                        : byDiameter.computeIfAbsent(
                                closest,
                                core -> CoulombAverage.of(
                                        core / pair.debyeLength(), form.coulombCutOff() / core, tabulate));
                table[i][j] = new Entry(
                        1 / (contact * contact),
                        forceField.stickiness(i, j),
                        strength,
                        1 / (closest * closest),
                        coulomb);
                table[j][i] = table[i][j];
            }
        }
    }

    public Entry of(int firstKind, int secondKind) {
        return table[firstKind][secondKind];
    }

    /** The kind of pair {@code k} of a run. */
    public Entry of(PairLayout.Run run, int k) {
        return table[kindOfSite[run.site()]][kindOfSite[run.partner() + k * run.partnerStep()]];
    }

    /** Where the stretch of one kind that starts at pair {@code k} of a run ends. */
    public int endOfStretch(PairLayout.Run run, int k) {
        if (table.length == 1) {
            return run.length();
        }
        int end = k + 1;
        while (end < run.length() && kindOfSite[run.partner() + end] == kindOfSite[run.partner() + k]) {
            end++;
        }
        return end;
    }
}
