package org.gscsweep.driver.input.sequences;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.compact.LazyList;
import org.gscsweep.driver.common.compact.TextPool;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/**
 * The records of a FASTA or PIR file, as they are written. A record's name is the first word of its header, and where that
 * would name two sequences, also the words in which their headers differ.
 */
public final class FastaReader {
    private static final Pattern PIR = Pattern.compile("(P1|F1|DL|DC|RL|RC|N1|N3|XX);");
    private static final Pattern NO_TITLE = Pattern.compile("[A-Z]{30,}|[A-Z]+\\*");
    private static final Pattern HEADER_AND_LETTERS =
            Pattern.compile("(>.* SV=\\d+) +([A-Z ]+\\*?)|(>\\S+) +([A-Z]{10,}(?: [A-Z]+)*+\\*?)");
    // Position numbers and three-letter codes take this much more room than letters.
    private static final int LONGEST_RECORD = 6 * Limits.SEQUENCE;

    private static final int LONGEST_CODE = 4;

    private final String text;
    private final IntFunction<SourceLine> placeOf;
    private final List<String> sequences = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final IntList headerStarts = new IntArrayList();
    private final IntList lines = new IntArrayList();
    private final StringBuilder letters = new StringBuilder();
    private int headerLine;
    private int faultLine;
    private boolean lastWasLetters;

    private FastaReader(String text, IntFunction<SourceLine> placeOf) {
        this.text = text;
        this.placeOf = placeOf;
    }

    public static List<Sequence> read(TextFile file) {
        // The list must not keep the file's text alive.
        String source = file.line(1).source();
        return new FastaReader(file.text(), line -> new SourceLine(source, line)).records();
    }

    /** A shell, a spreadsheet or YAML may have turned the line ends into spaces. */
    static List<Sequence> pasted(String entries, SourceLine place) {
        String text = entries.replace("\\n", "\n").replaceAll("\r\n?", "\n");
        if (!text.contains("\n")) {
            Matcher parts = HEADER_AND_LETTERS.matcher(text);
            if (!parts.matches() || text.indexOf('>', 1) >= 0) {
                throw place.error(
                        "this FASTA entry is on one line, so its header cannot be told from its letters; give the letters alone,"
                                + " or keep the line ends, in quotes or in YAML after `|`");
            }
            int header = parts.group(1) != null ? 1 : 3;
            text = parts.group(header) + "\n" + parts.group(header + 1);
        }
        return new FastaReader(text, line -> place).records();
    }

    private List<Sequence> records() {
        boolean expectsTitle = false;
        for (int start = 0, number = 1; start < text.length(); number++) {
            int end = endOfLine(start);
            // One line may be the whole file, and is not copied before it is known to be short enough.
            String line = text.substring(start, Math.min(end, start + LONGEST_RECORD + 1))
                    .strip();
            boolean isTitle = expectsTitle && !NO_TITLE.matcher(line).matches();
            expectsTitle = false;
            if (line.startsWith(">")) {
                expectsTitle = startRecord(line.substring(1).strip(), start, number);
            } else if (!isTitle && !line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
                addLetters(line, number);
            }
            start = end + 1;
        }
        endRecord();
        if (lines.size() == 0) {
            throw placeOf.apply(1).error("there is no FASTA record here; each starts with a line such as `>name`");
        }
        return list(sequences, names, longerNames(), lines, placeOf);
    }

    private static List<Sequence> list(
            List<String> sequences,
            List<String> names,
            Map<Integer, String> longer,
            IntList lines,
            IntFunction<SourceLine> placeOf) {
        return new LazyList<>(
                lines.size(),
                k -> new Sequence(
                        sequences.get(k), longer.getOrDefault(k, names.get(k)), placeOf.apply(lines.getInt(k)), true));
    }

    private int endOfLine(int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    /** Returns whether it is in PIR's form, in which the next line is a title. */
    private boolean startRecord(String header, int start, int number) {
        endRecord();
        Matcher pir = PIR.matcher(header);
        boolean isPir = pir.lookingAt();
        String name = header.substring(isPir ? pir.end() : 0).strip().split("\\s", 2)[0];
        names.add(name.isEmpty() ? "line " + number : name);
        headerStarts.add(start);
        headerLine = number;
        faultLine = 0;
        letters.setLength(0);
        return isPir;
    }

    private void addLetters(String line, int number) {
        if (headerLine == 0) {
            throw placeOf.apply(number)
                    .error("this comes before any FASTA header; start each record with a line such as `>name`");
        }
        if (letters.length() + line.length() > LONGEST_RECORD) {
            throw Sequence.tooLong(placeOf.apply(headerLine));
        }
        boolean isPlain = line.chars().allMatch(Sequence::isLetter);
        if (faultLine == 0 && !isPlain && !line.matches("[A-Za-z\\s]*\\*?")) {
            faultLine = number;
        }
        // A line's end parts two codes or numbers, and means nothing in a long run of letters.
        letters.append(letters.isEmpty() || (isPlain && lastWasLetters) ? "" : " ")
                .append(line);
        lastWasLetters = isPlain && line.length() > LONGEST_CODE;
    }

    private void endRecord() {
        if (headerLine > 0) {
            sequences.add(letters.toString());
            lines.add(faultLine == 0 ? headerLine : faultLine);
        }
    }

    /** For the records whose first word would also name other letters. */
    private Map<Integer, String> longerNames() {
        TextPool seen = new TextPool();
        IntList firstWithName = new IntArrayList();
        Map<Integer, List<Integer>> namesakes = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            int name = seen.add(names.get(k));
            if (name == firstWithName.size()) {
                firstWithName.add(k);
            } else {
                namesakes
                        .computeIfAbsent(name, first -> new ArrayList<>(List.of(firstWithName.getInt(first))))
                        .add(k);
            }
        }
        Map<Integer, String> longer = new HashMap<>();
        for (List<Integer> group : namesakes.values()) {
            if (group.stream().map(sequences::get).distinct().count() > 1) {
                Set<String> common = new HashSet<>(headerWords(group.get(0)));
                group.forEach(k -> common.retainAll(new HashSet<>(headerWords(k))));
                Map<String, Integer> uses = new HashMap<>();
                for (int k : group) {
                    String name = Stream.concat(
                                    Stream.of(names.get(k)),
                                    headerWords(k).stream().skip(1).filter(word -> !common.contains(word)))
                            .collect(Collectors.joining(" "));
                    int use = uses.merge(name, 1, Integer::sum);
                    longer.put(k, use == 1 ? name : name + " (" + use + ")");
                }
            }
        }
        return longer;
    }

    private List<String> headerWords(int record) {
        int start = headerStarts.getInt(record);
        return List.of(text.substring(start, endOfLine(start))
                .strip()
                .substring(1)
                .strip()
                .split("\\s+", -1));
    }
}
