package org.gscsweep.kernel.internal.beads;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.pair.CoulombAverage;
import org.jspecify.annotations.Nullable;

/** The interaction constants between each two kinds of monomer, looked up by site. */
public final class PairConstants {
    /**
     * The constants of one pair of kinds.
     *
     * @param inverseContactSquared 1/σ²
     * @param stickiness the Lennard-Jones strength in units of U⁰
     * @param coulombStrength l_B q q′/σ
     * @param coulomb null for a pair with no Coulomb term
     */
    public record Entry(
            double inverseContactSquared,
            double stickiness,
            double coulombStrength,
            @Nullable CoulombAverage coulomb) {}

    // Fitting a table costs as much as ten evaluations of this many pairs.
    private static final int PAIRS_TO_PAY_FOR_A_TABLE = 300;

    private final Entry[][] table;
    private final int[] kindOfSite;

    public PairConstants(BeadForceField beads, PairLayout layout) {
        kindOfSite = new int[layout.sites()];
        for (int site = 0; site < kindOfSite.length; site++) {
            kindOfSite[site] = beads.kindOf(layout.monomerAt(site));
        }
        long radii = beads.kinds() == 1
                ? 1
                : IntStream.range(0, beads.kinds())
                        .mapToDouble(k -> beads.pair(k, k).diameter())
                        .distinct()
                        .count();
        boolean tabulate = layout.pairs() > PAIRS_TO_PAY_FOR_A_TABLE * radii * radii;
        Map<Double, CoulombAverage> byScreening = new HashMap<>();
        table = new Entry[beads.kinds()][beads.kinds()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j <= i; j++) {
                BeadForceField.Pair pair = beads.pair(i, j);
                double contact = pair.diameter();
                double strength = pair.chargeProduct() / contact;
                CoulombAverage coulomb = strength == 0
                        ? null
                        : byScreening.computeIfAbsent(
                                contact / pair.debyeLength(),
                                tabulate ? CoulombAverage::tabulated : CoulombAverage::direct);
                table[i][j] = new Entry(1 / (contact * contact), pair.stickiness(), strength, coulomb);
                table[j][i] = table[i][j];
            }
        }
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
