package org.gscsweep.driver.input.spec;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.YamlReader;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A spec as the {@code runs} table keeps it. The files that it names may be gone, so it is read only as far as its own
 * text goes.
 *
 * @param overrides one {@code KEY=VALUE} on each line
 */
public record RecordedSpec(String text, String overrides) {
    public boolean refines() {
        try {
            return keys().containsKey("refine");
        } catch (BadInputException writtenByAnotherRelease) {
            return false;
        }
    }

    /** All that it gives for a condition; empty if the text does not tell, as when a point list may hold more. */
    public Optional<Set<Double>> valuesOf(Parameter condition) {
        try {
            Map<String, SpecNode> keys = keys();
            SpecNode overridden = keys.get(condition.column());
            if (overridden != null) {
                return Optional.of(values(condition, overridden));
            }
            SpecNode grid = keys.get("grid");
            if (grid == null || keys.containsKey("points")) {
                return Optional.empty();
            }
            Set<Double> values = new HashSet<>();
            for (SpecNode map : grid.asList()) {
                Map<String, SpecNode> axes = byKey(map);
                if (axes.containsKey("points")) {
                    return Optional.empty();
                }
                values.addAll(values(condition, axes.get(condition.column())));
            }
            return Optional.of(values);
        } catch (BadInputException writtenByAnotherRelease) {
            return Optional.empty();
        }
    }

    private static Set<Double> values(Parameter condition, @Nullable SpecNode axis) {
        return axis == null
                ? Set.of(condition.conditionDefault())
                : Arrays.stream(NumericAxis.read(condition, axis, notice -> {}))
                        .boxed()
                        .collect(Collectors.toSet());
    }

    private Map<String, SpecNode> keys() {
        SourceLine place = new SourceLine("a recorded spec", 0);
        Map<String, SpecNode> keys = byKey(YamlReader.read(text, line -> place));
        overrides.lines().map(line -> Assignment.parse(line, place)).forEach(set -> keys.put(set.key(), set.value()));
        return keys;
    }

    private static Map<String, SpecNode> byKey(SpecNode map) {
        Map<String, SpecNode> values = new HashMap<>();
        map.asEntries("a spec", "grid: {}")
                .forEach(entry -> values.put(Names.standard(entry.key().text()), entry.value()));
        values.values().removeIf(SpecNode.Null.class::isInstance);
        return values;
    }
}
