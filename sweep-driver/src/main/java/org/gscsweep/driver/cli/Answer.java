package org.gscsweep.driver.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.cli.print.TablePrinter;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;
import org.jspecify.annotations.Nullable;

/** What {@code gsc solve} prints by default: the sizes with their errors, the method, and any warning. */
final class Answer {
    private static final List<Measure> VALUES = List.of(
            Measure.RG2,
            Measure.RG,
            Measure.RE2,
            Measure.RE,
            Measure.RH,
            Measure.FRET_EFFICIENCY,
            Measure.SECOND_VIRIAL,
            Measure.A2,
            Measure.DISSOCIATION_CONSTANT,
            Measure.EXTENSION,
            Measure.NU_APPARENT,
            Measure.PERSISTENCE_LENGTH,
            Measure.ENERGY);
    private static final int DIGITS = 7;
    private static final int DIGITS_OF_AN_ERROR = 2;

    private Answer() {}

    static void print(PointResult result, PrintWriter out) {
        Map<String, @Nullable Object> lines = new LinkedHashMap<>();
        Model.Units units = result.point().model().units();
        for (Measure measure : VALUES) {
            double value = result.number(measure);
            double error = result.error(measure);
            String name = measure.column().name();
            if (Double.isFinite(value)) {
                lines.put(
                        name,
                        NumberText.rounded(value, DIGITS)
                                + (error > 0 ? " ± " + NumberText.rounded(error, DIGITS_OF_AN_ERROR) : "")
                                + Quantities.unit("", name, units)
                                        .map(unit -> " " + unit)
                                        .orElse(""));
            }
        }
        lines.put(Parameter.METHOD.column(), result.point().column(Parameter.METHOD));
        for (Measure measure :
                List.of(Measure.SOLVED_BY, Measure.THEORY_ERROR, Measure.MONOMERS, Measure.STATUS, Measure.WARNING)) {
            lines.put(measure.column().name(), result.measure(measure));
        }
        TablePrinter.printRecord(List.copyOf(lines.keySet()), lines.values().toArray(), out);
        out.flush();
    }
}
