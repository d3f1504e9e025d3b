package org.gscsweep.driver.cli.serve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;

/** Tells the columns of a caller's table that are parameters from those that are the caller's own. */
final class FrameColumns {
    private FrameColumns() {}

    /** Under {@code parameters}, each one's standard name. Under {@code resembling}, what another may have been meant for. */
    static Map<String, Object> sort(List<String> names) {
        Map<String, String> parameters = new HashMap<>();
        Map<String, String> resembling = new HashMap<>();
        for (String name : names) {
            Names.parameter(name)
                    .ifPresentOrElse(
                            parameter -> parameters.put(name, parameter.column()),
                            () -> resemblance(name).ifPresent(meant -> resembling.put(name, meant.column())));
        }
        return Map.of("parameters", parameters, "resembling", resembling);
    }

    /** Only a parameter whose loss would silently change the sizes counts. */
    private static Optional<Parameter> resemblance(String name) {
        boolean isAResult =
                Table.POINTS.columns().stream().anyMatch(column -> column.name().equals(name));
        return Names.meant(name, Names.parameterNames())
                .filter(meant -> !isAResult && !Names.isUsersOwn(name))
                .flatMap(Names::parameter)
                .filter(meant -> meant.isCondition() || meant == Parameter.SEQUENCE || meant == Parameter.MUTATIONS);
    }
}
