package org.gscsweep.driver.points.point;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.AminoAcids;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/**
 * A protein's sequence as people write it: with phosphates marked, with position numbers, or in three-letter codes. What
 * is plain is read, and for what is not an {@link IllegalArgumentException} names the cause.
 */
public final class ProteinText {
    /** Takes what the user should know, by topic. */
    public interface Remarks extends BiConsumer<String, String> {}

    private static final Pattern FRAME = Pattern.compile("^\\s*ORIGIN(?=\\s+1\\s)|(\\*|//)\\s*$");
    private static final Pattern SEQRES = Pattern.compile("SEQRES +\\d+ +(\\w)? +\\d+");
    private static final List<Pattern> CAPS =
            List.of(Pattern.compile("^[A-Za-z]{2,9}-"), Pattern.compile("-[A-Za-z]{2,9}2?$"));
    private static final Pattern FREE_ENDS =
            Pattern.compile("^(H|H2N|NH2)-(?=[A-Za-z]{2})|(?<=[A-Za-z]{2})-(OH|COOH)$");
    private static final Pattern BETWEEN_CODES = Pattern.compile("[\\s,.\u2013-]+|(?<=[A-Z][a-z]{2})(?=p?[A-Z])");
    private static final Pattern MARKED_CODE = Pattern.compile("(Ser|Thr)\\((?i:p|ph|PO3H2)\\)");
    // One level of brackets may lie within, as in S(Phospho (STY)).
    private static final Pattern BRACKET =
            Pattern.compile("([A-Za-z]?)[(\\[{]([^()\\[\\]{}]{1,40}(?: \\([^()]{1,20}\\))?)[)\\]}](\\d*)");
    private static final Pattern SMALL_RUN = Pattern.compile("[a-z]+");
    // A protein in small letters may have a few arginines in a row, but they have other small letters beside them.
    private static final Pattern RNA = Pattern.compile("(?<![a-z])r{2,}(?![a-z])|r{10,}");
    private static final int FEWEST_CODES_IN_CAPITALS = 3;

    private final boolean hasRepeats;
    private final Remarks remarks;

    /** @param hasRepeats whether a number may count a repeat, as it may anywhere but in a FASTA record */
    public ProteinText(boolean hasRepeats, Remarks remarks) {
        this.hasRepeats = hasRepeats;
        this.remarks = remarks;
    }

    /** With a letter for each residue. Its case, its repeats and any character that means nothing here are left as they are. */
    public String plain(String written) {
        String text = FRAME.matcher(written).replaceAll("").strip();
        if (text.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            return fromRunTogetherCodes(text);
        }
        String bare = PositionNumbers.dropped(
                withoutSeqresLabels(withoutFreeEnds(text)), this::residues, hasRepeats, remarks);
        return requireNoRna(residues(bare, remarks));
    }

    /** Returns the letters, unless they hold CALVADOS's RNA, which would pass for arginine. */
    public static String requireNoRna(String letters) {
        Matcher rna = RNA.matcher(letters);
        if (rna.find()) {
            throw new IllegalArgumentException(UserText.quote(UserText.abbreviate(rna.group(), 10))
                    + " is how CALVADOS writes RNA, which this model lacks; if it means arginine, write R");
        }
        return letters;
    }

    private String residues(String text) {
        return residues(text, (topic, remark) -> {});
    }

    private String residues(String text, Remarks heard) {
        return fromCodes(text, heard).orElseGet(() -> {
            String marked = withoutBracketedMarks(text, heard);
            return (text.equals(text.toLowerCase(Locale.ROOT)) ? marked : withoutSmallMarks(marked, heard))
                    .replaceAll("\\s", "");
        });
    }

    private static String withoutFreeEnds(String text) {
        String bare = FREE_ENDS.matcher(text).replaceAll("");
        for (MatchResult cap :
                CAPS.stream().flatMap(end -> end.matcher(bare).results()).toList()) {
            String mark = cap.group().replace("-", "");
            if (AminoAcids.modification(mark)
                    .filter(name -> name.matches("acetylation|amidation"))
                    .isPresent()) {
                throw AminoAcids.unsupported(cap.group(), mark);
            }
        }
        return bare;
    }

    private static String withoutSeqresLabels(String text) {
        if (SEQRES.matcher(text)
                        .results()
                        .map(label -> String.valueOf(label.group(1)))
                        .distinct()
                        .count()
                > 1) {
            throw new IllegalArgumentException("these SEQRES lines are of several chains; keep those of one");
        }
        return SEQRES.matcher(text).replaceAll(" ").strip();
    }

    /** Empty unless most of the text is codes, apart or each with one capital. */
    private static Optional<String> fromCodes(String text, Remarks heard) {
        List<String> words = BETWEEN_CODES
                .splitAsStream(MARKED_CODE.matcher(text).replaceAll(" p$1 "))
                .filter(word -> !word.isEmpty())
                .toList();
        long known = words.stream()
                .filter(word -> word.length() > 2 && AminoAcids.letter(word).isPresent())
                .count();
        if (words.size() < 2
                || 2 * known < words.size()
                || words.stream().anyMatch(word -> word.matches("[A-Za-z]{5,}"))) {
            return Optional.empty();
        }
        heard.accept("codes", "the sequence is read as " + NumberText.count(words.size(), "three-letter code"));
        return Optional.of(words.stream()
                .map(word -> AminoAcids.letter(word)
                        .orElseThrow(() -> AminoAcids.unsupported(word, word.replaceAll(".*\\(|\\)", "")))
                        .toString())
                .collect(Collectors.joining()));
    }

