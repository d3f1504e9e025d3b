package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.SequenceText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The result of an analysis as a table: each row is a group's parameters and what was found for it. */
public final class Findings {
    private static final int LONGEST_SEQUENCE = 30;

    private final ConvergedPoints points;
    private final List<Parameter> naming;
    private final Builder<?> results;

    /** Collects what was found. Cells are made only when they are read, since there may be a row for every second point. */
    static final class Builder<T> {
        private record Row<T>(int point, T found, Warnings warnings, String scanned) {}

        private final List<ResultColumn<T>> columns;
        private final List<Row<T>> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        Builder(List<ResultColumn<T>> columns) {
            this.columns = columns;
        }

        /** The point is any one of the group, by its number in the results. */
        void add(int point, T found, Warnings warnings) {
            rows.add(new Row<>(point, found, warnings, ""));
        }

        /** The same for a group along an axis that other rows hold fixed. That cell is null. */
        void addAlong(Parameter axis, int point, T found, Warnings warnings) {
            rows.add(new Row<>(point, found, warnings, axis.column()));
        }

        void note(String text) {
            if (!notes.contains(text)) {
                notes.add(text);
            }
        }

        /** The free parameters are those that vary within a group, and so do not name it. */
        Findings build(ConvergedPoints points, List<Parameter> free) {
            return new Findings(points, Axes.naming(free), this);
        }

        private boolean hasAValueIn(Column wanted) {
            return rows.isEmpty()
                    || columns.stream()
                            .filter(column -> column.column().equals(wanted))
                            .anyMatch(column ->
                                    rows.stream().anyMatch(row -> column.cell().apply(row.found()) != null));
        }

        private List<Warnings> warned() {
            return rows.stream()
                    .map(Row::warnings)
                    .filter(warnings -> !warnings.isEmpty())
                    .toList();
        }

        private Stream<@Nullable Object[]> cells(List<ResultColumn<Integer>> leading, Predicate<Column> isShown) {
            List<ResultColumn<T>> shown = columns.stream()
                    .filter(column -> isShown.test(column.column()))
                    .toList();
            boolean withWarnings = isShown.test(Measure.WARNING.column());
            return rows.stream().map(row -> {
                @Nullable Object[] cells = new Object[leading.size() + shown.size() + (withWarnings ? 1 : 0)];
                int next = 0;
                for (ResultColumn<Integer> column : leading) {
                    cells[next++] = column.column().name().equals(row.scanned())
                            ? null
                            : column.cell().apply(row.point());
                }
                for (ResultColumn<T> column : shown) {
                    cells[next++] = column.cell().apply(row.found());
                }
                if (withWarnings && !row.warnings().isEmpty()) {
                    cells[next] = row.warnings().text();
                }
                return cells;
            });
        }
    }

    private Findings(ConvergedPoints points, List<Parameter> naming, Builder<?> results) {
        this.points = points;
        this.naming = naming;
        this.results = results;
    }

    public int size() {
        return results.rows.size();
    }

    /** What was left out and why, and what rests on points with warnings. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(results.notes);
        if (points.unconverged() > 0) {
            notes.add(
                    0,
                    "left out " + NumberText.count(points.unconverged(), "point") + " that failed or did not converge");
        }
        points.unfinishedSpecs()
                .forEach(name -> notes.add(
                        0,
                        "the sweep is incomplete: the last run of " + UserText.quote(name)
                                + " has not finished, so points may be missing; run it again to go on"));
        if (size() > 0
                && points.models().stream()
                        .anyMatch(model -> model.units().angstroms().isPresent())) {
            notes.add("lengths are in "
                    + points.models().stream()
                            .map(model -> model.units().length() + " for " + model.name()
                                    + (model.isProtein() || model.equals(Models.BEADS) ? "" : " with a bead_length"))
                            .collect(Collectors.joining(" and ")));
        }
        List<Warnings> warned = results.warned();
        if (!warned.isEmpty()) {
            notes.add(warned.stream()
                    .reduce(Warnings.NONE, Warnings::and)
                    .explained("warnings apply to " + NumberText.count(warned.size(), "row")));
        } else if (size() > 0 && !points.warnings().isEmpty()) {
            notes.add("no row rests on the points with warnings ("
                    + points.warnings().text() + ")");
        }
        return notes;
    }

    /** With every parameter that applies. */
    public View full() {
        return new View(naming.stream().filter(this::applies).map(this::whole).toList(), column -> true);
    }

    /** With the same columns whatever the directory holds. */
    public View table() {
        return new View(naming.stream().map(this::whole).toList(), column -> true);
    }

    private boolean applies(Parameter parameter) {
        return points.distinct(parameter).stream().anyMatch(value -> value != null);
    }

    /** Without the parameters that are at their defaults throughout or any column that is null in every row, and with sequences cut short. */
    public View brief() {
        return new View(
                naming.stream()
                        .filter(parameter -> applies(parameter) && Axes.isNoteworthy(points, parameter))
                        .map(parameter -> parameter == Parameter.SEQUENCE
                                ? shortSequence()
                                : parameter == Parameter.DEBYE ? debyeLength() : whole(parameter))
                        .toList(),
                column -> column.equals(Measure.WARNING.column())
                        ? !results.warned().isEmpty()
                        : results.hasAValueIn(column));
    }

    private ResultColumn<Integer> whole(Parameter parameter) {
        return new ResultColumn<>(Table.column(parameter), point -> points.value(parameter, point));
    }

    private ResultColumn<Integer> debyeLength() {
        return new ResultColumn<>(
                Table.column(Parameter.DEBYE),
                point -> points.isUnscreened(point) ? Axes.UNSCREENED : points.value(Parameter.DEBYE, point));
    }

    private ResultColumn<Integer> shortSequence() {
        return ResultColumn.optionalText(
                Parameter.SEQUENCE.column(),
                point -> Optional.ofNullable(points.value(Parameter.SEQUENCE, point))
                        .map(letters -> UserText.abbreviate(SequenceText.brief(letters.toString()), LONGEST_SEQUENCE)));
    }

    /** The table with a choice of parameter columns. */
    public final class View {
        private final List<ResultColumn<Integer>> parameters;

        private final Predicate<Column> isShown;

        private View(List<ResultColumn<Integer>> parameters, Predicate<Column> isShown) {
            this.isShown = isShown;
            this.parameters = parameters;
        }

        public List<Column> columns() {
            List<Column> columns = new ArrayList<>();
            parameters.forEach(column -> columns.add(column.column()));
            Stream.concat(results.columns.stream().map(ResultColumn::column), Stream.of(Measure.WARNING.column()))
                    .filter(isShown)
                    .forEach(columns::add);
            return columns;
        }

        public List<String> columnNames() {
            return columns().stream().map(Column::name).toList();
        }

        public Stream<@Nullable Object[]> rows() {
            return results.cells(parameters, isShown);
        }
    }
}
