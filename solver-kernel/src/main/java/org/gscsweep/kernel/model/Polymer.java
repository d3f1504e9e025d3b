package org.gscsweep.kernel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A polymer and its Hamiltonian: springs on the bonds, bending at each monomer with exactly two neighbours, and a
 * hard core, Lennard-Jones tail and Coulomb term between all pairs, bonded ones included. Immutable.
 */
public final class Polymer implements Macromolecule {
    private final Topology topology;
    private final double[] springConstants;
    private final double[] stiffnesses;
    private final double attraction;
    private final double packingFactor;
    private final double bjerrumLength;
    private final double debyeLength;
    private final List<Monomer> kinds;
    private final int[] kindOf;
    private final Mixing mixing;
    private final Map<List<Monomer>, Double> pairFactors;

    private Polymer(Builder builder) {
        topology = builder.topology;
        springConstants = builder.springConstants;
        stiffnesses = builder.stiffnesses;
        attraction = builder.attraction;
        packingFactor = builder.packingFactor;
        bjerrumLength = builder.bjerrumLength;
        debyeLength = builder.debyeLength;
        mixing = builder.mixing;
        pairFactors = Map.copyOf(builder.pairFactors);
        List<Monomer> distinct = new ArrayList<>();
        Map<Monomer, Integer> indices = new HashMap<>();
        kindOf = new int[builder.sequence.size()];
        for (int i = 0; i < kindOf.length; i++) {
            Monomer monomer = builder.sequence.get(i);
            if (indices.putIfAbsent(monomer, distinct.size()) == null) {
                distinct.add(monomer);
            }
            kindOf[i] = indices.getOrDefault(monomer, 0);
        }
        kinds = List.copyOf(distinct);
    }

    /** Starts from the paper's flexible, neutral homopolymer in good solvent: κ = 1, λ = 0, U⁰ = 0, a = 0.9. */
    public static Builder on(Topology topology) {
        return new Builder(topology);
    }

    @Override
    public Topology topology() {
        return topology;
    }

    @Override
    public int size() {
        return topology.size();
    }

    @Override
    public double charge(int monomer) {
        return monomer(monomer).charge();
    }

    @Override
    public String name(int monomer) {
        return monomer(monomer).name();
    }

    @Override
    public double diameter(int monomer) {
        return 2 * monomer(monomer).radius();
    }

    @Override
    public double stickiness(int monomer) {
        return monomer(monomer).stickiness();
    }

    /** Beads all weigh 1. */
    @Override
    public double mass(int monomer) {
        return 1;
    }

    /** κ of a bond. */
    public double springConstant(int bond) {
        return springConstants[springConstants.length == 1 ? 0 : bond];
    }

    /** λ at a monomer: 0 unless it has exactly two neighbours. */
    public double stiffness(int monomer) {
        return topology.degree(monomer) == 2 ? stiffnesses[stiffnesses.length == 1 ? 0 : monomer] : 0;
    }

    /** U⁰, the Lennard-Jones strength. */
    public double attraction() {
        return attraction;
    }

    /** a, which scales the packing fraction in the hard-sphere free energy. */
    public double packingFactor() {
        return packingFactor;
    }

    public double bjerrumLength() {
        return bjerrumLength;
    }

    /** Infinite when charges are not screened. */
    public double debyeLength() {
        return debyeLength;
    }

    /** The distinct monomers, in order of first appearance. */
    public List<Monomer> kinds() {
        return kinds;
    }

    public Monomer monomer(int index) {
        return kinds.get(kindOf(index));
    }

    /** A monomer's index in {@link #kinds()}. */
    public int kindOf(int monomer) {
        return kinds.size() == 1 ? 0 : kindOf[monomer];
    }

    /** The Lennard-Jones strength of a pair, in units of {@link #attraction()}. */
    public double pairFactor(Monomer first, Monomer second) {
        Double given = pairFactors.isEmpty() ? null : pairFactors.get(List.of(first, second));
        return given != null ? given : mixing.mix(first.stickiness(), second.stickiness());
    }

    /** Whether all monomers, all bonds and all joints are alike, so that the graph's symmetry is the polymer's. */
    public boolean isUniform() {
        return kinds.size() == 1 && springConstants.length == 1 && stiffnesses.length == 1;
    }

