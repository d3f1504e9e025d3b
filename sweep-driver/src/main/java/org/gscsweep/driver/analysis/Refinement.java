package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.spec.RecordedSpec;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.RunField;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Chooses, round by round, the values of u0 that a spec's scans still need. Each round looks only at the spec's
 * points and those of earlier rounds, whatever else is stored, so a resumed run retraces the same rounds.
 */
public final class Refinement {
    private static final int MOST_ROUNDS = 40;
    private static final int DECIMALS = 8;
    private static final int SHORTCOMINGS_SHOWN = 5;

    private final Grid grid;
    private final double tolerance;
    private final Set<String> added = new HashSet<>();
    private final List<String> shortcomings = new ArrayList<>();
    private int rounds;

    public Refinement(Grid grid, double tolerance) {
        this.grid = grid;
        this.tolerance = tolerance;
    }

    /** The next round's points; none when all that can be known is. */
    public Grid next(Snapshot snapshot) throws IOException {
        ConvergedPoints results = ConvergedPoints.load(
                snapshot,
                (id, columns) -> added.contains(id) || grid.indexOf(id, columns) >= 0,
                Transitions.measures());
        Grid.Builder more = new Grid.Builder();
        shortcomings.clear();
        rounds++;
        for (PointGroup group : results.groupsAlong(List.of(Parameter.U0))) {
            Scan scan = Scan.of(group);
            Point example = scan.intervals() == 0 || !group.method().isEquilibriumTheory() ? null : pointOfSpec(group);
            if (example != null) {
                Collapse.eventsIn(scan).forEach(event -> improve(event.transition(), example, more));
            }
        }
        return more.build();
    }

    private @Nullable Point pointOfSpec(PointGroup group) {
        for (int k = 0; k < group.size(); k++) {
            int row = group.row(k);
            int index = grid.indexOf(
                    group.results().id(row), parameter -> group.results().value(parameter, row));
            if (index >= 0) {
                return grid.point(index);
            }
        }
        return null;
    }

    private void improve(Transition transition, Point example, Grid.Builder more) {
        if (transition instanceof Transition.NotFound missing) {
            addShortcoming(example, missing.reason());
            propose(missing.sharpening(), example, more);
        } else if (transition instanceof Transition.Located found) {
            if (found.thetaError() > tolerance) {
                addShortcoming(example, "it is known only to " + NumberText.rounded(found.thetaError(), 1));
                propose(found.sharpening(), example, more);
            } else if (found.width() instanceof Transition.Width.Unknown width) {
                propose(width.needed(), example, more);
            }
        }
    }

    private void propose(List<Double> values, Point example, Grid.Builder more) {
        for (double u0 : values) {
            Point point = example.with(
                    Parameter.U0,
                    new BigDecimal(u0)
                            .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                            .doubleValue());
            if (rounds <= MOST_ROUNDS && grid.indexOf(point.id(), point::column) < 0 && added.add(point.id())) {
                more.add(point);
            }
        }
    }

    private void addShortcoming(Point example, String reason) {
        Function<Parameter, @Nullable Object> system = p -> p == Parameter.U0 ? null : example.column(p);
        shortcomings.add("`refine` could not find the theta point of " + Point.describe(system) + ": " + reason);
    }

    /** The scans that the last round left short of the tolerance. */
    public List<String> shortcomings() {
        if (shortcomings.size() <= SHORTCOMINGS_SHOWN) {
            return shortcomings;
        }
        List<String> shown = new ArrayList<>(shortcomings.subList(0, SHORTCOMINGS_SHOWN));
        shown.add(NumberText.count(shortcomings.size() - SHORTCOMINGS_SHOWN)
                + " more like those; `gsc transition` lists them");
        return shown;
    }

    /** Tells the values of u0 that refinement chose from those that the directory's specs asked for. */
    static DoublePredicate addedAttractions(Snapshot snapshot) throws IOException {
        List<RecordedSpec> specs = new ArrayList<>();
        snapshot.scan(
                Table.RUNS,
                List.of(RunField.SPEC.column(), RunField.OVERRIDES.column()),
                row -> specs.add(new RecordedSpec(Objects.toString(row[0], ""), Objects.toString(row[1], ""))));
        List<RecordedSpec> distinct = specs.stream().distinct().toList();
        if (distinct.stream().noneMatch(RecordedSpec::refines)) {
            return u0 -> false;
        }
        Set<Double> asked = new HashSet<>();
        for (RecordedSpec spec : distinct) {
            Optional<Set<Double>> values = spec.valuesOf(Parameter.U0);
            if (values.isEmpty()) {
                return u0 -> false;
            }
            asked.addAll(values.get());
        }
        return u0 -> !Double.isNaN(u0) && !asked.contains(u0);
    }
}
