package org.gscsweep.driver.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.text.SourceLine;
import org.gscsweep.driver.text.TextFile;

/**
 * The first model of a PDB or mmCIF file, without its water and hydrogens.
 *
 * @param sequences the names of each chain's residues, those with no atoms too, where the file lists them
 * @param parents the standard residue that each modified one is made from
 */
public record AtomicModel(
        List<Atom> atoms,
        Map<String, List<String>> sequences,
        Map<String, String> parents,
        Origin origin,
        boolean hasMoreModels) {
    /** What the file says of itself. */
    public enum Origin {
        EXPERIMENT,
        PREDICTION,
        UNKNOWN
    }

    /** Whether an atom is part of its chain's polymer. */
    public enum Membership {
        POLYMER,
        /** As selenomethionine is, and a ligand is not. */
        IF_BONDED,
        OTHER
    }

    /**
     * One residue of a chain.
     *
     * @param number with any insertion code, as the file's authors have it
     * @param rank what its place in the sequence should be, but for a constant
     */
    public record Site(String chain, String number, int rank) {}

    /** Lengths are in nm. The B-factor is NaN where there is none. */
    public record Atom(
            Site site,
            String residue,
            Membership membership,
            String name,
            String element,
            String alternate,
            double occupancy,
            double bFactor,
            double x,
            double y,
            double z) {}

    static final Pattern PREDICTORS =
            Pattern.compile("(?i)alphafold|colabfold|esmfold|openfold|omegafold|rosettafold|boltz|chai-1|plddt");
    static final Pattern EXPERIMENTS = Pattern.compile("(?i)diffraction|nmr|microscopy|crystallography|scattering");

    private static final Set<String> WATER = Set.of("HOH", "WAT", "DOD", "SOL", "H2O", "TIP", "TIP3");
    private static final double FARTHEST_ANGSTROMS = 1e5;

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

    static boolean isWater(String residue) {
        return WATER.contains(residue);
    }

    /** From the atom's name where the file gives none. */
    static String element(String given, String name) {
        if (!given.isEmpty() && given.chars().allMatch(Character::isLetter)) {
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
