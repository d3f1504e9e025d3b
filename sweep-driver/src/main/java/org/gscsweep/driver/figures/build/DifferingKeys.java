package org.gscsweep.driver.figures.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Differences;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** The keys in which the rows of one curve differ, although the command does not name them. */
final class DifferingKeys {
    private static final String N = Parameter.N.column();
    private static final String F = Parameter.F.column();
    private static final String ARM_LENGTH = Parameter.ARM_LENGTH.column();
    private static final String SEQUENCE = Parameter.SEQUENCE.column();
    private static final String POSITION = "position";
    private static final Set<String> SIZES = Set.of(
            N,
            ARM_LENGTH,
            Parameter.GENERATIONS.column(),
            Parameter.MOLAR_MASS.column(),
            Measure.MONOMERS.column().name());

    private DifferingKeys() {}

    /** Whether a spec can sweep it, so that a line along it means something. */
    static boolean isSwept(PlotSource source, String column) {
        return source.columnsIn(column).stream()
                .anyMatch(each -> source.keys().contains(each) || SIZES.contains(each) || each.equals(POSITION));
    }

    /** Whether rows that differ in this key are different molecules, which an axis of size can show as markers. */
    static boolean isMoleculeAlong(String key, PlotSource source, String x) {
        List<String> axes = source.columnsIn(x);
        return (List.of(SEQUENCE, Parameter.TOPOLOGY_HASH.column(), Parameter.REGION.column())
                                .contains(key)
                        && axes.stream().anyMatch(SIZES::contains))
                || (key.equals(Parameter.MUTATIONS.column()) && axes.contains(POSITION));
    }

    /** Along some axes, each of which may be an expression. */
    static List<String> in(PlotRows curve, PlotSource source, String... axes) {
        List<String> named =
                Stream.of(axes).flatMap(axis -> source.columnsIn(axis).stream()).toList();
        Differences differences = new Differences(
                curve.rows().size(),
                (parameter, row) -> curve.value(curve.rows().get(row), parameter.column()));
        List<String> differing =
                new ArrayList<>(source.keys().stream().filter(curve::varies).toList());
        for (Parameter key : Parameter.values()) {
            if (differing.contains(key.column())
                    && !differences.differIn(key, cause -> cause.isIdentifying() || named.contains(cause.column()))) {
                differing.remove(key.column());
            }
        }
        differing.removeAll(named);
        if (named.stream().anyMatch(SIZES::contains)) {
            differing.removeAll(SIZES);
        }
        if (named.contains(F) && hasOneStarSize(curve)) {
            differing.remove(N);
        }
        return differing;
    }

    /** One length of arm, or one n as nearly as each f divides it. */
    private static boolean hasOneStarSize(PlotRows stars) {
        double least = stars.rows().stream()
                .mapToDouble(row -> stars.number(row, N) - stars.number(row, F) / 2)
                .max()
                .orElseThrow();
        double most = stars.rows().stream()
                .mapToDouble(row -> stars.number(row, N) + stars.number(row, F) / 2)
                .min()
                .orElseThrow();
        return !stars.distinct(ARM_LENGTH).contains(null) && (!stars.varies(ARM_LENGTH) || least < most);
    }
}
