package org.gscsweep.kernel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A protein in salt water, disordered or with rigid domains, in one {@link ProteinModel}. Its results are in nm and kT. Immutable. */
public final class Protein implements Macromolecule {
    // A hydrogen at one end, and an oxygen at the other.
    private static final double FIRST_EXTRA_MASS = 2;
    private static final double LAST_EXTRA_MASS = 16;

    // In nm. Neighbours that a structure has further apart are a fault in it, and get the model's bond.
    private static final double LONGEST_BOND = 1.2;

    private final ProteinModel model;
    private final List<Residue> residues;
    private final Optional<Fold> fold;
    private final Topology topology;
    private final double temperature;
    private final double ionicStrength;
    private final double ph;
    private final Termini termini;
    private final Titration titration;
    private final double stickinessScale;
    private final double[] charges;

    private Protein(Builder builder) {
        model = builder.model;
        residues = builder.residues;
        fold = builder.fold;
        topology = Topology.chain(residues.size());
        temperature = builder.temperature;
        ionicStrength = builder.ionicStrength;
        ph = builder.ph;
        termini = builder.termini;
        stickinessScale = builder.stickinessScale;
        titration = builder.titration;
        charges = new double[residues.size()];
        Arrays.setAll(
                charges,
                i -> Ionisable.of(residues.get(i), model)
                        .map(group -> group.charge(ph, titration))
                        .orElseGet(() -> model.charge(residues.get(i), ph)));
        charges[0] += firstEnd().mapToDouble(end -> end.charge(ph, titration)).sum();
        charges[charges.length - 1] +=
                lastEnd().mapToDouble(end -> end.charge(ph, titration)).sum();
    }

    private Stream<Ionisable> firstEnd() {
        return termini == Termini.BOTH || termini == Termini.N ? Stream.of(Ionisable.N_TERMINUS) : Stream.empty();
    }

    private Stream<Ionisable> lastEnd() {
        return termini == Termini.BOTH || termini == Termini.C ? Stream.of(Ionisable.C_TERMINUS) : Stream.empty();
    }

    /** From capital letters, in CALVADOS 2. Starts at 293 K, 0.15 mol/L and pH 7, with both ends charged. */
    public static Builder of(String letters) {
        return of(letters, ProteinModel.CALVADOS_2);
    }

    /** The same with these residues alone. */
    public static Builder of(String letters, List<Residue> kinds) {
        return of(letters, ProteinModel.CALVADOS_2.withOnly(kinds));
    }

    /** The same in any model. Throws {@link IllegalArgumentException} for a letter that it lacks. */
    public static Builder of(String letters, ProteinModel model) {
        List<Residue> residues = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            Residue residue = model.residue(letters.charAt(i)).orElse(null);
            if (residue == null) {
                throw new IllegalArgumentException(
                        "the model has no residue `" + letters.charAt(i) + "`, which is at position " + (i + 1));
            }
            residues.add(residue);
        }
        Checks.atLeast("the number of residues", residues.size(), 2);
        return new Builder(model, List.copyOf(residues));
    }

    public ProteinModel model() {
        return model;
    }

    @Override
    public Topology topology() {
        return topology;
    }

    @Override
    public int size() {
        return residues.size();
    }

    public Residue residue(int index) {
        return residues.get(index);
    }

    /** Empty for a disordered protein. */
    public Optional<Fold> fold() {
        return fold;
    }

    /** The rest length of the bond from a residue to the next. One that touches a domain has that of the structure. */
    public double bondLength(int index) {
        if (fold.isPresent() && fold.get().isPlaced(index) && fold.get().isPlaced(index + 1)) {
            int one = fold.get().domain(index);
            int other = fold.get().domain(index + 1);
            double distance = fold.get().distance(index, index + 1);
            if (Math.max(one, other) >= 0 && (one == other || distance < LONGEST_BOND)) {
                return distance;
            }
        }
        return (model.bondLength(residue(index).letter())
                        + model.bondLength(residue(index + 1).letter()))
                / 2;
    }

    @Override
    public String name(int index) {
        return residue(index).name();
    }

    @Override
    public double diameter(int index) {
        return residue(index).diameter();
    }

    @Override
    public double stickiness(int index) {
        return residue(index).stickiness();
    }

    /** At this pH, and with that of a terminus. */
    @Override
    public double charge(int index) {
        return charges[index];
    }

    /** By how much, in all, the groups whose charge is held fixed would differ from it at this pH. */
    public double untitratedCharge() {
        return Stream.concat(
                        residues.stream().flatMap(residue -> Ionisable.of(residue, model).stream()),
                        Stream.concat(firstEnd(), lastEnd()))
                .mapToDouble(group -> group.error(ph, titration))
                .sum();
    }

    @Override
    public double mass(int index) {
        return residue(index).mass() + (index == 0 ? FIRST_EXTRA_MASS : index == size() - 1 ? LAST_EXTRA_MASS : 0);
    }

    public double temperature() {
        return temperature;
    }

    public double ionicStrength() {
        return ionicStrength;
    }

    public double ph() {
        return ph;
    }

    public Termini termini() {
        return termini;
    }

    public Titration titration() {
        return titration;
    }

    public double stickinessScale() {
        return stickinessScale;
    }

    /** Collects the conditions; each setter throws {@link IllegalArgumentException} on a value out of range. */
    public static final class Builder {
        private final ProteinModel model;
        private final List<Residue> residues;
        private Optional<Fold> fold = Optional.empty();
        private double temperature = 293;
        private double ionicStrength = 0.15;
        private double ph = 7;
        private double stickinessScale = 1;
        private Termini termini = Termini.BOTH;
        private Titration titration = Titration.HISTIDINE;

        private Builder(ProteinModel model, List<Residue> residues) {
            this.model = model;
            this.residues = residues;
        }

        public Builder temperature(double kelvin) {
            temperature = Checks.within("the temperature in kelvin", kelvin, 200, 500);
            return this;
        }

        public Builder ionicStrength(double molesPerLitre) {
            ionicStrength = Checks.nonNegative("the ionic strength", molesPerLitre);
            return this;
        }

        public Builder ph(double value) {
            ph = Checks.within("the pH", value, 0, 14);
            return this;
        }

        public Builder termini(Termini charged) {
            termini = charged;
            return this;
        }

        public Builder titration(Titration groups) {
            titration = groups;
            return this;
        }

        /** Multiplies every residue's λ. A negative one mimics a denaturant. */
        public Builder stickinessScale(double factor) {
            stickinessScale = Checks.finite("the stickiness scale", factor);
            return this;
        }

        /** Only {@code MonteCarlo} solves a protein that has one. */
        public Builder fold(Fold domains) {
            if (domains.size() != residues.size()) {
                throw new IllegalArgumentException(
                        "the fold has " + domains.size() + " residues, and the sequence " + residues.size());
            }
            fold = Optional.of(domains);
            return this;
        }

        public Protein build() {
            return new Protein(this);
        }
    }
}
