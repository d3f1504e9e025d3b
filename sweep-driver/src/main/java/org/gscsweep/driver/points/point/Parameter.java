package org.gscsweep.driver.points.point;

import static org.gscsweep.driver.common.ValueType.INTEGER;
import static org.gscsweep.driver.common.ValueType.REAL;
import static org.gscsweep.driver.common.ValueType.TEXT;

import java.util.Arrays;
import java.util.List;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.kernel.model.ProteinModel;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each parameter, from which its spec key, check, column, help and part in the id follow. Ids
 * leave defaults out, so a default must never change, and a new parameter's default must mean what was meant before.
 */
public enum Parameter {
    ARCHITECTURE(Role.TEMPLATE, TEXT, null, "ring, open (or linear), star, comb, dendrimer, pompom, random or custom"),
    N(
            Role.TEMPLATE,
            INTEGER,
            null,
            Bounds.size(1),
            "monomers; of a star, in all arms; of a comb or pompom, in the backbone"),
    F(
            Role.TEMPLATE,
            INTEGER,
            null,
            Bounds.size(1),
            "arms of a star; strands at a branch point of a dendrimer, pompom or random tree"),
    ARM_LENGTH(
            Role.TEMPLATE_ALIAS,
            INTEGER,
            null,
            Bounds.size(1),
            "monomers in each arm of a pompom; or of a star, instead of n"),
    U0(Role.CONDITION, REAL, 0.0, Bounds.from(0), "Lennard-Jones strength"),
    STIFFNESS(Role.CONDITION, REAL, 0.0, Bounds.from(0), "bending constant; also spelt lambda or λ"),
    A(Role.CONDITION, REAL, 0.9, Bounds.from(0), "packing factor"),
    KAPPA(Role.CONDITION, REAL, 1.0, Bounds.POSITIVE, "spring constant"),
    CHARGE(Role.CONDITION, REAL, 0.0, Bounds.SIGNED, "charge of each monomer"),
    BJERRUM(Role.CONDITION, REAL, 0.0, Bounds.from(0), "Bjerrum length"),
    DEBYE(Role.CONDITION, REAL, Double.POSITIVE_INFINITY, Bounds.POSITIVE_OR_INFINITE, "Debye length"),
    U0_START(Role.CONDITION, REAL, 0.0, Bounds.from(0), "kinetics: u0 of the equilibrium before the quench"),
    HYDRODYNAMIC_RADIUS(Role.CONDITION, REAL, 0.0, Bounds.from(0), "kinetics: of a monomer; 0 is free draining"),
    TIMES(Role.DERIVED, TEXT, null, "kinetics: the times that are recorded"),
    SEED(Role.CONDITION, INTEGER, 1.0, new Bounds(0, Integer.MAX_VALUE), "mc and auto: chooses the random numbers"),
    PRECISION(Role.CONDITION, REAL, 0.01, new Bounds(1e-6, 1), "mc: the relative standard error of rg2 to reach"),
    SPACING(Role.TEMPLATE, INTEGER, null, Bounds.size(1), "comb: backbone monomers from one side chain to the next"),
    SIDE_LENGTH(Role.TEMPLATE, INTEGER, null, Bounds.size(1), "comb: monomers in each side chain"),
    GENERATIONS(Role.TEMPLATE, INTEGER, null, Bounds.size(1), "dendrimer: layers of branches"),
    SPACER(Role.TEMPLATE, INTEGER, null, Bounds.size(1), "dendrimer: monomers in each branch"),
    TOPOLOGY(
            Role.TEMPLATE_ALIAS,
            TEXT,
            null,
            "custom: an edge list or LAMMPS data file, a folder of them, or {file: FILE, molecule: ID}"),
    TOPOLOGY_HASH(Role.DERIVED, TEXT, null, "a digest of the custom graph"),
    SEQUENCE(Role.TEMPLATE, TEXT, null, "a letter for each monomer, as in H12P50H12 or (H8P22)4, or {fasta: FILE}"),
    SEQUENCE_NAME(Role.LABEL, TEXT, null, "a name for the sequence; of a FASTA record, its own"),
    CHEMISTRY(Role.DERIVED, TEXT, null, "the kinds of monomer in use, and their pair factors"),
    METHOD(Role.TEMPLATE, TEXT, "gsc", "how the point is solved (the default is auto for proteins, pairs and forces)"),
    SEARCH(Role.TEMPLATE, TEXT, "standard", "effort spent on finding the lowest minimum: single, standard or thorough"),
    CALIBRATION(Role.DERIVED, TEXT, null, "screened and auto: the name of the constants and weights"),
    MODEL(
            Role.TEMPLATE,
            TEXT,
            "beads",
            "beads; or for a protein, in nm, "
                    + Keywords.alternatives(ProteinModel.ALL.stream().map(ProteinModel::name))),
    TEMPERATURE(
            Role.CONDITION,
            REAL,
            293.0,
            new Bounds(200, 500),
            "proteins, and beads with a bead_length in water: in kelvin"),
    IONIC_STRENGTH(Role.CONDITION, REAL, 0.15, new Bounds(0, 6), "the same: in mol/L"),
    PH(Role.CONDITION, REAL, 7.0, new Bounds(0, 14), "proteins: sets the charges of H, B and O"),
    TERMINI(Role.TEMPLATE, TEXT, "both", "proteins: the ends that are charged: both, n, c or none"),
    STICKINESS_SCALE(Role.CONDITION, REAL, 1.0, new Bounds(-10, 10), "proteins: multiplies every residue's λ"),
    MUTATIONS(
            Role.TEMPLATE,
            TEXT,
            "none",
            "proteins: such as Y5F+S9B, Y5_G9del or Q20*; or {scan: A}, {scan: all} or {scan: phosphorylation}"),
    SEQUENCE_ORDER(Role.NOTE, INTEGER, null, "where the sequence came among those of its spec, from 1"),
    ACCURACY(
            Role.CONDITION,
            REAL,
            0.03,
            new Bounds(1e-4, 1),
            "auto: the relative standard error allowed in rg2; 0.5 samples nothing. With a partner, that in second_virial, 0.3 by default"),
    STRUCTURE_FILE(Role.TEMPLATE_ALIAS, TEXT, null, "calvados3: a PDB or mmCIF file, or a folder of them"),
    CHAIN(Role.TEMPLATE_ALIAS, TEXT, null, "which chain of the structure, if it has several"),
    PAE_FILE(Role.TEMPLATE_ALIAS, TEXT, null, "a prediction's aligned error, if it is not found beside the structure"),
    DOMAINS(
            Role.TEMPLATE,
            TEXT,
            null,
            "the rigid parts of the structure, as in 6-82,95-120+140-172; auto; or {file: FILE}"),
    STRUCTURE_HASH(Role.DERIVED, TEXT, null, "a digest of the structure's beads"),
    REGION(Role.TEMPLATE, TEXT, null, "proteins: only these residues, as in 101-140, which keep their numbers"),
    TITRATION(
            Role.TEMPLATE,
            TEXT,
            "histidine",
            "proteins: histidine; or all, which also titrates D, E, K, R and the ends"),
    LABELS(Role.TEMPLATE, TEXT, null, "the two positions of a FRET pair, from 1, as in 5-63 or 5-partner:20"),
    FORSTER_RADIUS(Role.CONDITION, REAL, 6.0, Bounds.POSITIVE, "with labels: their R₀"),
    DYE_LENGTH(
            Role.CONDITION,
            REAL,
            0.0,
            new Bounds(0, 100),
            "proteins with labels: the residues that the dyes' linkers add between them"),
    PARTNER(
            Role.TEMPLATE,
            TEXT,
            null,
            "mc and auto: a second chain: self, a sequence, {fasta: FILE}, or a PDB or mmCIF file"),
    PARTNER_NAME(Role.NOTE, TEXT, null, "the name of the partner's FASTA record or structure"),
    PARTNER_DOMAINS(Role.DERIVED, TEXT, null, "the rigid parts of the partner"),
    PARTNER_STRUCTURE_HASH(Role.DERIVED, TEXT, null, "a digest of the partner's beads"),
    BRANCH_POINTS(Role.TEMPLATE, INTEGER, null, Bounds.size(0), "random: how many"),
    REALISATION(Role.TEMPLATE, INTEGER, null, new Bounds(0, Integer.MAX_VALUE), "random: which tree; 1 by default"),
    BEAD_LENGTH(Role.CONDITION, REAL, null, Bounds.POSITIVE, "beads: ℓ in nm, which puts every length in nm"),
    BEAD_MASS(Role.TEMPLATE, REAL, null, Bounds.POSITIVE, "beads: in g/mol"),
    MOLAR_MASS(
            Role.TEMPLATE_ALIAS,
            REAL,
            null,
            Bounds.POSITIVE,
            "with bead_mass: of the whole polymer, in g/mol, instead of n"),
    FORCE(
            Role.CONDITION,
            REAL,
            0.0,
            Bounds.from(0),
            "mc and auto: pulls on the ends, in kT/ℓ, or in pN where lengths are in nm");