    /** Whether any monomer resists bending. */
    public boolean isStiff() {
        for (int monomer = 0; monomer < size() && (stiffnesses.length > 1 || stiffnesses[0] > 0); monomer++) {
            if (stiffness(monomer) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether any pair has a Coulomb term. */
    public boolean isCharged() {
        return bjerrumLength > 0 && kinds.stream().anyMatch(kind -> kind.charge() != 0);
    }

    /** The same polymer in another solvent. */
    public Polymer withAttraction(double u0) {
        Builder builder = toBuilder(topology).attraction(u0);
        builder.sequence = kinds.size() == 1
                ? kinds
                : Arrays.stream(kindOf).mapToObj(kinds::get).toList();
        return builder.build();
    }

    private Builder toBuilder(Topology graph) {
        Builder builder = on(graph)
                .attraction(attraction)
                .packingFactor(packingFactor)
                .bjerrumLength(bjerrumLength)
                .debyeLength(debyeLength)
                .mixing(mixing);
        builder.springConstants = springConstants;
        builder.stiffnesses = stiffnesses;
        builder.pairFactors.putAll(pairFactors);
        return builder;
    }

    /** The same uniform polymer on another graph. */
    public Polymer withTopology(Topology other) {
        if (!isUniform()) {
            throw new IllegalStateException("only a uniform polymer can be moved to another topology");
        }
        return toBuilder(other).monomer(kinds.get(0)).build();
    }

    /** Collects the parameters; each setter throws {@link IllegalArgumentException} on a value out of range. */
    public static final class Builder {
        private final Topology topology;
        private final Map<List<Monomer>, Double> pairFactors = new HashMap<>();
        private double[] springConstants = {1};
        private double[] stiffnesses = {0};
        private double attraction;
        private double packingFactor = 0.9;
        private double bjerrumLength;
        private double debyeLength = Double.POSITIVE_INFINITY;
        private List<Monomer> sequence = List.of(Monomer.STANDARD);
        private Mixing mixing = Mixing.GEOMETRIC;

        private Builder(Topology topology) {
            this.topology = topology;
        }

        public Builder springConstant(double kappa) {
            springConstants = new double[] {Checks.positive("the spring constant", kappa)};
            return this;
        }

        /** One κ for each bond, in the topology's order. */
        public Builder springConstants(double[] kappas) {
            requireCount("spring constants", kappas.length, topology.bondCount());
            for (double kappa : kappas) {
                Checks.positive("a spring constant", kappa);
            }
            springConstants = singleIfEqual(kappas);
            return this;
        }

        public Builder stiffness(double lambda) {
            stiffnesses = new double[] {Checks.nonNegative("the stiffness", lambda)};
            return this;
        }

        /** One λ for each monomer; those of ends and branch points have no effect. */
        public Builder stiffnesses(double[] lambdas) {
            requireCount("stiffnesses", lambdas.length, topology.size());
            for (double lambda : lambdas) {
                Checks.nonNegative("a stiffness", lambda);
            }
            stiffnesses = singleIfEqual(lambdas);
            return this;
        }

        public Builder attraction(double u0) {
            attraction = Checks.nonNegative("the attraction", u0);
            return this;
        }

        public Builder packingFactor(double a) {
            packingFactor = Checks.nonNegative("the packing factor", a);
            return this;
        }

        public Builder bjerrumLength(double length) {
            bjerrumLength = Checks.nonNegative("the Bjerrum length", length);
            return this;
        }

        /** Positive infinity, the default, means no screening. */
        public Builder debyeLength(double length) {
            debyeLength = length == Double.POSITIVE_INFINITY ? length : Checks.positive("the Debye length", length);
            return this;
        }

        /** Makes a homopolymer of this monomer. */
        public Builder monomer(Monomer monomer) {
            sequence = List.of(monomer);
            return this;
        }

        /** One entry for each monomer. */
        public Builder sequence(List<Monomer> monomers) {
            requireCount("monomers in the sequence", monomers.size(), topology.size());
            sequence = List.copyOf(monomers);
            return this;
        }

        public Builder mixing(Mixing rule) {
            mixing = rule;
            return this;
        }

        /** Replaces the mixed stickiness of one pair of kinds. */
        public Builder pairFactor(Monomer first, Monomer second, double factor) {
            Checks.nonNegative("a pair factor", factor);
            pairFactors.put(List.of(first, second), factor);
            pairFactors.put(List.of(second, first), factor);
            return this;
        }

        public Polymer build() {
            return new Polymer(this);
        }

        private static void requireCount(String what, int given, int needed) {
            if (given != needed) {
                throw new IllegalArgumentException("the topology needs " + needed + " " + what + ", not " + given);
            }
        }

        private static double[] singleIfEqual(double[] values) {
            for (double value : values) {
                if (value != values[0]) {
                    return values.clone();
                }
            }
            return new double[] {values[0]};
        }
    }
}
