package org.gscsweep.driver.input.spec;

import java.util.Locale;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.ProteinText;

/** Reads a protein's letters from what was written, and speaks up where that may be no protein at all. */
final class ProteinLetters {
    private static final Pattern ACCESSION = Pattern.compile(
            String.join(
                    "|",
                    // UniProt's accessions, with any isoform, and its entry names.
                    "([OPQ]\\d[A-Z\\d]{3}\\d|[A-NR-Z]\\d([A-Z][A-Z\\d]{2}\\d){1,2})(-\\d+)?",
                    "[A-Z\\d]{1,10}_[A-Z]{3,5}",
                    "(SP|TR)\\|.*",
                    // RefSeq, Ensembl, GenBank, UniParc, DisProt, AlphaFold and the PDB.
                    "[ANWXY][PM]_\\d+(\\.\\d+)?",
                    "ENS[A-Z]{1,4}\\d{11}(\\.\\d+)?",
                    "[A-Z]{2,3}\\d{5,7}(\\.\\d+)?",
                    "UPI[\\dA-F]{10}",
                    "AF-\\w+-F\\d.*",
                    "\\d[A-Z\\d]{3}([_:]\\w)?"),
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)\\s*\\d*");
    private static final Pattern STATES = Pattern.compile("(?i)disprot\\|.*|.*:(secstr|disorder)");
    private static final int SHORTEST_GENE = 12;

    private final LetterCase letterCase;
    private final Notices notices;

    ProteinLetters(LetterCase letterCase, Notices notices) {
        this.letterCase = letterCase;
        this.notices = notices;
    }

    /** A record that cannot be read stays as it is, and becomes a failed row that says why. */
    String of(Sequence written) {
        SourceLine place = written.place();
        if (!written.isRecord()) {
            refuseAccession(written);
        }
        String plain;
        try {
            plain = new ProteinText(!written.isRecord(), (topic, remark) -> notices.counted(topic, place, remark))
                    .plain(written.letters());
        } catch (IllegalArgumentException e) {
            if (written.isRecord()) {
                return written.letters();
            }
            throw place.error(String.valueOf(e.getMessage()));
        }
        String letters = written.withLetters(plain).spelledOut();
        // A repeat such as r20 shows itself only once it is written out.
        ProteinRules.checked(place, "", () -> ProteinText.requireNoRna(letters));
        if (!written.isRecord() && hasBareRepeat(plain)) {
            notices.counted(
                    "bare repeat",
                    place,
                    "a number repeats the letter before it, so " + UserText.quote(written.letters())
                            + " is read as the " + NumberText.count(letters.length(), "residue") + " "
                            + UserText.quote(letters) + "; in brackets it would get no note");
        }
        noticeOtherMolecules(letters, written);
        return letterCase.letters(letters, place);
    }

    private static void refuseAccession(Sequence written) {
        String text = written.letters();
        if (ACCESSION.matcher(text).matches()) {
            throw written.place()
                    .error(UserText.quote(text)
                            + " has the form of a database's accession, and nothing is looked up; give the protein's letters,"
                            + " or {fasta: FILE}"
                            + (text.matches("([A-Za-z]([1-9]\\d*)?)+")
                                    ? ". If it means letters and their repeats, write (" + text + ")"
                                    : ""));
        }
    }

    private static boolean hasBareRepeat(String text) {
        String outside = text;
        for (int depth = 0; depth < Limits.YAML_DEPTH && outside.contains("("); depth++) {
            outside = BRACKETED.matcher(outside).replaceAll("");
        }
        return outside.chars().anyMatch(Character::isDigit);
    }

    private void noticeOtherMolecules(String letters, Sequence written) {
        SourceLine place = written.place();
        if (letters.length() >= SHORTEST_GENE
                && consistsOf(letters, "ACGTUNacgtun")
                && letters.toUpperCase(Locale.ROOT)
                                .chars()
                                .filter(c -> c != 'N')
                                .distinct()
                                .count()
                        > 2) {
            notices.counted(
                    "DNA",
                    place,
                    "the sequence looks like DNA or RNA, but each letter is read as an amino acid; translate a gene first");
        } else if (STATES.matcher(String.valueOf(written.name())).matches() && consistsOf(letters, "DTSOFIXHEGB-")) {
            notices.counted(
                    "states",
                    place,
                    UserText.quote(String.valueOf(written.name()))
                            + " seems to hold a state for each position, as DisProt's consensus does, but each letter is read as an amino acid");
        }
    }

    private static boolean consistsOf(String letters, String alphabet) {
        return letters.chars().allMatch(c -> alphabet.indexOf(c) >= 0);
    }
}
