package org.gscsweep.driver.input.tables;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;

/** The header and rows of a table in text, in whichever dialect it was saved. */
public final class DelimitedTable {
    private static final char SPACE = ' ';
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', SPACE);
    private static final int HEADER_SEARCH_LINES = 50;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern NUMPY_NUMBER = Pattern.compile("-?\\d\\.\\d{18}e");
    private static final Pattern NAMED_ROW = Pattern.compile("\\s*(\"[^\"]*\"|[01])\\s+\\S+\\s*");

    /**
     * A line that may be the header.
     *
     * @param known how many of its cells are columns that are looked for
     * @param isClean whether all the others are an index
     */
    private record Header(int line, char delimiter, String text, boolean isComment, long known, boolean isClean) {
        static final Comparator<Header> BY_LIKELIHOOD = Comparator.<Header, Boolean>comparing(
                        h -> h.isClean && !h.isComment)
                .thenComparing(Header::isClean)
                .thenComparing(h -> !h.isComment && h.delimiter != SPACE)
                .thenComparing(h -> !h.isComment)
                .thenComparingLong(Header::known);

        static Header of(int line, char delimiter, String whole, Predicate<String> isKnown) {
            String text = whole.replaceFirst("^\\s*#+ ?", "");
            List<String> cells = cellsOf(text, delimiter);
            long known = cells.stream().filter(isKnown).count();
            boolean clean = known + cells.stream().filter(Names::isIndex).count() == cells.size();
            return new Header(line, delimiter, text, !text.equals(whole), known, clean);
        }
    }

    private final TextFile file;
    private final Header header;
    private final String body;
    private final char delimiter;
    private List<String> names;
    private boolean isAligned;

    public DelimitedTable(TextFile file, Predicate<String> isKnownColumn, String exampleHeader, Notices notices) {
        this.file = file;
        file.requireNoSpreadsheetError();
        header = findHeader(isKnownColumn, exampleHeader);
        int start = 0;
        for (int line = 0; line < header.line() && start < file.text().length(); line++) {
            int end = file.text().indexOf('\n', start);
            start = end < 0 ? file.text().length() : end + 1;
        }
        body = file.text().substring(start);
        names = cellsOf(header.text(), header.delimiter());
        String firstRow = dataLines().findFirst().orElse("");
        delimiter = delimiterOf(firstRow);
        if (delimiter == SPACE) {
            // Single spaces may enclose an empty cell, as commas do. Wider ones only align the columns.
            List<String> strict = List.of(header.text().replace("\"", "").split(" ", -1));
            isAligned = header.delimiter() != SPACE
                    || header.text().contains("  ")
                    || header.text().endsWith(" ")
                    || !allRows((cells, index) -> cells.size() == strict.size());
            names = isAligned ? names : strict;
        }
        if (!header.isComment() && hasRowNames(firstRow, notices)) {
            names = Stream.concat(Stream.of(""), names.stream()).toList();
        }
    }

    private static List<String> cellsOf(String line, char delimiter) {
        return delimiter == SPACE
                ? WORD.matcher(line)
                        .results()
                        .map(word -> word.group(1) != null ? word.group(1) : word.group())
                        .toList()
                : List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(delimiter)), -1));
    }

    /** What stands above the header is a title. NumPy writes the header as a comment. */
    private Header findHeader(Predicate<String> isKnown, String example) {
        List<String> lines = file.text().lines().limit(HEADER_SEARCH_LINES).toList();
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(i -> DELIMITERS.stream().map(delimiter -> Header.of(i + 1, delimiter, lines.get(i), isKnown)))
                .filter(line ->
                        line.known() > (line.isClean() || (line.delimiter() != SPACE && !line.isComment()) ? 0 : 1))
                .max(Header.BY_LIKELIHOOD)
                .orElseThrow(() ->
                        file.line(1).error("no header was found; the first row should be like `" + example + "`"));
    }

    private Stream<String> dataLines() {
        return body.lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }

    private char delimiterOf(String firstRow) {
        if (names.size() == 1
                && !header.isComment()
                && NAMED_ROW.matcher(firstRow).matches()
                && !firstRow.matches("1 0\\d\\d.*")) {
            return SPACE;
        }
        // NumPy does not apply its delimiter to the header.
        boolean byNumPy = header.isComment() || NUMPY_NUMBER.matcher(firstRow).lookingAt();
        return Stream.concat(Stream.of(header.delimiter()), DELIMITERS.stream())
                .filter(each -> byNumPy && cellsOf(firstRow, each).size() == names.size())
                .findFirst()
                .orElse(header.delimiter());
    }

    /** R's write.table gives its row names no heading. A decimal comma among commas also makes one cell too many. */
    private boolean hasRowNames(String firstRow, Notices notices) {
        int named = names.size();
        Set<String> seen = new HashSet<>();
        if (firstRow.isEmpty()
                || !allRows((cells, index) ->
                        cells.size() == named + 1 && !cells.get(named).isBlank() && seen.add(cells.get(0)))) {
            return false;
        }
        if (firstRow.startsWith("\"") && (delimiter != ',' || header.text().startsWith("\""))) {
            return true;
        }
        boolean likeNames = IntStream.of(0, 1)
                        .anyMatch(start ->
                                allRows((cells, index) -> cells.get(0).strip().equals(Long.toString(start + index))))
                || (delimiter != ',' && seen.stream().noneMatch(Numbers::isNumber));
        if (likeNames) {
            notices.accept(
                    place() + ": each row has one more cell than the header, so the first is taken for the row's name");
        }
        return likeNames;
    }

    public List<String> names() {
        return names;
    }

    /** Of the header. */
    public SourceLine place() {
        return file.line(header.line());
    }

    public char delimiter() {
        return delimiter;
    }

    /** Blank rows are skipped. */
    public void forEachRow(BiConsumer<List<String>, SourceLine> action) {
        visit((cells, place) -> {
            if (isAligned && cells.size() != names.size()) {
                throw place.error(
                        "this row has " + cells.size() + " cells and the header " + names.size()
                                + "; between spaces, write NA for an empty cell, and give every column a heading or quote the row names");
            }
            action.accept(cells, place);
            return true;
        });
    }

    /** The test gets each row's cells and its number from 0. */
    boolean allRows(BiPredicate<List<String>, Long> test) {
        long[] index = {0};
        return visit((cells, place) -> test.test(cells, index[0]++));
    }

    /** Goes on while the visitor returns true, and returns whether it always did. */
    private boolean visit(BiPredicate<List<String>, SourceLine> visitor) {
        if (isAligned) {
            int number = header.line();
            for (String line : (Iterable<String>) body.lines()::iterator) {
                number++;
                if (!line.isBlank()
                        && !line.startsWith("#")
                        && !visitor.test(cellsOf(line, SPACE), file.line(number))) {
                    return false;
                }
            }
            return true;
        }
        try {
            for (CsvRecord row : CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .commentStrategy(CommentStrategy.SKIP)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(delimiter != SPACE)
                    .ofCsvRecord(body)) {
                if (!row.getFields().stream().allMatch(String::isBlank)
                        && !visitor.test(
                                row.getFields(), file.line((int) row.getStartingLineNumber() + header.line()))) {
                    return false;
                }
            }
            return true;
        } catch (CsvParseException e) {
            throw file.line(0).error("not valid CSV: " + Causes.rootCause(e));
        }
    }
}
