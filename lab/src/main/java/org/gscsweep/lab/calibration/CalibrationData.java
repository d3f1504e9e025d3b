package org.gscsweep.lab.calibration;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.lab.fit.Measured;

/** The polymers of a spec, with what Monte Carlo found for them as lab/data/data.sql lays it out. */
public record CalibrationData(List<Point> points, List<Measured> measured) {
    public static CalibrationData read(String spec, Path table) throws IOException {
        Grid grid = SpecReader.read(spec, List.of()).grid();
        Map<String, Point> byId = IntStream.range(0, grid.size())
                .mapToObj(grid::point)
                .collect(Collectors.toMap(Point::id, point -> point));
        if (!Files.isRegularFile(table)) {
            throw new BadInputException(table + " is not a file");
        }
        List<Point> points = new ArrayList<>();
        List<Measured> measured = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
            for (NamedCsvRecord row : rows) {
                String where = table + ":" + row.getStartingLineNumber() + ": ";
                Point point = byId.get(row.findField("id").orElse(""));
                if (point == null) {
                    throw new BadInputException(where + "its `id` is no point of " + spec);
                }
                points.add(point);
                measured.add(measured(point, row, where));
            }
        }
        if (points.isEmpty()) {
            throw new BadInputException(table + " has no rows");
        }
        if (points.stream()
                        .map(point -> point.template().model().calibration())
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(table + " mixes models that have separate constants");
        }
        return new CalibrationData(points, measured);
    }

    /** The one that serves these polymers. */
    public Calibration calibration() {
        return Calibration.named(points.get(0).template().model().calibration());
    }

    private static Measured measured(Point point, NamedCsvRecord row, String where) {
        ToDoubleFunction<String> cell = column -> number(row, column, where);
        Function<String, OptionalDouble> ifGiven =
                column -> row.findField(column).orElse("").isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(number(row, column, where));
        return new Measured(
                point.polymer(),
                cell.applyAsDouble("rg2"),
                cell.applyAsDouble("rg2_error"),
                cell.applyAsDouble("energy"),
                cell.applyAsDouble("energy_error"),
                cell.applyAsDouble("pair_energy"),
                cell.applyAsDouble("re2"),
                cell.applyAsDouble("rh"),
                new TreeMap<>(Map.of(
                        cell.applyAsDouble("q2"),
                        cell.applyAsDouble("p2"),
                        cell.applyAsDouble("q3"),
                        cell.applyAsDouble("p3"))),
                ifGiven.apply("rg"),
                ifGiven.apply("nu_apparent"));
    }

    private static double number(NamedCsvRecord row, String column, String where) {
        try {
            return Double.parseDouble(row.findField(column).orElse(""));
        } catch (NumberFormatException e) {
            throw new BadInputException(where + "`" + column + "` must be a number");
        }
    }
}