    /** How a parameter enters a point. */
    public enum Role {
        /** Decides the polymer's structure or the method, and so the cost. Held expanded on the driver. */
        TEMPLATE(true, true),
        /** Another way to give a template parameter. */
        TEMPLATE_ALIAS(true, false),
        /** Worked out from the spec's other keys. */
        DERIVED(false, true),
        /** A name that is stored for the reader's sake. */
        LABEL(true, false),
        /** Something about the spec that is stored for the reader's sake. */
        NOTE(false, false),
        /** A number whose axis is expanded only on the executors. */
        CONDITION(true, true);

        private final boolean settable;
        private final boolean identifying;

        Role(boolean settable, boolean identifying) {
            this.settable = settable;
            this.identifying = identifying;
        }
    }

    /** The values allowed, ends included, and whether infinity is one too. */
    public record Bounds(double least, double most, boolean orInfinite) {
        private static final double HUGE = 1e12;
        static final Bounds POSITIVE = new Bounds(1 / HUGE, HUGE);
        static final Bounds SIGNED = new Bounds(-HUGE, HUGE);

        static final Bounds POSITIVE_OR_INFINITE = new Bounds(1 / HUGE, HUGE, true);

        public Bounds(double least, double most) {
            this(least, most, false);
        }

        static Bounds from(double least) {
            return new Bounds(least, HUGE);
        }

