package org.gscsweep.driver.points.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.points.table.WarningColumn;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Water;

/** Turns the kernel's lengths into those of a row, and its volumes into what a laboratory measures. */
public final class FieldUnits {
    // mL/mol in a cubic nanometre for each molecule.
    private static final double MILLILITRES = 1000 * Water.MOLAR;
    // A bond's ⟨r²⟩ is about 3/κ and this many ℓ², for its core.
    private static final double OF_THE_CORE = 0.6;
    private static final double NOTICEABLE_STRETCH = 0.46;

    private FieldUnits() {}

    /** In place, and with the warnings that only a real length can give. */
    public static void convert(Point point, Map<Measure, Object> row) {
        if (!point.has(Parameter.BEAD_LENGTH)) {
            return;
        }
        row.replaceAll((measure, cell) ->
                cell instanceof Double value ? value * factor(point, Table.POINTS, measure.column()) : cell);
        if (Status.of(row.get(Measure.STATUS)) == Status.CONVERGED) {
            WarningColumn.text(warningsOfCharges((Polymer) point.polymer()))
                    .ifPresent(text -> row.merge(Measure.WARNING, text, (old, more) -> old + "," + more));
        }
    }

    /** Converts each row of a table on its way. */
    public static RowSink converting(Point point, Table table, RowSink sink) {
        if (!point.has(Parameter.BEAD_LENGTH)) {
            return sink;
        }
        double[] factors = table.columns().stream()
                .mapToDouble(column -> factor(point, table, column))
                .toArray();
        return row -> {
            for (int k = 0; k < row.length; k++) {
                if (row[k] instanceof Double value) {
                    row[k] = value * factors[k];
                }
            }
            sink.accept(row);
        };
    }

    private static double factor(Point point, Table table, Column column) {
        return Math.pow(point.unitOfLength(), Quantities.powerOfLength(table.label(), column.name()));
    }

    /** A volume of the kernel's in mL/mol, over the molar mass of each molecule. Empty unless both the lengths and the masses are real. */
    static Optional<Estimate> overMasses(Estimate volume, Point point, List<? extends Macromolecule> molecules) {
        double beadMass = point.model().isProtein()
                ? 1
                : point.column(Parameter.BEAD_MASS) instanceof Double mass && point.has(Parameter.BEAD_LENGTH)
                        ? mass
                        : Double.NaN;
        double factor = MILLILITRES
                * Math.pow(point.unitOfLength(), 3)
                / molecules.stream()
                        .mapToDouble(each -> beadMass
                                * IntStream.range(0, each.size())
                                        .mapToDouble(each::mass)
                                        .sum())
                        .reduce(1, (a, b) -> a * b);
        return Double.isNaN(factor)
                ? Optional.empty()
                : Optional.of(new Estimate(factor * volume.value(), factor * volume.error()));
    }

    /** Both go by the mean charge, on a straight chain of uncharged bonds. */
    private static Set<Warning> warningsOfCharges(Polymer polymer) {
        double charge = Math.abs(IntStream.range(0, polymer.size())
                .mapToDouble(polymer::charge)
                .average()
                .orElseThrow());
        double bond = Math.sqrt(3 / polymer.springConstant(0) + OF_THE_CORE);
        double tension = IntStream.rangeClosed(1, Math.min(polymer.size() / 2, 1000))
                .mapToDouble(s -> s
                        * charge
                        * charge
                        * polymer.bjerrumLength()
                        * (1 + s * bond / polymer.debyeLength())
                        * Math.exp(-s * bond / polymer.debyeLength())
                        / Math.pow(s * bond, 2))
                .sum();
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        if (charge * polymer.bjerrumLength() > bond) {
            warnings.add(Warning.COUNTERIONS);
        }
        // A tension T adds (T/κ)² to a spring's ⟨r²⟩.
        if (tension / polymer.springConstant(0) > NOTICEABLE_STRETCH * bond) {
            warnings.add(Warning.STRETCHED_BONDS);
        }
        return warnings;
    }
}
