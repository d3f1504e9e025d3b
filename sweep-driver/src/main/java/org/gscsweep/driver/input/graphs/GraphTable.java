package org.gscsweep.driver.input.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;

/**
 * The rows of a graph file that is not LAMMPS's, cut into cells. Comments start with #, and lines of words may stand
 * above the first row.
 *
 * @param header the cells of the last such line, empty ones included
 */
record GraphTable(List<String> header, List<Row> rows) {
    /**
     * @param cells without quotes, and without the empty ones
     * @param attributes what NetworkX writes in braces after an edge
     */
    record Row(SourceLine place, String text, List<String> cells, Optional<String> attributes) {
        int size() {
            return cells.size();
        }

        /** Empty unless the cell is a whole number, however it is written, and not negative. */
        Optional<Long> whole(int column) {
            return column >= size()
                    ? Optional.empty()
                    : Numbers.parse(cells.get(column))
                            .filter(number -> number.signum() >= 0 && number.doubleValue() < 1e18)
                            .filter(number -> number.stripTrailingZeros().scale() <= 0)
                            .map(BigDecimal::longValue);
        }

        long monomer(int column) {
            return whole(column).orElseThrow(this::notABond);
        }

        boolean holds(int column, long value) {
            return whole(column).equals(Optional.of(value));
        }

        /** Whether it is the header that pandas gives to unnamed columns. */
        boolean countsFromZero() {
            boolean afterAnIndex = DELIMITER.matcher(text).lookingAt();
            return IntStream.range(0, size())
                    .allMatch(i -> afterAnIndex ? holds(i, i) : cells.get(i).equals(Integer.toString(i)));
        }

        BadInputException notABond() {
            return place.error("a bond is two monomer numbers, such as `0 1`, but this is " + UserText.quote(text)
                    + "; start a comment with #");
        }
    }

    private static final Pattern DELIMITER = Pattern.compile("[,;|\\t]");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ATTRIBUTES = Pattern.compile("^([^#{]*)\\{(.*)}");
    private static final Pattern HYPHENATED = Pattern.compile("^(\"?\\d+\"?)-(?=\"?\\d+\"?[\\s,;|]*$)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    // A short line with a number in it is a damaged bond, and must not pass for a title.
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\p{Nd}[\\p{Nd}.eE+:-]*");
    private static final int FEWEST_WORDS_IN_A_TITLE_WITH_NUMBERS = 3;

    static GraphTable of(TextFile file) {
        file.requireNoSpreadsheetError();
        List<String> header = List.of();
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (String whole : (Iterable<String>) file.text().lines()::iterator) {
            number++;
            Matcher braces = ATTRIBUTES.matcher(whole);
            Optional<String> attributes = braces.find() ? Optional.of(braces.group(2)) : Optional.empty();
            String text = attributes.isPresent() ? braces.group(1) : whole.split("#", 2)[0];
            List<String> all = cells(text);
            List<String> cells = all.stream().filter(cell -> !cell.isEmpty()).toList();
            if (rows.isEmpty() && !cells.isEmpty() && isTitle(text, cells, all.size() == header.size())) {
                header = all;
            } else if (!cells.isEmpty()) {
                rows.add(new Row(file.line(number), text.strip(), cells, attributes));
            }
        }
        return new GraphTable(header, rows);
    }

    private static List<String> cells(String line) {
        String text = HYPHENATED.matcher(line.strip()).find() ? line.strip().replace('-', ' ') : line;
        text = text.indexOf(';') >= 0 ? DECIMAL_COMMA.matcher(text).replaceAll(".") : text;
        boolean delimited = DELIMITER.matcher(text).find();
        List<String> cells = new ArrayList<>();
        for (String cell : DELIMITER.split(text, -1)) {
            String bare = cell.replace('"', ' ').strip();
            List<String> words = List.of(SPACES.split(bare, -1));
            cells.addAll(!delimited || words.stream().allMatch(NUMBER.asMatchPredicate()) ? words : List.of(bare));
        }
        return cells;
    }

    private static boolean isTitle(String line, List<String> cells, boolean fitsTheHeader) {
        long numericCells = cells.stream().filter(NUMBER.asMatchPredicate()).count();
        if (numericCells >= 2 && fitsTheHeader) {
            return false;
        }
        if (cells.size() > 1 && numericCells == 0) {
            return true;
        }
        List<String> words =
                WORD_BREAK.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
        long numbers = words.stream().filter(NUMBER.asMatchPredicate()).count();
        return numbers == 0 || words.size() - numbers >= FEWEST_WORDS_IN_A_TITLE_WITH_NUMBERS;
    }
}