    /** Three different codes in a row are no chance, where ALAALA may well be six residues. */
    private String fromRunTogetherCodes(String letters) {
        StringBuilder decoded = new StringBuilder();
        for (int at = 0; at < letters.length(); at += 3) {
            Optional<Character> letter =
                    letters.length() % 3 == 0 ? AminoAcids.letter(letters.substring(at, at + 3)) : Optional.empty();
            if (letter.isEmpty()) {
                return letters;
            }
            decoded.append(letter.get());
        }
        boolean areCodes = decoded.chars().distinct().count() >= FEWEST_CODES_IN_CAPITALS;
        if (decoded.length() > 1) {
            remarks.accept(
                    "codes",
                    UserText.quote(letters)
                            + (areCodes
                                    ? " is read as three-letter codes, which make " + UserText.quote(decoded.toString())
                                            + "; if they are single letters, put a space after the first"
                                    : " is read as single letters; if they are three-letter codes, put spaces between them"));
        }
        return areCodes ? decoded.toString() : letters;
    }

    private String withoutBracketedMarks(String text, Remarks heard) {
        return BRACKET.matcher(text).replaceAll(found -> Matcher.quoteReplacement(readBracket(found, text, heard)));
    }

    private String readBracket(MatchResult found, String text, Remarks heard) {
        String before = found.group(1);
        String mark = found.group(2);
        boolean isRound = text.charAt(found.start(2) - 1) == '(';
        boolean isShort = mark.length() == 2;
        Optional<Character> residue =
                AminoAcids.letter(mark).filter(letter -> isShort ? mark.matches("p[ST]") : "BO".indexOf(letter) >= 0);
        if (hasRepeats
                && isRound
                && (!found.group(3).isEmpty()
                        || (before.isEmpty() && found.group().equals(text)))) {
            if (residue.isPresent() && mark.length() == 3) {
                heard.accept(
                        "repeated code",
                        UserText.quote("(" + mark + ")" + found.group(3))
                                + " is read as three residues in brackets; the phosphorylated one is " + residue.get());
            }
            return found.group();
        }
        if (residue.isPresent()) {
            remarkOnPhosphates(heard);
            return before + residue.get() + found.group(3);
        }
        Optional<String> name = AminoAcids.modification(mark);
        int target = "ST".indexOf(before.isEmpty() ? '?' : Character.toUpperCase(before.charAt(0)));
        // A search engine may give the mass of the whole residue.
        if (target >= 0
                && (name.equals(Optional.of("phosphorylation"))
                        || mark.matches(target == 0 ? "167(\\.0\\d*)?" : "181(\\.0\\d*)?"))) {
            remarkOnPhosphates(heard);
            return "BO".charAt(target) + found.group(3);
        }
        boolean couldBeLetters = hasRepeats
                && isRound
                && mark.matches("[A-Z][A-Z\\d\\s]*|[a-z][a-z\\d\\s]*")
                && (Character.isUpperCase(mark.charAt(0)) || text.equals(text.toLowerCase(Locale.ROOT)));
        if (name.isPresent() || !couldBeLetters) {
            throw AminoAcids.unsupported(found.group(), mark);
        }
        if (mark.length() == 3) {
            heard.accept(
                    "bracket",
                    UserText.quote("(" + mark + ")")
                            + " is read as letters, and not as the code of a modified residue");
        }
        return found.group();
    }

    /** Among capitals, a few small letters are a mark. Long runs of them only set a region apart. */
    private static String withoutSmallMarks(String text, Remarks heard) {
        StringBuilder read = new StringBuilder();
        int done = 0;
        for (Matcher run = SMALL_RUN.matcher(text); run.find(); ) {
            String mark = run.group();
            String next = text.substring(run.end(), Math.min(text.length(), run.end() + 1));
            String last = text.substring(Math.max(done, run.start() - 1), run.start());
            if (mark.equals("p") && next.matches("[ST]")) {
                read.append(text, done, run.start()).append(next.equals("S") ? 'B' : 'O');
                done = run.end() + 1;
                remarkOnPhosphates(heard);
            } else if (mark.equals("p") && next.equals("Y")) {
                throw AminoAcids.unsupported("pY", "pY");
            } else if (AminoAcids.modification(mark).isPresent()
                    && (mark.length() > 1 || next.equals("H") || last.matches("[STY]"))) {
                throw AminoAcids.unsupported(last + mark + next, mark);
            } else {
                heard.accept(
                        "letter case",
                        "small letters, such as " + UserText.quote(UserText.abbreviate(mark, 10))
                                + ", are read as capitals; if they mark phosphates, write pS and pT");
            }
        }
        return read.append(text, done, text.length()).toString();
    }

    private static void remarkOnPhosphates(Remarks heard) {
        heard.accept(
                "phosphorylated",
                "the marked residues are read as phosphoserine and phosphothreonine, and stored as B and O");
    }
}
