package org.gscsweep.driver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.SequenceText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;

/** The roles that parameters play in an analysis. */
public final class Axes {
    /** Changing these makes a larger polymer of the same kind. */
    public static final List<Parameter> SIZE =
            List.of(Parameter.N, Parameter.ARM_LENGTH, Parameter.GENERATIONS, Parameter.MOLAR_MASS);

    /** Points that differ only in these are samples of one thing. */
    public static final List<Parameter> POOLED = List.of(Parameter.REALISATION, Parameter.SEED);

    /** The method, and the parameters that belong to methods. The rest describe the polymer. */
    public static final List<Parameter> OF_METHOD = Arrays.stream(Parameter.values())
            .filter(p -> p == Parameter.METHOD || Methods.PARAMETERS.contains(p))
            .toList();

    /** How a Debye length that is stored as null is shown. */
    public static final String UNSCREENED = "unscreened";

    private static final int LONGEST_VALUE = 24;

    private Axes() {}

    public static List<Parameter> join(List<Parameter> first, List<Parameter> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** The parameters that name a group along {@code free}. */
    static List<Parameter> naming(List<Parameter> free) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> !free.contains(parameter)
                        && !POOLED.contains(parameter)
                        && parameter != Parameter.SEQUENCE_ORDER)
                .toList();
    }

    /** Whether some point has it away from its default; or for a derived one, whether no other tells its points apart. */
    public static boolean isNoteworthy(ConvergedPoints results, Parameter parameter) {
        if (parameter.isDerived()) {
            return results.differsByItself(parameter);
        }
        return results.distinct(parameter).stream()
                .anyMatch(value -> value != null && !PointId.isDefault(parameter, value));
    }

    /** A value as a legend has it. */
    public static String text(String column, Object value) {
        return value instanceof Double real
                ? NumberText.rounded(real, 6)
                : UserText.abbreviate(
                        column.equals(Parameter.SEQUENCE.column()) || column.equals(Parameter.PARTNER.column())
                                ? SequenceText.brief(value.toString())
                                : value.toString(),
                        LONGEST_VALUE);
    }
}
