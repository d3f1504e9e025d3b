package org.gscsweep.driver.figures.build;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Differences;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;
import org.jspecify.annotations.Nullable;

/** Short names for points that are shown together: what they share goes above the plot, and the rest in the legend. */
final class Labels {

    private static final Set<Parameter> NEED_THEIR_NAME =
            Set.of(Parameter.TERMINI, Parameter.TITRATION, Parameter.LABELS, Parameter.DOMAINS);

    private static final Set<Parameter> NEVER_SHOWN = Set.of(
            Parameter.ARM_LENGTH,
            Parameter.MOLAR_MASS,
            Parameter.SEQUENCE_ORDER,
            Parameter.STRUCTURE_FILE,
            Parameter.CHAIN,
            Parameter.PAE_FILE);

    private final ConvergedPoints results;
    private final int example;
    private final List<Parameter> differing;
    private final List<Parameter> shared;

    /** For curves, whose markers already tell Monte Carlo from the theory. The free parameters are those that the plot itself shows. */
    Labels(ConvergedPoints results, List<Integer> rows, List<Parameter> free) {
        this(results, rows, free, true);
    }

    static Labels ofBars(ConvergedPoints results, List<Integer> rows) {
        return new Labels(results, rows, Axes.POOLED, false);
    }

    private Labels(ConvergedPoints results, List<Integer> rows, List<Parameter> free, boolean marksSamples) {
        this.results = results;
        example = rows.stream()
                .filter(row -> !results.method(row).isSampled())
                .findFirst()
                .orElse(rows.get(0));
        List<Parameter> candidates = Arrays.stream(Parameter.values())
                .filter(p -> !NEVER_SHOWN.contains(p) && !free.contains(p) && !isSaidByAnother(results, p))
                .toList();
        differing = candidates.stream()
                .filter(p -> valuesOf(p, rows.stream().map(row -> results.value(p, row)), marksSamples) > 1)
                .toList();
        shared = candidates.stream()
                .filter(p -> !differing.contains(p))
                .filter(p -> !isImplied(results, p))
                .filter(p -> valuesOf(p, results.distinct(p).stream(), marksSamples) > 1
                        || !isDefault(p, results.value(p, example)))
                .toList();
    }

    /** That a method lacks a parameter is no difference. */
    private static long valuesOf(Parameter parameter, Stream<@Nullable Object> values, boolean marksSamples) {
        return values.filter(value -> value != null || !Axes.OF_METHOD.contains(parameter))
                .filter(value -> !marksSamples
                        || parameter != Parameter.METHOD
                        || !Methods.named(String.valueOf(value)).isSampled())
                .distinct()
                .count();
    }

    /** Digests and long texts are left out wherever a name tells the points apart. */
    private static boolean isSaidByAnother(ConvergedPoints results, Parameter parameter) {
        boolean hasACause = parameter.isDerived()
                || Differences.causesOf(parameter).stream()
                        .anyMatch(cause -> !results.distinct(cause).contains(null));
        return hasACause && !results.differsByItself(parameter);
    }

    /** Every protein is an open chain. */
    private static boolean isImplied(ConvergedPoints results, Parameter parameter) {
        return (parameter == Parameter.ARCHITECTURE || parameter == Parameter.MODEL)
                && AxisNames.of(results).isProtein();
    }

    /** Whether the legend runs along one number. */
    boolean isOrdered() {
        return differing.size() == 1 && differing.get(0).type() != ValueType.TEXT;
    }

    private static boolean isDefault(Parameter parameter, @Nullable Object value) {
        return value == null || PointId.isDefault(parameter, value);
    }

    String common() {
        return describe(shared, example);
    }

    String own(int row) {
        String label = describe(differing, row);
        return label.isEmpty()
                ? String.valueOf(results.value(
                        AxisNames.of(results).isProtein() ? Parameter.METHOD : Parameter.ARCHITECTURE, row))
                : label;
    }

    private String describe(List<Parameter> parameters, int row) {
        StringJoiner words = new StringJoiner(", ");
        for (Parameter parameter : parameters) {
            Object value = results.value(parameter, row);
            if (parameter == Parameter.DEBYE && results.isUnscreened(row)) {
                words.add(Axes.UNSCREENED);
                continue;
            }
            if (value == null || hasItsName(parameter, parameters, row)) {
                continue;
            }
            if (parameter == Parameter.MUTATIONS && isDefault(parameter, value)) {
                words.add("wild type");
            } else if (parameter == Parameter.PARTNER || parameter == Parameter.PARTNER_NAME) {
                words.add("with " + Axes.text(parameter.column(), value));
            } else {
                words.add((value instanceof Number || NEED_THEIR_NAME.contains(parameter)
                                ? parameter.column() + " = "
                                : "")
                        + Axes.text(parameter.column(), value));
            }
        }
        return words.toString();
    }

    private boolean hasItsName(Parameter parameter, List<Parameter> described, int row) {
        Parameter name = parameter == Parameter.SEQUENCE
                ? Parameter.SEQUENCE_NAME
                : parameter == Parameter.PARTNER ? Parameter.PARTNER_NAME : null;
        return name != null && described.contains(name) && results.value(name, row) != null;
    }
}