        static Bounds size(int least) {
            return new Bounds(least, Limits.MONOMERS);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // Defaults are strings and boxed numbers.
    private final @Nullable Object fallback;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two doubles.
    private final Bounds bounds;

    private final Role role;
    private final ValueType type;
    private final String column;
    private final String help;

    /** The numeric conditions, in the order in which points hold them. */
    public static final List<Parameter> CONDITIONS =
            Arrays.stream(values()).filter(p -> p.role == Role.CONDITION).toList();

    public static final List<Parameter> OF_TEMPLATE =
            Arrays.stream(values()).filter(p -> p.role != Role.CONDITION).toList();

    private static final int[] SLOTS = Arrays.stream(values())
            .mapToInt(p -> (p.role == Role.CONDITION ? CONDITIONS : OF_TEMPLATE).indexOf(p))
            .toArray();

    Parameter(Role role, ValueType type, @Nullable Object fallback, String help) {
        this(role, type, fallback, Bounds.SIGNED, help);
    }

    Parameter(Role role, ValueType type, @Nullable Object fallback, Bounds bounds, String help) {
        this.role = role;
        this.type = type;
        this.fallback = fallback;
        this.bounds = bounds;
        this.help = help;
        column = Keywords.lowerCase(this);
    }

    /** Its name in specs and tables. */
    public String column() {
        return column;
    }

    public ValueType type() {
        return type;
    }

    public Bounds bounds() {
        return bounds;
    }

    public String help() {
        return help;
    }

    /** The default; a condition's is always a Double. */
    public @Nullable Object fallback() {
        return fallback;
    }

    public double conditionDefault() {
        return fallback instanceof Double value ? value : Double.NaN;
    }

    public boolean isCondition() {
        return role == Role.CONDITION;
    }

    public boolean isDerived() {
        return role == Role.DERIVED;
    }

    public boolean isSettable() {
        return role.settable;
    }

    public boolean isIdentifying() {
        return role.identifying;
    }

    /** Its index in {@link #CONDITIONS} or {@link #OF_TEMPLATE}. */
    @SuppressWarnings("EnumOrdinal") // Never stored.
    public int slot() {
        return SLOTS[ordinal()];
    }
}
