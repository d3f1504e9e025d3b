package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;
import org.hipparchus.util.MathArrays;

/**
 * The first model of a PDB or mmCIF file, without its water and hydrogens.
 *
 * @param sequences the names of each chain's residues, those with no atoms too, where the file lists them
 * @param parents the standard residue that each modified one is made from
 * @param box a simulation's, and never the cell of a file that says it is a crystal's
 */
public record AtomicModel(
        List<Atom> atoms,
        Map<String, List<String>> sequences,
        Map<String, String> parents,
        Origin origin,
        Optional<PeriodicBox> box,
        boolean hasMoreModels) {
    /** What the file says of itself. */
    public enum Origin {
        EXPERIMENT,
        PREDICTION,
        UNKNOWN
    }

    /**
     * One residue of a chain.
     *
     * @param stretch changes where the file marks the end of a molecule: at a TER, or with mmCIF's `label_asym_id`
     * @param number with any insertion code, as the file's authors have it
     * @param rank what its place in the sequence should be, but for a constant
     */
    public record Site(String chain, String segment, int stretch, String number, int rank) {}

    /**
     * Lengths are in nm. The B-factor is NaN where there is none.
     *
     * @param isHetero whether the file sets it apart from the standard residues, as it does a ligand or selenomethionine
     */
    public record Atom(
            Site site,
            String residue,
            boolean isHetero,
            String name,
            String element,
            String alternate,
            double occupancy,
            double bFactor,
            double x,
            double y,
            double z) {
        public double[] position() {
            return new double[] {x, y, z};
        }

        public double distanceTo(Atom other) {
            return MathArrays.distance(position(), other.position());
        }

        public Atom movedBy(double[] shift) {
            return new Atom(
                    site,
                    residue,
                    isHetero,
                    name,
                    element,
                    alternate,
                    occupancy,
                    bFactor,
                    x + shift[0],
                    y + shift[1],
                    z + shift[2]);
        }
    }

    static final Pattern PREDICTORS =
            Pattern.compile("(?i)alphafold|colabfold|esmfold|openfold|omegafold|rosettafold|boltz|chai-1|plddt");
    static final Pattern EXPERIMENTS = Pattern.compile("(?i)diffraction|nmr|microscopy|crystallography|scattering");

    private static final Set<String> WATER = Set.of("HOH", "WAT", "DOD", "SOL", "H2O", "TIP", "TIP3");
    private static final double FARTHEST_ANGSTROMS = 1e5;
    // In nm. Alternate locations of a backbone atom lie closer than this, and those of two residues do not.
    private static final double NEXT_RESIDUE = 0.25;
    /** An amino acid's atoms are named by their element and a Greek letter, as in CA, ND1 or HG21. */
    private static final Pattern GREEK_NAME = Pattern.compile("[CNOH][ABGDEZH]\\d*|S[GD]");

    public static AtomicModel read(TextFile file) {
        AtomicModel model = MmcifReader.recognises(file) ? MmcifReader.read(file) : PdbReader.read(file);
        if (model.atoms.isEmpty()) {
            throw file.line(0)
                    .error(
                            file.text().startsWith(">")
                                    ? "this is FASTA, which has no structure; give it as sequence: {fasta: FILE}"
                                    : "there are no atoms in it; a structure is a PDB file with ATOM records, or mmCIF with `_atom_site`");
        }
        return model;
    }

    /** The atoms of each residue or ligand, in the file's order. */
    public List<List<Atom>> groups() {
        List<List<Atom>> groups = new ArrayList<>();
        for (int from = 0, to = 1; to <= atoms.size(); to++) {
            if (to == atoms.size() || beginsAnother(atoms.get(from), atoms.get(to))) {
                groups.add(atoms.subList(from, to));
                from = to;
            }
        }
        return groups;
    }

    /** Two residues share a number where insertion codes were dropped, or where the numbers outgrew their columns. */
    private static boolean beginsAnother(Atom first, Atom next) {
        boolean isAlternate = !next.alternate.isEmpty() || (next.occupancy > 0 && next.occupancy < 1);
        return !next.site.chain.equals(first.site.chain)
                || next.site.stretch != first.site.stretch
                || !next.site.number.equals(first.site.number)
                || (!isAlternate
                        && (!next.residue.equals(first.residue)
                                || (next.name.equals(first.name) && next.distanceTo(first) > NEXT_RESIDUE)));
    }

    static boolean isWater(String residue) {
        return WATER.contains(residue);
    }

    /** From the atom's name where the file gives none, or has mistaken a name such as CA or CD for a metal. */
    static String element(String given, String name, String residue) {
        boolean isMistaken = given.length() == 2
                && !name.equals(residue)
                && GREEK_NAME.matcher(name).matches();
        if (!isMistaken && !given.isEmpty() && given.chars().allMatch(Character::isLetter)) {
            return given.toUpperCase(Locale.ROOT);
        }
        return name.equals("SE")
                ? name
                : name.chars()
                        .filter(Character::isLetter)
                        .mapToObj(Character::toString)
                        .findFirst()
                        .orElse("");
    }

    static boolean isHydrogen(String element) {
        return element.equals("H") || element.equals("D");
    }

    /** NaN for anything but a number. */
    static double number(String text) {
        try {
            return text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1))
                    ? Double.NaN
                    : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    static double nanometres(String angstroms, Supplier<SourceLine> place) {
        double value = number(angstroms);
        if (!(Math.abs(value) < FARTHEST_ANGSTROMS)) {
            throw place.get()
                    .error(UserText.quote(angstroms)
                            + " is no coordinate; is the file damaged, or are its columns shifted?");
        }
        return value / 10;
    }
}
