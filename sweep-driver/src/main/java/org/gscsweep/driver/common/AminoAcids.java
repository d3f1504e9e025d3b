package org.gscsweep.driver.common;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names that residues and their modifications go by. */
public final class AminoAcids {
    private static final String LETTERS = "ACDEFGHIKLMNPQRSTVWYBOBOBO";
    private static final List<String> CODES =
            List.of(("ALA CYS ASP GLU PHE GLY HIS ILE LYS LEU MET ASN PRO GLN ARG SER THR VAL TRP TYR"
                            + " SEP TPO PSER PTHR PS PT")
                    .split(" ", -1));

    /** By a pattern of their marks. */
    private static final Map<String, String> MODIFICATIONS = Map.ofEntries(
            Map.entry("py|ptyr|ptr|typ", "phosphotyrosine"),
            Map.entry("p|ph|phos|phospho.*|po3.*|unimod:21|\\+?(79\\.9\\d*|80(\\.0*)?)", "phosphorylation"),
            Map.entry("ac|ace|acetyl.*|aly|ack|kac|unimod:1|\\+42\\.01\\d*", "acetylation"),
            Map.entry("me[123]?[as]?|(di|tri)?methyl.*|mly|m3l|mlz|[kr]me[123]?", "methylation"),
            Map.entry("ub|glygly", "ubiquitination"),
            Map.entry("ox|oxid.*|unimod:35|\\+15\\.99\\d*|cso|csd|ocs", "oxidation"),
            Map.entry("cam|carbamidomethyl.*|unimod:4|\\+57\\.02\\d*", "carbamidomethylation"),
            Map.entry("nh2|conh2|amid.*", "amidation"),
            Map.entry("cit|cir", "citrulline"),
            Map.entry("hyp", "hydroxyproline"),
            Map.entry("mse", "selenomethionine"),
            Map.entry("sec", "selenocysteine"),
            Map.entry("pca|pyr|pglu", "pyroglutamate"),
            Map.entry("tys|sulf.*", "sulfation"),
            Map.entry("(o-?)?glcnac|hexnac.*", "glycosylation"));

    private AminoAcids() {}

    /** From a code such as Gly, SEP or pSer, in any case. */
    public static Optional<Character> letter(String code) {
        int found = CODES.indexOf(code.toUpperCase(Locale.ROOT));
        return found < 0 ? Optional.empty() : Optional.of(LETTERS.charAt(found));
    }

    /** What a mark such as Ac, PTR or +79.966 stands for. */
    public static Optional<String> modification(String mark) {
        String plain = mark.strip().toLowerCase(Locale.ROOT);
        return MODIFICATIONS.entrySet().stream()
                .filter(each -> plain.matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The refusal of any modification but the two that the models have. */
    public static IllegalArgumentException unsupported(String written, String mark) {
        Optional<String> name = modification(mark);
        boolean ofAnEnd = written.startsWith("-") || written.endsWith("-");
        return new IllegalArgumentException(UserText.quote(written)
                + name.map(known -> " marks " + known).orElse(" is no residue or modification that is known")
                + (ofAnEnd
                        ? "; leave it out, and make that end neutral with `termini`"
                        : "; the model has only phosphoserine, pS or B, and phosphothreonine, pT or O. Write the plain residue,"
                                + " or give this one a letter under `residues`"));
    }
}
