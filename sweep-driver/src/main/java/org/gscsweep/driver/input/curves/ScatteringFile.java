package org.gscsweep.driver.input.curves;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.TextFile;

/** Rows of q, intensity and its error, among any lines of text, as beamlines and their programs save them. */
final class ScatteringFile {
    private static final int FEWEST_ROWS = ScatteringCurve.FEWEST_ROWS;
    private static final int LINES_OF_A_HEADER = 3;
    private static final double MOST_ODD_ROWS = 0.1;
    // An instrument's settings may overlap in q, but no more of them than this cover the same range.
    private static final int MOST_PASSES = 3;
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[+-]?\\d)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern PARTED_BY_COMMAS = Pattern.compile("\\S+|.*,\\s.*|[^\\s,]+,[^\\s,]*,.*");
    private static final Pattern UNQUOTED_COMMA = Pattern.compile(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)");
    // Not a comment, nor a label such as "Temperature:".
    private static final Pattern WORDS_FOR_Q = Pattern.compile("^[^#:=,;\\t]+(?=[,;\\t])|^\\s*[^#:=\\s]+(?=\\s)");
    private static final Pattern MISSING = Pattern.compile("(?i)|[+-]?(nan|inf)|na|null");
    private static final Pattern DISTRIBUTION = Pattern.compile("(?i)\\W*R[\\s,]+P\\(R\\).*");
    private static final Pattern MEASURED = Pattern.compile("(?i)\\W*(S\\s+J EXP|Q[\\s,]+I\\(Q\\))[\\s,]+ERR.*");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(int line, double[] numbers) {}

    private ScatteringFile() {}

    static ScatteringCurve read(TextFile file, Consumer<String> notices) {
        file.requireNoSpreadsheetError();
        List<String> lines = measuredPart(file);
        List<Row> rows = curveOf(file, lines, notices);
        List<double[]> numbers = rows.stream().map(Row::numbers).toList();
        int first = rows.get(0).line() - 1;
        int[] above = IntStream.iterate(first - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> !lines.get(i).isBlank())
                .limit(LINES_OF_A_HEADER)
                .toArray();
        int header = Arrays.stream(above)
                .filter(i -> !namesIn(lines.get(i), numbers).isEmpty())
                .findFirst()
                .orElse(-1);
        CurveColumns columns = CurveColumns.of(
                header < 0 ? List.of() : namesIn(lines.get(header), numbers), numbers, file.line(header + 1), notices);
        requireOneCurve(file, rows, columns.q());
        return ScatteringCurve.of(
                numbers.stream()
                        .map(row -> new double[] {
                            row[columns.q()],
                            row[columns.intensity()],
                            columns.error() < 0 ? Double.NaN : row[columns.error()]
                        })
                        .toList(),
                columns.unit(),
                file.line(0),
                notices);
    }

    /** R gives its row numbers no heading. */
    private static List<String> namesIn(String line, List<double[]> rows) {
        List<String> names = CurveColumns.namesIn(line, rows.get(0).length);
        List<String> fewer = names.isEmpty() && CurveColumns.countsTheRows(rows)
                ? CurveColumns.namesIn(line, rows.get(0).length - 1)
                : List.of();
        return fewer.isEmpty()
                ? names
                : Stream.concat(Stream.of(""), fewer.stream()).toList();
    }

    /** The file's lines. Where it holds P(r) too, as GNOM's .out and RAW's .ift do, all but the measured curve are blank. */
    private static List<String> measuredPart(TextFile file) {
        List<String> lines = file.text().lines().toList();
        if (lines.stream().noneMatch(line -> DISTRIBUTION.matcher(line).matches() || line.contains("J EXP"))) {
            return lines;
        }
        int header = IntStream.range(0, lines.size())
                .filter(i -> MEASURED.matcher(lines.get(i)).matches())
                .findFirst()
                .orElseThrow(() -> file.line(0)
                        .error("it holds P(r) and no measured curve; give the file that it was calculated from"));
        int end = IntStream.range(header + 1, lines.size())
                .filter(i -> !lines.get(i).isBlank() && leadingNumbers(lines.get(i)).length == 0)
                .findFirst()
                .orElse(lines.size());
        // GNOM starts with its fit alone, carried on to q = 0.
        return IntStream.range(0, end)
                .mapToObj(i ->
                        i == header || (i > header && leadingNumbers(lines.get(i)).length > 2) ? lines.get(i) : "")
                .toList();
    }

    /** A header may have a line of numbers too, but not as many lines as the curve. */
    private static List<Row> curveOf(TextFile file, List<String> lines, Consumer<String> notices) {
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
            throw ScatteringCurve.tooFewRows(file.line(0));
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

    /**
     * Merged curves turn back a few times. A column that does so all the time is not q. A coordinate of an image crosses
     * its range once in each line of pixels, or else stays the same along the line.
     */
    private static void requireOneCurve(TextFile file, List<Row> rows, int q) {
        double[] steps = IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i).numbers()[q] - rows.get(i - 1).numbers()[q])
                .toArray();
        long rising = Arrays.stream(steps).filter(step -> step > 0).count();
        long falling = Arrays.stream(steps).filter(step -> step < 0).count();

        if (Math.min(rising, falling) > MOST_ODD_ROWS * steps.length) {
            throw file.line(rows.get(0).line())
                    .error(
                            "column " + (q + 1)
                                    + " is in no order, so it is not q; the columns are q, intensity and error, and a detector's image must first be averaged to one curve");
        }
        double[] values = rows.stream()
                .mapToDouble(row -> row.numbers()[q])
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double travelled =
                Arrays.stream(steps).filter(Double::isFinite).map(Math::abs).sum();
        // Each pass but the first needs a return too.
        if (travelled > 2 * MOST_PASSES * (range.getMax() - range.getMin())
                || values.length
                        > MOST_PASSES * Arrays.stream(values).distinct().count()) {
            throw file.line(rows.get(0).line())
                    .error("column " + (q + 1)
                            + " takes the same values over and over, as in a detector's image or a series"
                            + " of curves; average the data to one curve first");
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
