package org.gscsweep.lab.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.lab.exact.ExactRow;
import org.gscsweep.lab.exact.ExactTable;
import org.gscsweep.lab.fit.Measured;

/** The polymers of a spec, with what Monte Carlo found for them as lab/data/data.sql lays it out. */
public record CalibrationData(List<Point> points, List<Measured> measured) {
    public static CalibrationData read(String spec, Path table) throws IOException {
        List<ExactRow> rows = ExactTable.ofSpec(spec, table);
        List<Point> points = rows.stream().map(row -> row.point().orElseThrow()).toList();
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
        return new CalibrationData(
                points, rows.stream().map(CalibrationData::measured).toList());
    }

    /** The one that serves these polymers. */
    public Calibration calibration() {
        return Calibration.named(points.get(0).template().model().calibration());
    }

    private static Measured measured(ExactRow row) {
        return new Measured(
                row.molecule(),
                row.number("rg2"),
                row.number("rg2_error"),
                row.number("energy"),
                row.number("energy_error"),
                row.number("pair_energy"),
                row.number("re2"),
                row.number("rh"),
                new TreeMap<>(Map.of(row.number("q2"), row.number("p2"), row.number("q3"), row.number("p3"))),
                row.ifGiven("rg"),
                row.ifGiven("nu_apparent"));
    }
}
