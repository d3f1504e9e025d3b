package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** When each quench is half done, against the number of monomers. */
final class CollapseTimes {
    // A trajectory has ended if its last step covers less than this share of the whole change.
    private static final double AT_REST = 0.01;

    private final Map<String, Double> halfTimes = new HashMap<>();
    private final List<Sample> trajectory = new ArrayList<>();
    private @Nullable String id;

    private CollapseTimes() {}

    static Optional<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        CollapseTimes times = new CollapseTimes();
        // A point's rows are consecutive and in order of time.
        snapshot.scan(Table.TRAJECTORY, List.of(Table.ID, Column.real("time"), Column.real("rg2")), row -> {
            times.moveTo(String.valueOf(row[0]));
            if (row[1] instanceof Double time && row[2] instanceof Double size) {
                times.trajectory.add(new Sample(time, size));
            }
        });
        times.endTrajectory();
        if (times.halfTimes.isEmpty()) {
            return Optional.empty();
        }
        return new Facets(results, Axes.SIZE, 2)
                .figure(
                        "Collapse time against N",
                        "When ⟨Rg²⟩ is halfway from its first recorded value to its last. Unfinished quenches are left out.",
                        "monomers N",
                        AxisNames.of(results).of("time"),
                        Scale.LOG_LOG,
                        (group, name) -> {
                            List<Sample> samples = new ArrayList<>();
                            for (int k = 0; k < group.size(); k++) {
                                Double time = times.halfTimes.get(results.id(group.row(k)));
                                if (time != null) {
                                    samples.add(new Sample(group.number(Measure.MONOMERS, k), time));
                                }
                            }
                            return List.of(new Figure.Series(name, Figure.Style.LINE, samples));
                        });
    }

    private void moveTo(String next) {
        if (!next.equals(id)) {
            endTrajectory();
            id = next;
        }
    }

    private void endTrajectory() {
        if (id != null && trajectory.size() > 2) {
            recordHalfTime(id);
        }
        trajectory.clear();
    }

    private void recordHalfTime(String point) {
        double first = trajectory.get(0).y();
        double change = trajectory.get(trajectory.size() - 1).y() - first;
        double[] done = trajectory.stream()
                .mapToDouble(sample -> (sample.y() - first) / change)
                .toArray();
        if (Math.abs(change) > 1e-6 * first && Math.abs(1 - done[done.length - 2]) < AT_REST) {
            int after = 1;
            while (done[after] < 0.5) {
                after++;
            }
            double before = trajectory.get(after - 1).x();
            halfTimes.put(
                    point,
                    before
                            + (trajectory.get(after).x() - before)
                                    * (0.5 - done[after - 1])
                                    / (done[after] - done[after - 1]));
        }
    }
}
