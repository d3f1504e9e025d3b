package org.gscsweep.driver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.PointId;

/** The roles that parameters play in an analysis. */
public final class Axes {
    /** Changing these makes a larger polymer of the same kind. */
    public static final List<Parameter> SIZE = List.of(Parameter.N, Parameter.ARM_LENGTH, Parameter.GENERATIONS);

    /** Points that differ only in these are samples of one thing. */
    public static final List<Parameter> POOLED = List.of(Parameter.SEED);

    /** The method, and the parameters that belong to methods. The rest describe the polymer. */
    public static final List<Parameter> OF_METHOD = Arrays.stream(Parameter.values())
            .filter(p -> p == Parameter.METHOD || Methods.PARAMETERS.contains(p))
            .toList();

    private Axes() {}

    public static List<Parameter> join(List<Parameter> first, List<Parameter> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** The parameters that name a group along {@code free}: all that apply to some point. */
    static List<Parameter> naming(PointCloud cloud, List<Parameter> free) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> !free.contains(parameter) && !POOLED.contains(parameter))
                .filter(parameter -> cloud.distinct(parameter).stream().anyMatch(value -> value != null))
                .toList();
    }

    /** Whether some point has it away from its default. */
    static boolean isNoteworthy(PointCloud cloud, Parameter parameter) {
        if (parameter.isDerived()) {
            Parameter source = switch (parameter) {
                case CHEMISTRY -> Parameter.SEQUENCE;
                case TIMES, CALIBRATION -> Parameter.METHOD;
                default -> Parameter.TOPOLOGY;
            };
            return cloud.distinct(parameter).size() > cloud.distinct(source).size();
        }
        return cloud.distinct(parameter).stream()
                .anyMatch(value -> value != null && !PointId.isDefault(parameter, value));
    }
}
