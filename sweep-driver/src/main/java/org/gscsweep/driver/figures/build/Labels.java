package org.gscsweep.driver.figures.build;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;
import org.jspecify.annotations.Nullable;

/** Short names for points that are shown together: what they share goes above the plot, and the rest in the legend. */
final class Labels {

    private static final Set<Parameter> NEED_THEIR_NAME =
            Set.of(Parameter.TERMINI, Parameter.TITRATION, Parameter.LABELS, Parameter.DOMAINS);

    private final ConvergedPoints results;
    private final int example;
    private final List<Parameter> differing;
    private final List<Parameter> shared;

    /** The free parameters are those that the plot itself shows. */
    Labels(ConvergedPoints results, List<Integer> rows, List<Parameter> free) {
        this.results = results;
        example = rows.stream()
                .filter(row -> !results.method(row).isSampled())
                .findFirst()
                .orElse(rows.get(0));
        List<Parameter> candidates = Arrays.stream(Parameter.values())
                .filter(p -> p != Parameter.ARM_LENGTH
                        && p != Parameter.SEQUENCE_ORDER
                        && !free.contains(p)
                        && !isSaidByAnother(results, p))
                .toList();
        differing = candidates.stream()
                .filter(p -> valuesOf(p, rows.stream().map(row -> results.value(p, row))) > 1)
                .toList();
        shared = candidates.stream()
                .filter(p -> !differing.contains(p))
                .filter(p -> !isImplied(results, p))
                .filter(p -> valuesOf(p, results.distinct(p).stream()) > 1 || !isDefault(p, results.value(p, example)))
                .toList();
    }

    /** That a method lacks a parameter is no difference, and markers already tell Monte Carlo from the theory. */
    private static long valuesOf(Parameter parameter, Stream<@Nullable Object> values) {
        return values.filter(value -> value != null || !Axes.OF_METHOD.contains(parameter))
                .filter(value -> parameter != Parameter.METHOD
                        || !Methods.named(String.valueOf(value)).isSampled())
                .distinct()
                .count();
    }

    /** Digests and long texts are left out wherever a name tells the points apart. */
    private static boolean isSaidByAnother(ConvergedPoints results, Parameter parameter) {
        if (parameter.isDerived()) {
            return !Axes.isNoteworthy(results, parameter);
        }
        int names = switch (parameter) {
            case SEQUENCE ->
                results.distinct(Parameter.SEQUENCE_NAME).contains(null)
                        ? 0
                        : results.distinct(Parameter.SEQUENCE_NAME).size();
            case STRUCTURE_FILE, CHAIN, PAE_FILE -> Integer.MAX_VALUE;
            case DOMAINS -> results.differsByItself(parameter, List.of(Parameter.SEQUENCE)) ? 0 : Integer.MAX_VALUE;
            case PARTNER ->
                results.distinct(Parameter.PARTNER_NAME).size() > 1
                                || results.distinct(Parameter.PARTNER_NAME).get(0) != null
                        ? results.distinct(Parameter.PARTNER_NAME).size()
                        : 0;
            case N -> results.distinct(Parameter.SEQUENCE).contains(null) ? 0 : Integer.MAX_VALUE;
            default -> 0;
        };
        return names >= results.distinct(parameter).size();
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
            } else if (parameter == Parameter.MUTATIONS && value != null && isDefault(parameter, value)) {
                words.add("wild type");
            } else if (value != null && (parameter == Parameter.PARTNER || parameter == Parameter.PARTNER_NAME)) {
                words.add("with " + Axes.text(parameter.column(), value));
            } else if (value != null
                    && !(parameter == Parameter.SEQUENCE
                            && parameters.contains(Parameter.SEQUENCE_NAME)
                            && results.value(Parameter.SEQUENCE_NAME, row) != null)) {
                words.add((value instanceof Number || NEED_THEIR_NAME.contains(parameter)
                                ? parameter.column() + " = "
                                : "")
                        + Axes.text(parameter.column(), value));
            }
        }
        return words.toString();
    }
}
