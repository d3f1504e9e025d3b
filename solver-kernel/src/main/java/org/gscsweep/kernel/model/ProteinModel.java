package org.gscsweep.kernel.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A force field with one bead for each residue: its residues, bonds, pair form and units, and the calibration of the
 * screened theory that serves it. Immutable.
 */
public final class ProteinModel {
    /**
     * The Ashbaugh–Hatch and Debye–Hückel terms between residues that are not bonded, each shifted to end at a cut-off.
     *
     * @param depth ε, in kJ/mol
     */
    public record PairForm(double depth, double cutOff, double coulombCutOff) {}

    /** Of Tesei and Lindorff-Larsen, Open Research Europe 2:94 (2022). */
    public static final ProteinModel CALVADOS_2 = calvados("calvados2", Residue.CALVADOS_2);

    /**
     * Of Cao, von Bülow, Tesei and Lindorff-Larsen, Protein Science 33:e5172 (2024), which differs only in λ. It has no
     * phosphorylated residues of its own, so B and O are those of {@link #CALVADOS_2}.
     */
    public static final ProteinModel CALVADOS_3 = calvados(
            "calvados3",
            withStickiness(Map.ofEntries(
                    Map.entry('A', 0.3377244362031627),
                    Map.entry('C', 0.5922529084601322),
                    Map.entry('D', 0.092587557536158),
                    Map.entry('E', 0.000249590539426),
                    Map.entry('F', 0.8906449355499866),
                    Map.entry('G', 0.7538308115197386),
                    Map.entry('H', 0.4087176216525476),
                    Map.entry('I', 0.5130398874425708),
                    Map.entry('K', 0.1380602542039267),
                    Map.entry('L', 0.5548615312993875),
                    Map.entry('M', 0.5170874160398543),
                    Map.entry('N', 0.3706962163690402),
                    Map.entry('P', 0.3469777523519372),
                    Map.entry('Q', 0.3143449791669133),
                    Map.entry('R', 0.7407902764839954),
                    Map.entry('S', 0.4473142572693176),
                    Map.entry('T', 0.2672387936544146),
                    Map.entry('V', 0.2936174211771383),
                    Map.entry('W', 1.033450123574512),
                    Map.entry('Y', 0.950628687301107))));

    /** In order of release. */
    public static final List<ProteinModel> ALL = List.of(CALVADOS_2, CALVADOS_3);

    private record Bonds(double springConstant, double usualLength, Map<Character, Double> otherLengths) {}

    private final String name;
    private final Map<Character, Residue> residues = new LinkedHashMap<>();
    private final Bonds bonds;
    private final Map<Character, Double> pKas;
    private final PairForm pairForm;
    private final String calibration;

    private ProteinModel(
            String name,
            List<Residue> residues,
            Bonds bonds,
            Map<Character, Double> pKas,
            PairForm pairForm,
            String calibration) {
        this.name = name;
        residues.forEach(residue -> this.residues.put(residue.letter(), residue));
        this.bonds = bonds;
        this.pKas = pKas;
        this.pairForm = pairForm;
        this.calibration = calibration;
    }

    private static ProteinModel calvados(String name, List<Residue> residues) {
        return new ProteinModel(
                name, residues, new Bonds(8033, 0.38, Map.of()), Map.of(), new PairForm(0.8368, 2, 4), "calvados2-5");
    }

    private static List<Residue> withStickiness(Map<Character, Double> stickiness) {
        return Residue.CALVADOS_2.stream()
                .map(old -> new Residue(
                        old.letter(),
                        old.name(),
                        old.mass(),
                        stickiness.getOrDefault(old.letter(), old.stickiness()),
                        old.diameter(),
                        old.charge()))
                .toList();
    }

    /** As a spec's {@code model} has it. Changing residues keeps the name. */
    public String name() {
        return name;
    }

    public Optional<Residue> residue(char letter) {
        return Optional.ofNullable(residues.get(letter));
    }

    /** A bond's rest length is the mean of this over its two residues. Any letter has one. */
    public double bondLength(char letter) {
        return bonds.otherLengths.getOrDefault(letter, bonds.usualLength);
    }

    /** κ of a bond's energy κ(r − r₀)²/2, in kJ/mol for a unit of length squared. */
    public double springConstant() {
        return bonds.springConstant;
    }

    public PairForm pairForm() {
        return pairForm;
    }

    /** Whether its λ were fitted to proteins with folded domains too. */
    public boolean suitsDomains() {
        return name.equals(CALVADOS_3.name);
    }

    /** Of every length here, and of the results. */
    public String lengthUnit() {
        return "nm";
    }

    /** The name of the screened theory's constants. Results of different ones must not be mixed. */
    public String calibration() {
        return calibration;
    }

    /** Adds a residue, or replaces the one that has its letter. */
    public ProteinModel withResidue(Residue residue, double bondLength) {
        Map<Character, Double> others = new HashMap<>(pKas);
        others.remove(residue.letter());
        Map<Character, Double> lengths = new HashMap<>(bonds.otherLengths);
        lengths.put(residue.letter(), Checks.within("a bond's length in nm", bondLength, 0.1, 1.5));
        return new ProteinModel(
                name,
                Stream.concat(residues.values().stream(), Stream.of(residue)).toList(),
                new Bonds(bonds.springConstant, bonds.usualLength, lengths),
                others,
                pairForm,
                calibration);
    }

    /** Lets a residue titrate: it has its {@link Residue#charge} well below this pH, and one less well above. */
    public ProteinModel withPKa(char letter, double pKa) {
        Map<Character, Double> more = new HashMap<>(pKas);
        more.put(letter, Checks.finite("a pKa", pKa));
        return new ProteinModel(name, List.copyOf(residues.values()), bonds, more, pairForm, calibration);
    }

    /** The one that {@link #withPKa} gave it. */
    public OptionalDouble pKa(char letter) {
        Double given = pKas.get(letter);
        return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
    }

    double charge(Residue residue, double ph) {
        Double given = pKas.get(residue.letter());
        return given == null ? residue.chargeAt(ph) : residue.charge() - Residue.deprotonated(given, ph);
    }

    ProteinModel withOnly(List<Residue> kinds) {
        return new ProteinModel(name, kinds, bonds, pKas, pairForm, calibration);
    }

    @Override
    public String toString() {
        return name;
    }
}
