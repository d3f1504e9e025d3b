package org.gscsweep.kernel.internal.validity;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.forcefield.ChargePatches;
import org.gscsweep.kernel.internal.forcefield.PairPotential;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/** Where the screened theory of beads leaves Monte Carlo, or was never compared with it. */
public record BeadRange(BeadForceField beads) implements Validity {
    // −d ln R_g²/d ln U⁰, at which 3% in the collapse point is 10% in the size.
    private static final double STEEPEST = 3.3;
    // Up to this strength no chain is near its collapse, and the slope is not worth a linear solve.
    private static final double GOOD_SOLVENT = 1;
    // A pair this sticky collapses a homopolymer, so monomers that have it and stay dilute are on the brink.
    private static final double STICKY = 2.8;
    private static final double DENSE = 0.13;
    // A sticky block collapses on its own, and with a tail attached.
    private static final double DENSE_IN_A_COPOLYMER = 0.22;
    // In kT.
    private static final double STRONGEST_PATCHES = 13;

    private static final double MOST_SPRING = 6;
    private static final double MOST_RELATIVE_STIFFNESS = 30;
    private static final double MOST_STRENGTH = 8.5;
    private static final double MOST_COULOMB = 4;
    private static final double MOST_SIZE_RATIO = 2.5;
    private static final int MOST_BRANCHES = 32;
    private static final int LARGEST_DENSELY_BRANCHED = 400;
    private static final int LONGEST_DENSE_STRAND = 60;
    private static final int SHORTEST_RING = 10;
    // A smaller one is nearly all surface.
    private static final int SMALLEST_GLOBULE = 25;

    @Override
    public boolean isTooSensitive(DoubleSupplier sizeSlope) {
        return largest(pairs(), PairPotential::strength) > GOOD_SOLVENT
                && !(Math.abs(beads.attraction() * sizeSlope.getAsDouble()) < STEEPEST);
    }

    @Override
    public Set<Warning> warnings(PairStatistics state) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        List<PairPotential> pairs = pairs();
        boolean isSticky = largest(pairs, PairPotential::strength) > STICKY;
        if (isSticky && state.largestPackingFraction() < (beads.kinds() == 1 ? DENSE : DENSE_IN_A_COPOLYMER)) {
            warnings.add(Warning.NEAR_COLLAPSE);
        }
        if (pairs.stream().anyMatch(pair -> pair.chargeProduct() < 0)
                && ChargePatches.strongestBinding(beads) > STRONGEST_PATCHES) {
            warnings.add(Warning.CHARGE_PATCHES);
        }
        boolean isDroplet = isSticky && beads.topology().size() < SMALLEST_GLOBULE;
        if (isDroplet || hasUnknownPairs(pairs) || hasUnknownBonds(largest(pairs, PairPotential::diameter))) {
            warnings.add(Warning.UNCALIBRATED);
        }
        return warnings;
    }

    private List<PairPotential> pairs() {
        return IntStream.range(0, beads.kinds() * beads.kinds())
                .mapToObj(k -> beads.pair(k / beads.kinds(), k % beads.kinds()))
                .toList();
    }

    private static double largest(List<PairPotential> pairs, ToDoubleFunction<PairPotential> property) {
        return pairs.stream().mapToDouble(property).max().orElseThrow();
    }

    private static boolean hasUnknownPairs(List<PairPotential> pairs) {
        return largest(pairs, PairPotential::strength) > MOST_STRENGTH
                || largest(pairs, pair -> Math.abs(pair.chargeProduct()) / pair.diameter()) > MOST_COULOMB
                || largest(pairs, PairPotential::diameter) * largest(pairs, pair -> 1 / pair.diameter())
                        > MOST_SIZE_RATIO;
    }

    private boolean hasUnknownBonds(double diameter) {
        Topology graph = beads.topology();
        DoubleSummaryStatistics springs = IntStream.range(0, graph.bondCount())
                .mapToDouble(beads::springConstant)
                .summaryStatistics();
        boolean loops = graph.bondCount() >= graph.size();
        return springs.getMax() * diameter * diameter > MOST_SPRING
                || IntStream.range(0, graph.size())
                        .anyMatch(i -> beads.stiffness(i) > MOST_RELATIVE_STIFFNESS * springs.getMin()
                                || graph.degree(i) > MOST_BRANCHES)
                || (graph.size() > LARGEST_DENSELY_BRANCHED
                        && IntStream.range(0, graph.size())
                                                .filter(i -> graph.degree(i) > 2)
                                                .count()
                                        * LONGEST_DENSE_STRAND
                                > graph.size())
                // The only loops in the calibration are single rings.
                || (loops && graph.size() < SHORTEST_RING * (graph.bondCount() - graph.size() + 1));
    }
}
