package org.gscsweep.driver.structure;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.common.AminoAcids;

/** The letters that a file's residues stand for. */
record ResidueNames(Map<String, String> parents) {
    static final char UNKNOWN = 'X';

    /** Selenomethionine, and what force fields call the states of protonation. */
    private static final Map<String, String> VARIANTS = Map.of(
            "MSE", "MET",
            "HI[DEP]|HS[DEP]|HIS[ABDEH12]", "HIS",
            "CY[XM]|CYS[2H]", "CYS",
            "ASH|ASP[HP]", "ASP",
            "GLH|GLU[HP]", "GLU",
            "LYN|LSN|LYS[HN]", "LYS");

    private static final Set<String> CAPS = Set.of("ACE", "NH2", "NME", "NMA", "FOR");

    static boolean isCap(String name) {
        return CAPS.contains(name);
    }

    char letter(String name) {
        return own(name).or(() -> own(parents.getOrDefault(name, ""))).orElse(UNKNOWN);
    }

    /** Whether only the file's word for its parent gives it a letter. */
    boolean isModified(String name) {
        return own(name).isEmpty() && letter(name) != UNKNOWN;
    }

    private static Optional<Character> own(String name) {
        return (name.length() == 3 ? AminoAcids.letter(name) : Optional.<Character>empty())
                .or(() -> VARIANTS.entrySet().stream()
                        .filter(variant -> name.matches(variant.getKey()))
                        .findFirst()
                        .flatMap(variant -> AminoAcids.letter(variant.getValue())));
    }
}
