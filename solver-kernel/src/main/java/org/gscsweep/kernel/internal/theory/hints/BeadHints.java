package org.gscsweep.kernel.internal.theory.hints;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.SearchHints;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** What a search can know of a polymer of beads, whichever free energy it has. docs/internals/search.md gives the evidence. */
public final class BeadHints implements SearchHints {
    // Up to U = 1.5a, repulsion outweighs attraction in every pair's curvature that is not inside the hard core.
    private static final double CONVEX_ATTRACTION = 1.5;
    // Both are about three times the values below which jumps were seen.
    private static final double LEAST_BEAD_VOLUME = 0.6;
    private static final double LEAST_PACKING_FACTOR = 0.3;
    // ⟨r²⟩/σ² between two monomers of a globule, for each N^(2/3).
    private static final double GLOBULE = 0.7;
    // In kT. docs/internals/search.md has the survey in which none below 7 had a second minimum.
    private static final double WEAK_BINDING = 5;
    private static final double DILUTE = 0.15;

    private final Polymer polymer;
    private final BeadForceField beads;
    private final Function<Polymer, Theory> theoryOf;
    private final double packingFactor;

    /** @param packingFactor the paper's a, or the one at which its theory would have this one's hard cores */
    public BeadHints(Polymer polymer, double packingFactor, Function<Polymer, Theory> theoryOf) {
        this.theoryOf = theoryOf;
        this.packingFactor = packingFactor;
        this.polymer = polymer;
        beads = new BeadForceField(polymer);
    }

    private Topology topology() {
        return polymer.topology();
    }

    @Override
    public Landscape landscape() {
        if (isFlexibleNeutralHomopolymer()) {
            return hasNetAttraction() && hasThinBeads() ? Landscape.COIL_AND_GLOBULE : Landscape.ONE_MINIMUM;
        }
        if (!hasNetAttraction()) {
            return Landscape.ONE_MINIMUM_IF_CONVEX;
        }
        return polymer.isUniform() && topology().shape() != Topology.Shape.GENERAL
                ? Landscape.RUGGED
                : Landscape.DISORDERED;
    }

    @Override
    public double globuleSquaredDistance() {
        int n = polymer.size();
        double diameter = 2 * mean(Monomer::radius);
        return GLOBULE * Math.pow(Math.max(0.05, packingFactor) * n, 2.0 / 3) * diameter * diameter;
    }

    @Override
    public boolean isOpenCoil(PairStatistics state) {
        return !polymer.isStiff() && state.largestPackingFraction() < DILUTE;
    }

    @Override
    public OptionalDouble curvatureIfAlone(PairStatistics state) {
        return bindsWeakly() && isOpenCoil(state) ? OptionalDouble.of(SOFT) : OptionalDouble.empty();
    }

    /** Whether the attraction is too weak, everywhere, to hold a bound state beside an open coil with no soft mode. */
    private boolean bindsWeakly() {
        return topology().shape() == Topology.Shape.CHAIN
                && !polymer.isStiff()
                && !hasThinBeads()
                && !hasStickyPair()
                && ChargePatches.strongestBinding(beads) < WEAK_BINDING;
    }

    @Override
    public Optional<Theory> onRingOfTwiceTheLength() {
        if (topology().shape() != Topology.Shape.CHAIN || !(isFlexibleNeutralHomopolymer() || bindsWeakly())) {
            return Optional.empty();
        }
        Topology ring = Topology.ring(2 * polymer.size());
        return Optional.of(theoryOf.apply(polymer.isUniform() ? polymer.withTopology(ring) : withMeanMonomer(ring)));
    }

    private Polymer withMeanMonomer(Topology graph) {
        return Polymer.on(graph)
                .monomer(new Monomer("", mean(Monomer::stickiness), mean(Monomer::radius), mean(Monomer::charge)))
                .springConstant(polymer.springConstant(0))
                .attraction(polymer.attraction())
                .packingFactor(packingFactor)
                .bjerrumLength(polymer.bjerrumLength())
                .debyeLength(polymer.debyeLength())
                .build();
    }

    private double mean(ToDoubleFunction<Monomer> property) {
        return IntStream.range(0, polymer.size())
                .mapToObj(polymer::monomer)
                .mapToDouble(property)
                .average()
                .orElseThrow();
    }

    private boolean isFlexibleNeutralHomopolymer() {
        return polymer.isUniform() && !polymer.isStiff() && !polymer.isCharged();
    }

    /** A homopolymer collapses by a jump if its beads are thin beside its bonds: for a weak spring or a small a. */
    private boolean hasThinBeads() {
        double diameter =
                2 * polymer.kinds().stream().mapToDouble(Monomer::radius).min().orElseThrow();
        double spring = IntStream.range(0, polymer.isUniform() ? 1 : topology().bondCount())
                .mapToDouble(polymer::springConstant)
                .min()
                .orElseThrow();
        return packingFactor < LEAST_PACKING_FACTOR
                || packingFactor * Math.pow(spring * diameter * diameter, 1.5) < LEAST_BEAD_VOLUME;
    }

    private boolean hasNetAttraction() {
        return hasStickyPair() || anyPair(pair -> pair.chargeProduct() < 0);
    }

    private boolean hasStickyPair() {
        return anyPair(pair -> pair.strength() > CONVEX_ATTRACTION * packingFactor);
    }

    private boolean anyPair(Predicate<PairPotential> test) {
        for (int first = 0; first < beads.kinds(); first++) {
            for (int second = 0; second <= first; second++) {
                if (test.test(beads.pair(first, second))) {
                    return true;
                }
            }
        }
        return false;
    }
}
