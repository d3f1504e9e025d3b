package org.gscsweep.driver.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.text.Numbers;
import org.gscsweep.driver.text.TextFile;

/** Rows of q, intensity and its error, among any lines of text, as beamlines and their programs save them. */
public final class ScatteringFile {
    private static final int FEWEST_ROWS = 8;
    private static final double MOST_ODD_ROWS = 0.1;
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[+-]?\\d)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern PARTED_BY_COMMAS = Pattern.compile("\\S+|.*,\\s.*|[^\\s,]+,[^\\s,]*,.*");
    private static final Pattern UNQUOTED_COMMA = Pattern.compile(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)");
    // Not a comment, nor a label such as "Temperature:".
    private static final Pattern WORDS_FOR_Q = Pattern.compile("^[^#:=,;\\t]+(?=[,;\\t])|^\\s*[^#:=\\s]+(?=\\s)");
    private static final Pattern MISSING = Pattern.compile("(?i)|[+-]?(nan|inf)|na|null");
    private static final Pattern ERROR_NAME =
            Pattern.compile("(?i)(i_?)?(err(or)?s?|sig(ma)?|s\\.?d\\.?|std(ev)?)(_?i)?|di");
    private static final Pattern RESOLUTION_NAME =
            Pattern.compile("(?i)(d|delta|sigma|err(or)?)_?q|q_?(err(or)?|dev|res)");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(int line, double[] numbers) {}

    private ScatteringFile() {}

    /** In order of q, each as its three numbers. The error is NaN if the file has none. */
    public static List<double[]> read(String path, Consumer<String> notices) {
        TextFile file = TextFile.read(Location.of(path), Limits.DATA_FILE_BYTES);
        file.requireNoSpreadsheetError();
        List<Row> rows = curveOf(file, notices);
        requireOrderedQ(file, rows);
        requireUsualOrder(file, rows.get(0));
        int columns = rows.get(0).numbers().length;
        if (columns > 3) {
            notices.accept(file.line(0) + ": the first three of its " + columns
                    + " columns are taken for q, intensity and error");
        }
        boolean hasErrors = columns > 2 && rows.stream().anyMatch(row -> row.numbers()[2] > 0);
        List<double[]> usable = rows.stream()
                .map(Row::numbers)
                .filter(row -> row[0] > 0 && Double.isFinite(row[1]) && (!hasErrors || row[2] > 0))
                .map(row -> new double[] {row[0], row[1], hasErrors ? row[2] : Double.NaN})
                .sorted(Comparator.comparingDouble(row -> row[0]))
                .toList();
        if (usable.size() < rows.size()) {
            notices.accept(file.line(0) + ": left out " + NumberText.count(rows.size() - usable.size(), "row")
                    + " with a missing number, or whose q or error is not positive");
        }
        return usable;
    }

    /** A header may have a line of numbers too, but not as many lines as the curve. */
    private static List<Row> curveOf(TextFile file, Consumer<String> notices) {
        List<String> lines = file.text().lines().toList();
        List<Row> candidates = IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(i + 1, leadingNumbers(lines.get(i))))
                .filter(row -> row.numbers().length > 0)
                .toList();
        List<Row> rows = candidates.stream()
                .filter(row -> row.numbers().length >= 2)
                .collect(Collectors.groupingBy(row -> row.numbers().length))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (rows.size() < FEWEST_ROWS) {
            throw file.line(0)
                    .error("a scattering curve needs " + FEWEST_ROWS + " or more rows of q, intensity and error");
        }
        int columns = rows.get(0).numbers().length;
        List<Row> odd = candidates.stream()
                .filter(row -> row.numbers().length != columns)
                .toList();
        // Elsewhere, words and then numbers are a header or a footer. Lines count from 1.
        int before = rows.get(0).line() - 2;
        int after = rows.get(rows.size() - 1).line();
        int[] damaged = IntStream.range(0, lines.size())
                .filter(i -> hasDamagedQ(lines.get(i), columns)
                        || (i >= before && i <= after && hasWordsForQ(lines.get(i), columns)))
                .toArray();
        if (damaged.length > 0) {
            notices.accept(file.line(damaged[0] + 1) + ": left out " + NumberText.count(damaged.length, "row")
                    + " from here whose q is not a number");
        }
        if (odd.size() > Math.max(FEWEST_ROWS / 2.0, MOST_ODD_ROWS * rows.size())) {
            throw file.line(odd.get(0).line())
                    .error("this line and " + (odd.size() - 1) + " more do not have the " + columns
                            + " numbers of the other rows; keep one curve in the file, with no thousands separators");
        }
        if (!odd.isEmpty()) {
            notices.accept(file.line(odd.get(0).line()) + ": left out " + NumberText.count(odd.size(), "line")
                    + " from here that start with a number but are not like the other rows");
        }
        return rows;
    }

    /** Merged curves turn back a few times. A column that does so all the time is not q, and nor is a count of rows. */
    private static void requireOrderedQ(TextFile file, List<Row> rows) {
        double[] steps = IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i).numbers()[0] - rows.get(i - 1).numbers()[0])
                .toArray();
        long rising = Arrays.stream(steps).filter(step -> step > 0).count();
        long falling = Arrays.stream(steps).filter(step -> step < 0).count();
        if (Arrays.stream(steps).allMatch(step -> step == 1)) {
            throw file.line(rows.get(0).line())
                    .error("the first column counts the rows; save q, intensity and error with no index");
        }
        if (Math.min(rising, falling) > MOST_ODD_ROWS * steps.length) {
            throw file.line(rows.get(0).line())
                    .error("the first column is in no order, so it is not q; the columns are q, intensity and error");
        }
    }

    /** Only a header can tell an intensity from its error. */
    private static void requireUsualOrder(TextFile file, Row first) {
        if (first.line() == 1) {
            return;
        }
        String header = file.text().lines().skip(first.line() - 2L).findFirst().orElseThrow();
        String[] names =
                header.replaceAll("\\([^)]*\\)|\\[[^]]*]|[#\"]", " ").strip().split("[\\s,;]+", 0);
        if (names.length != first.numbers().length) {
            return;
        }
        for (int column = 0; column < Math.min(3, names.length); column++) {
            if (RESOLUTION_NAME.matcher(names[column]).matches()
                    || (column < 2 && ERROR_NAME.matcher(names[column]).matches())) {
                throw file.line(first.line() - 1)
                        .error("column " + (column + 1) + " is called '" + names[column]
                                + "'; the columns must be q, intensity and the intensity's error, in that order");
            }
        }
    }

    private static boolean hasDamagedQ(String line, int columns) {
        String[] cells = cells(line);
        return cells.length == columns
                && Numbers.parse(cells[0]).isEmpty()
                && (cells[0].matches(".*\\d.*") || MISSING.matcher(cells[0]).matches())
                && Arrays.stream(cells)
                        .skip(1)
                        .allMatch(cell -> Numbers.parse(cell).isPresent());
    }

    private static boolean hasWordsForQ(String line, int columns) {
        Matcher words = WORDS_FOR_Q.matcher(line);
        return leadingNumbers(line).length == 0
                && words.lookingAt()
                && leadingNumbers(words.replaceFirst("0")).length == columns;
    }

    /** Up to the first word. A missing number after the first is NaN. */
    private static double[] leadingNumbers(String line) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        String[] cells = cells(line);
        for (int i = 0; i < cells.length; i++) {
            Optional<BigDecimal> number = Numbers.parse(cells[i]);
            if (number.isEmpty() && (i == 0 || !MISSING.matcher(cells[i]).matches())) {
                break;
            }
            numbers.add(number.map(BigDecimal::doubleValue).orElse(Double.NaN));
        }
        return numbers.build().toArray();
    }

    /** Commas are decimal marks wherever something else parts the columns. */
    private static String[] cells(String line) {
        int comment = line.indexOf('#');
        String text = FORTRAN_EXPONENT
                .matcher((comment < 0 ? line : line.substring(0, comment)).strip())
                .replaceAll("e");
        Pattern separator = SPACES;
        if (text.contains(";")) {
            separator = SEMICOLON;
        } else if (text.contains(",") && PARTED_BY_COMMAS.matcher(text).matches()) {
            separator = UNQUOTED_COMMA;
        }
        return Arrays.stream(separator.split(text, 0))
                .map(cell -> cell.replace("\"", "").strip().replace(',', '.'))
                .toArray(String[]::new);
    }
}
