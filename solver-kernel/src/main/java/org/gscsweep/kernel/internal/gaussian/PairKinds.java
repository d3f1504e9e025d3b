package org.gscsweep.kernel.internal.gaussian;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.internal.pair.CoulombAverage;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.jspecify.annotations.Nullable;

/** The interaction constants between each two kinds of monomer, looked up by site. */
final class PairKinds {
    /**
     * @param inverseContactSquared 1/σ²
     * @param stickiness the Lennard-Jones strength in units of U⁰
     * @param coulombStrength l_B q q′/σ
     * @param coulomb null for a pair with no Coulomb term
     */
    record Kind(
            double inverseContactSquared,
            double stickiness,
            double coulombStrength,
            @Nullable CoulombAverage coulomb) {}

    // Fitting a table costs as much as ten evaluations of this many pairs.
    private static final int PAIRS_TO_PAY_FOR_A_TABLE = 300;

    private final Kind[][] table;
    private final int[] kindOfSite;

    PairKinds(Polymer polymer, PairLayout layout) {
        List<Monomer> kinds = polymer.kinds();
        kindOfSite = new int[layout.sites()];
        for (int site = 0; site < kindOfSite.length; site++) {
            kindOfSite[site] = polymer.kindOf(layout.monomerAt(site));
        }
        long radii = kinds.size() == 1
                ? 1
                : kinds.stream().mapToDouble(Monomer::radius).distinct().count();
        boolean tabulate = layout.pairs() > PAIRS_TO_PAY_FOR_A_TABLE * radii * radii;
        Map<Double, CoulombAverage> byScreening = new HashMap<>();
        table = new Kind[kinds.size()][kinds.size()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j <= i; j++) {
                Monomer first = kinds.get(i);
                Monomer second = kinds.get(j);
                double contact = first.radius() + second.radius();
                double strength = polymer.bjerrumLength() * first.charge() * second.charge() / contact;
                CoulombAverage coulomb = strength == 0
                        ? null
                        : byScreening.computeIfAbsent(
                                contact / polymer.debyeLength(),
                                tabulate ? CoulombAverage::tabulated : CoulombAverage::direct);
                table[i][j] = new Kind(1 / (contact * contact), polymer.pairFactor(first, second), strength, coulomb);
                table[j][i] = table[i][j];
            }
        }
    }

    /** The kind of pair {@code k} of a run. */
    Kind of(PairLayout.Run run, int k) {
        return table[kindOfSite[run.site()]][kindOfSite[run.partner() + k * run.partnerStep()]];
    }

    /** Where the stretch of one kind that starts at pair {@code k} of a run ends. */
    int endOfStretch(PairLayout.Run run, int k) {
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
