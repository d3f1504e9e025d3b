package org.gscsweep.kernel.internal.theory.validity;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.shape.LiquidScattering;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** Where the paper's theory leaves Monte Carlo; docs/accuracy.md has the comparison, which conf/range-of-gsc.yaml repeats. */
public record GscRange(Polymer polymer) implements Validity {
    private static final double SHORTEST_BOND = 1.2;

    private static final double PAPERS_PACKING_FACTOR = 0.9;

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        return warnings(
                shortestBond(polymer, state::meanSquaredDistance),
                state.largestPackingFraction(),
                polymer.packingFactor(),
                polymer.attraction());
    }

    /** The least ⟨r²⟩/σ² of a bond. */
    public static double shortestBond(Polymer polymer, ToDoubleBiFunction<Integer, Integer> meanSquaredDistance) {
        Topology graph = polymer.topology();
        // In a uniform ring, or among the arms of a uniform star, the first bonds stand for the rest.
        int distinct = !polymer.isUniform()
                ? graph.bondCount()
                : graph.shape() == Topology.Shape.RING ? 1 : graph.bondCount() / Math.max(1, graph.arms());
        return IntStream.range(0, distinct)
                .mapToDouble(bond -> {
                    int i = graph.bondStart(bond);
                    int j = graph.bondEnd(bond);
                    return meanSquaredDistance.applyAsDouble(i, j)
                            / Math.pow(
                                    polymer.monomer(i).radius()
                                            + polymer.monomer(j).radius(),
                                    2);
                })
                .min()
                .orElseThrow();
    }

    /**
     * With a = 0 the user has asked for a chain with no cores, and only attraction makes that unphysical.
     *
     * @param shortestBond the least ⟨r²⟩/σ² of a bond
     * @param packing the largest η
     * @param packingFactor a
     */
    public static Set<Warning> warnings(double shortestBond, double packing, double packingFactor, double attraction) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        if (shortestBond < SHORTEST_BOND && (packingFactor > 0 || attraction > 0)) {
            warnings.add(Warning.SHORT_BONDS);
        }
        // A smaller a than the paper's lowers η, but not how densely the cores lie.
        if (packing > LiquidScattering.DENSEST_PACKING * Math.min(1, packingFactor / PAPERS_PACKING_FACTOR)) {
            warnings.add(Warning.OVERPACKED);
        }
        return warnings;
    }
}
