package org.gscsweep.driver.cli.serve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A request for one point, or for all that its axes make.
 *
 * @param directory that of the caller, against which paths are read
 * @param timeout as {@code --point-timeout} takes it, or empty
 * @param common {@code KEY=VALUE} arguments that many requests share
 * @param own those of this point alone, which win over them
 */
record SolveCall(
        boolean takesAxes, String id, String directory, String timeout, List<String> common, List<String> own) {
    private static final int HEAD = 4;
    private static final int ROWS_IN_A_MESSAGE = 4096;

    /** From "solve" or "sweep", the id, the directory, the timeout, the common arguments, an empty text, and its own. */
    static SolveCall of(List<String> fields) {
        int divide = fields.lastIndexOf("");
        if (divide < HEAD || !List.of("solve", "sweep").contains(fields.get(0))) {
            throw new BadInputException("unknown request " + UserText.quote(String.join(" ", fields)));
        }
        return new SolveCall(
                fields.get(0).equals("sweep"),
                fields.get(1),
                fields.get(2),
                fields.get(3),
                fields.subList(HEAD, divide),
                fields.subList(divide + 1, fields.size()));
    }

    Spec spec() {
        Spec spec = Location.within(directory, () -> SpecReader.ofArguments(arguments()));
        if (!takesAxes) {
            spec.onlyPoint("use `solve_many` or `run`");
        }
        spec.requireNoChecks();
        return spec;
    }

    /** Gives the last message about one point. Those with the rows of output tables go before it. */
    Map<String, Object> answer(Spec spec, int index, BooleanSupplier cancelled, Consumer<Map<String, Object>> earlier) {
        try {
            return solve(spec, spec.grid().point(index), cancelled, earlier);
        } catch (RuntimeException | Error e) {
            // The caller waits for an answer, whatever has happened.
            return failure(e);
        }
    }

    Map<String, Object> failure(Throwable cause) {
        if (cause instanceof BadInputException refusal) {
            return Map.of(
                    "refused",
                    String.valueOf(refusal.getMessage()),
                    "general",
                    own.stream().noneMatch(argument -> SpecReader.blames(refusal, argument)));
        }
        return Map.of("error", cause instanceof CancellationException ? "cancelled" : Causes.rootCause(cause));
    }

    private List<String> arguments() {
        Set<String> overridden = own.stream().map(SpecReader::keyOf).collect(Collectors.toSet());
        return Stream.concat(
                        common.stream().filter(argument -> !overridden.contains(SpecReader.keyOf(argument))),
                        own.stream())
                .filter(argument -> !Names.isUsersOwn(SpecReader.keyOf(argument)))
                .toList();
    }

    private Map<String, Object> solve(
            Spec spec, Point point, BooleanSupplier cancelled, Consumer<Map<String, Object>> earlier) {
        SolveSettings settings =
                SolveSettings.of(timeout.isEmpty() ? null : timeout, null).withFrames(spec.frames());
        List<String> notices = new ArrayList<>(spec.notices());
        settings.slowPath(point.template()).ifPresent(notices::add);
        Map<Table, Pages> tables = new EnumMap<>(Table.class);
        if (arguments().stream().anyMatch(argument -> SpecReader.keyOf(argument).equals("outputs"))) {
            spec.outputs().stream()
                    .filter(table -> Methods.fills(table, point.template()))
                    .forEach(table -> tables.put(table, new Pages(table, earlier)));
        }
        PointResult result = new PointSolver(settings, null, cancelled).solve(point, Map.copyOf(tables));
        tables.values().forEach(Pages::flush);
        Methods.of(point.template()).reminder().ifPresent(notices::add);
        Map<String, Object> answer = new HashMap<>(Map.of(
                "row",
                Arrays.asList(result.row()),
                "notices",
                notices,
                "failed_tables",
                result.failedTables().entrySet().stream()
                        .collect(Collectors.toMap(failed -> failed.getKey().label(), Map.Entry::getValue)),
                "warnings",
                Warnings.parse(result.measure(Measure.WARNING)).explanations()));
        if (result.status() == Status.FAILED && Methods.fault(point.template()).isPresent()) {
            answer.put("bad_input", true);
        }
        return answer;
    }

    /** Sends a table's rows as they come, so that this side never holds them all. */
    private static final class Pages implements RowSink {
        private final Table table;
        private final Consumer<Map<String, Object>> out;
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        Pages(Table table, Consumer<Map<String, Object>> out) {
            this.table = table;
            this.out = out;
        }

        @Override
        public void accept(@Nullable Object[] row) {
            rows.add(Arrays.asList(Arrays.copyOfRange(row, 1, row.length)));
            if (rows.size() == ROWS_IN_A_MESSAGE) {
                flush();
            }
        }

        void flush() {
            Map<String, String> columns = Server.types(table);
            columns.remove(Table.ID.name());
            out.accept(Map.of("table", table.label(), "columns", columns, "rows", rows));
            rows.clear();
        }
    }
}
