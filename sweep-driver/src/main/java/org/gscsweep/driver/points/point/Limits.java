package org.gscsweep.driver.points.point;

/** The largest inputs that are accepted. Each is far above real use; docs/spec.md lists them. */
public final class Limits {
    public static final long POINTS = 1_000_000_000;
    public static final int TEMPLATES = 1_000_000;
    public static final int AXIS_VALUES = 2_000_000;
    public static final int LISTED_POINTS = 2_000_000;

    /** Of a ring or a star. */
    public static final int MONOMERS = 20_000_000;

    /** Rows of one dense block: an arm, half of an open chain, or a whole polymer with no symmetry. */
    public static final int BLOCK = 16_000;

    /** The same where the screened theory sums distant pairs in blocks. */
    public static final int ARM_IN_BLOCKS = 500_000;

    /** Of a typed sequence with its repeats written out, or a FASTA record. */
    public static final int SEQUENCE = 100_000;

    /** Of monomer in one polymer. */
    public static final int KINDS = 1000;

    /** Of a protein. */
    public static final int RESIDUES = 10_000;

    /** Structures in one folder. */
    public static final int STRUCTURE_FILES = 200_000;

    /** Conformations of one point. */
    public static final int FRAMES = 100_000;

    /** Points that one run checks by Monte Carlo. */
    public static final int CHECKS = 10_000;

    public static final int TIMES = 10_000;

    public static final int SPEC_BYTES = 8 << 20;
    public static final int DATA_FILE_BYTES = 128 << 20;
    public static final int YAML_DEPTH = 16;

    /** Counted with aliases expanded. */
    public static final int YAML_NODES = 3_000_000;

    public static final long ROWS_FOR_A_POINT = 50_000_000;

    public static final int PLOTTED_ROWS = 500_000;

    private Limits() {}
}
