package org.gscsweep.driver.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The likely cost of each point of a segment. The mutants of one protein cost alike, so a scan of thousands is estimated once. */
final class SegmentCosts {
    private static final List<Parameter> ALIKE = Arrays.stream(Parameter.values())
            .filter(each -> each != Parameter.MUTATIONS && each != Parameter.CHEMISTRY)
            .toList();
    // A spec may have a million proteins, each with a few mutants, and those of one protein come together.
    private static final int MOST_REMEMBERED = 1000;

    private final Set<Table> outputs;
    private final int frames;
    private final Map<List<@Nullable Object>, Cost> ofMutants = new HashMap<>();

    SegmentCosts(Set<Table> outputs, int frames) {
        this.outputs = outputs;
        this.frames = frames;
    }

    Cost of(GridSegment segment) {
        Point first = segment.point(segment.start());
        if (!(first.column(Parameter.MUTATIONS) instanceof String mutations)
                || PointId.isDefault(Parameter.MUTATIONS, mutations)) {
            return estimate(segment, first);
        }
        if (ofMutants.size() >= MOST_REMEMBERED) {
            ofMutants.clear();
        }
        List<@Nullable Object> key = new ArrayList<>(List.of(segment.size()));
        ALIKE.forEach(parameter -> key.add(first.column(parameter)));
        return ofMutants.computeIfAbsent(key, fresh -> estimate(segment, first));
    }

    private Cost estimate(GridSegment segment, Point first) {
        return new Cost(CostModel.meanSeconds(segment, outputs, frames), CostModel.bytes(first, outputs, frames));
    }

    record Cost(double seconds, double bytes) {}
}
