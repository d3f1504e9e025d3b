package org.gscsweep.driver.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Limits;

/** Rows of q, intensity and its error, among any lines of text, as beamlines and their programs save them. */
public final class ScatteringFile {
    private static final int FEWEST_ROWS = 8;

    private ScatteringFile() {}

    /** In order of q, each as its three numbers. The error is NaN if the file has none. */
    public static List<double[]> read(String path, Consumer<String> notices) {
        TextFile file = TextFile.read(Location.of(path), Limits.DATA_FILE_BYTES);
        // A header may have a line of numbers too, but not as many lines as the curve.
        List<double[]> rows = file
                .text()
                .lines()
                .map(ScatteringFile::numbers)
                .filter(row -> row.length >= 2)
                .collect(Collectors.groupingBy(row -> row.length))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (rows.size() < FEWEST_ROWS) {
            throw file.line(0)
                    .error("a scattering curve needs " + FEWEST_ROWS + " or more rows of q, intensity and error");
        }
        long unreadable = file.text()
                        .lines()
                        .filter(line -> line.matches("\\s*\"?[\\d.]+[\\s,;eE\"].*"))
                        .count()
                - rows.size();
        if (unreadable > 0) {
            notices.accept(file.line(0) + ": left out " + NumberText.count(unreadable, "line")
                    + " that start with a number but are not like the other rows");
        }
        if (rows.get(0).length > 3) {
            notices.accept(file.line(0) + ": the first three of its " + rows.get(0).length
                    + " columns are taken for q, intensity and error");
        }
        boolean hasErrors = rows.stream().anyMatch(row -> row.length > 2 && row[2] > 0);
        List<double[]> usable = rows.stream()
                .filter(row -> row[0] > 0 && (!hasErrors || row[2] > 0))
                .map(row -> new double[] {row[0], row[1], hasErrors ? row[2] : Double.NaN})
                .sorted(Comparator.comparingDouble(row -> row[0]))
                .toList();
        if (usable.size() < rows.size()) {
            notices.accept(file.line(0) + ": left out " + NumberText.count(rows.size() - usable.size(), "row")
                    + " whose q or error is not positive");
        }
        return usable;
    }

    /** None unless the line is all numbers. Commas are decimal marks wherever something else parts the columns. */
    private static double[] numbers(String line) {
        String text = line.replaceFirst("#.*", "")
                .replace("\"", "")
                .strip()
                .replaceAll("(?<=\\d)[dD](?=[+-]?\\d)", "e")
                .replaceAll(",\\s+", " ");
        String[] cells = (text.matches(".*[;\\s].*") ? text.replace(',', '.') : text).split("[,;\\s]+", 0);
        List<Optional<BigDecimal>> parsed =
                Arrays.stream(cells).map(Numbers::parse).toList();
        return parsed.stream().allMatch(Optional::isPresent)
                ? parsed.stream()
                        .mapToDouble(number -> number.orElseThrow().doubleValue())
                        .toArray()
                : new double[0];
    }
}
