package org.gscsweep.driver.input.structures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.AminoAcids;

/** The letters that a file's residues stand for. */
record ResidueNames(Map<String, String> parents) {
    static final char UNKNOWN = 'X';

    /** Selenomethionine, and what force fields call the states of protonation. */
    private static final Map<String, String> VARIANTS = byEachName(Map.of(
            "MSE", "MET",
            "HID HIE HIP HSD HSE HSP HISA HISB HISD HISE HISH HISP HIS1 HIS2", "HIS",
            "CYX CYM CYN CYS1 CYS2 CYSH", "CYS",
            "ASH AS4 ASPH ASPP", "ASP",
            "GLH GL4 GLUH GLUP", "GLU",
            "LYN LYP LSN LYSH LYSN", "LYS",
            "ARN ARGN", "ARG"));

    /** The residues that fuse to make each chromophore, as the wwPDB's Chemical Component Dictionary has them. */
    private static final Map<String, String> CHROMOPHORES = byEachName(Map.ofEntries(
            Map.entry("CRO C12", "THR TYR GLY"),
            Map.entry("GYS CSY", "SER TYR GLY"),
            Map.entry("CR2 CQR", "GLY TYR GLY"),
            Map.entry("NRQ CH6 CRK EYG", "MET TYR GLY"),
            Map.entry("CRQ QYG", "GLN TYR GLY"),
            Map.entry("CR8 5SQ IEY RC7", "HIS TYR GLY"),
            Map.entry("GYC CCY", "CYS TYR GLY"),
            Map.entry("CH7 CR7", "LYS TYR GLY"),
            Map.entry("AYG PIA", "ALA TYR GLY"),
            Map.entry("DYG XYG", "ASP TYR GLY"),
            Map.entry("CRU", "GLU TYR GLY"),
            Map.entry("NYG", "ASN TYR GLY"),
            Map.entry("NRP", "LEU TYR GLY"),
            Map.entry("CRF B2H", "THR TRP GLY"),
            Map.entry("SWG", "SER TRP GLY"),
            Map.entry("IIC CSH", "SER HIS GLY"),
            Map.entry("CRG XXY", "THR HIS GLY"),
            Map.entry("MDO", "ALA SER GLY"),
            Map.entry("CFY", "PHE CYS TYR GLY")));

    private static final Set<String> CAPS = Set.of("ACE", "FOR", "NH2", "NHE", "NME", "NMA", "NAC", "CT3");
    private static final Pattern NUCLEOTIDE = Pattern.compile("D?[ACGTUN]");

    private static Map<String, String> byEachName(Map<String, String> byNames) {
        return byNames.entrySet().stream()
                .flatMap(entry ->
                        Arrays.stream(entry.getKey().split(" ")).map(name -> Map.entry(name, entry.getValue())))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    static boolean isCap(String name) {
        return CAPS.contains(name);
    }

    static boolean isNucleotide(String name) {
        return NUCLEOTIDE.matcher(name).matches();
    }

    /** Whether it is one of the twenty amino acids in some state, or stands for any of them. */
    static boolean isStandard(String name) {
        return name.equals("UNK")
                || (!name.equals("MSE")
                        && own(name).filter(letter -> plain(letter) == letter).isPresent());
    }

    /** The letter of a residue without its phosphate. */
    static int plain(int letter) {
        return letter == 'B' ? 'S' : letter == 'O' ? 'T' : letter;
    }

    /** The residues of the sequence that a name stands for: several for a chromophore, and otherwise itself. */
    static List<String> parts(String name) {
        return CHROMOPHORES.containsKey(name) ? List.of(CHROMOPHORES.get(name).split(" ")) : List.of(name);
    }

    char letter(String name) {
        return own(name).or(() -> own(parents.getOrDefault(name, ""))).orElse(UNKNOWN);
    }

    /** Whether only the file's word for its parent gives it a letter. */
    boolean isModified(String name) {
        return own(name).isEmpty() && letter(name) != UNKNOWN;
    }

    private static Optional<Character> own(String name) {
        String standard = VARIANTS.getOrDefault(name, name);
        // Amber puts N or C before the name of a chain's first or last residue.
        if (standard.length() == 4 && (standard.startsWith("N") || standard.startsWith("C"))) {
            return own(standard.substring(1));
        }
        return standard.length() == 3 ? AminoAcids.letter(standard) : Optional.empty();
    }
}
