package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Mutations;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.PointColumns;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.RunLog;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The converged points of a directory, in primitive columns of about 100 bytes a point. Failures never enter. */
public final class ConvergedPoints {
    private static final HexFormat HEX = HexFormat.of();

    private final Map<Parameter, CodedColumn> parameters = new EnumMap<>(Parameter.class);
    private final Map<Measure, double[]> measures = new EnumMap<>(Measure.class);
    private final Map<Parameter, Boolean> differing = new EnumMap<>(Parameter.class);
    private final CodedColumn sizeFamilies = new CodedColumn();
    private final CodedColumn solvers = new CodedColumn();
    private final CodedColumn warningCells = new CodedColumn();
    private final OneMethod oneMethod = new OneMethod();
    private DoublePredicate isAddedAttraction = u0 -> false;
    private long[] ids = new long[0];
    private int size;
    private long unconverged;
    private List<String> unfinishedSpecs = List.of();

    private ConvergedPoints() {}

    /** {@code MONOMERS}, the warnings and the measures' errors are always loaded. */
    public static ConvergedPoints load(Snapshot snapshot, Measure... wanted) throws IOException {
        ConvergedPoints results = load(snapshot, (id, columns) -> true, wanted);
        results.isAddedAttraction = Refinement.addedAttractions(snapshot);
        return results;
    }

    /** The same for the points of one model. */
    public static ConvergedPoints load(Snapshot snapshot, Model model, Measure... wanted) throws IOException {
        ConvergedPoints results = load(snapshot, (id, columns) -> model.equals(Models.of(columns)), wanted);
        results.isAddedAttraction = Refinement.addedAttractions(snapshot);
        return results;
    }

    static ConvergedPoints load(
            Snapshot snapshot, BiPredicate<String, Function<Parameter, @Nullable Object>> kept, Measure... wanted)
            throws IOException {
        ConvergedPoints results = new ConvergedPoints();
        results.unfinishedSpecs = RunLog.unfinished(snapshot);
        for (Parameter parameter : Parameter.values()) {
            results.parameters.put(parameter, new CodedColumn());
        }
        Stream.concat(Stream.of(Measure.MONOMERS, Measure.THEORY_ERROR), Stream.of(wanted))
                .flatMap(measure -> Stream.of(Optional.of(measure), measure.error(), measure.ofTheory()))
                .flatMap(Optional::stream)
                .forEach(measure -> results.measures.put(measure, new double[0]));
        PointColumns fields = new PointColumns(Stream.concat(
                        Stream.of(Measure.STATUS, Measure.WARNING, Measure.SOLVED_BY),
                        results.measures.keySet().stream())
                .toArray(Measure[]::new));
        snapshot.scan(Table.POINTS, fields.columns(), row -> {
            if (kept.test(fields.id(row), fields.parameters(row))) {
                results.add(fields, row);
            }
        });
        Map<@Nullable Object, Double> order = new HashMap<>();
        for (int row = 0; row < results.size; row++) {
            if (results.value(Parameter.SEQUENCE_ORDER, row) instanceof Integer place) {
                order.merge(results.value(Parameter.SEQUENCE, row), (double) place, Math::min);
            }
        }
        results.parameters.forEach((parameter, column) -> column.seal(value -> parameter == Parameter.SEQUENCE
                ? order.getOrDefault(value, 0.0)
                : parameter == Parameter.MUTATIONS
                        ? Mutations.rank(value)
                        : parameter == Parameter.DEBYE && value == null ? 1 : 0));
        Map<String, String> families = SizeFamilies.of(results.distinct(Parameter.SEQUENCE));
        IntStream.range(0, results.size)
                .forEach(row -> results.sizeFamilies.add(
                        results.value(Parameter.SEQUENCE, row) instanceof String letters
                                ? families.get(letters)
                                : null));
        results.sizeFamilies.seal(value -> 0);
        results.warningCells.seal(value -> 0);
        results.solvers.seal(value -> 0);
        return results;
    }

    private void add(PointColumns fields, @Nullable Object[] row) {
        if (!fields.isConverged(row)) {
            unconverged++;
            return;
        }
        if (2 * size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * (size + size / 4 + 256));
        }
        ids[2 * size] = HexFormat.fromHexDigitsToLong(fields.id(row), 0, 16);
        ids[2 * size + 1] = HexFormat.fromHexDigitsToLong(fields.id(row), 16, 32);
        Function<Parameter, @Nullable Object> columns = fields.parameters(row);
        parameters.forEach((parameter, column) -> column.add(columns.apply(parameter)));
        solvers.add(fields.get(row, Measure.SOLVED_BY));
        warningCells.add(fields.get(row, Measure.WARNING));

        for (Map.Entry<Measure, double[]> entry : measures.entrySet()) {
            double value = fields.number(row, entry.getKey());
            double[] values = entry.getValue();
            // A measure that no point has takes no room.
            if (size >= values.length && !Double.isNaN(value)) {
                int known = values.length;
                values = Arrays.copyOf(values, ids.length / 2);
                Arrays.fill(values, known, values.length, Double.NaN);
                entry.setValue(values);
            }
            if (size < values.length) {
                values[size] = value;
            }
        }
        size++;
    }

    public int size() {
        return size;
    }

    /** How many stored points were left out for not having converged. */
    public long unconverged() {
        return unconverged;
    }

    List<String> unfinishedSpecs() {
        return unfinishedSpecs;
    }

    public String id(int row) {
        return HEX.toHexDigits(ids[2 * row]) + HEX.toHexDigits(ids[2 * row + 1]);
    }

    public @Nullable Object value(Parameter parameter, int row) {
        return column(parameter).value(row);
    }

    public Warnings warnings(int row) {
        return Warnings.parse(warningCells.value(row));
    }

    /** The points that have a warning. */
    public IntStream warned() {
        return IntStream.range(0, size).filter(row -> warningCells.value(row) != null);
    }

    /** Of all its points. */
    public Warnings warnings() {
        return warningCells.distinct().stream().map(Warnings::parse).reduce(Warnings.NONE, Warnings::and);
    }

    /** Whether no spec asked for this point's u0, so that {@code refine} chose it. */
    public boolean wasAddedByRefinement(int row) {
        return isAddedAttraction.test(number(Parameter.U0, row));
    }

    public List<Model> models() {
        return distinct(Parameter.BEAD_LENGTH).stream().allMatch(Objects::isNull)
                ? distinct(Parameter.MODEL).stream().map(Models::named).toList()
                : IntStream.range(0, size).mapToObj(this::model).distinct().toList();
    }

    public Model model(int row) {
        return Models.of(parameter -> value(parameter, row));
    }

    /** Whether it has a Debye length, and that is infinite. */
    public boolean isUnscreened(int row) {
        return value(Parameter.DEBYE, row) == null && value(Parameter.BJERRUM, row) != null;
    }

    public List<Method> methods() {
        return distinct(Parameter.METHOD).stream()
                .map(name -> Methods.named(String.valueOf(name)))
                .toList();
    }

    public Method method(int row) {
        return Methods.named(String.valueOf(value(Parameter.METHOD, row)));
    }

    /** The same, but for {@code auto} the one that it chose. */
    public Method solver(int row) {
        return Methods.solverOf(value(Parameter.METHOD, row), solvers.value(row));
    }

    /** Empty if the row does not hold all that it takes to solve it: a graph, a structure, or monomers of the user's own. */
    Optional<Point> point(int row) {
        if (Stream.of(Parameter.TOPOLOGY_HASH, Parameter.STRUCTURE_HASH, Parameter.CHEMISTRY)
                .anyMatch(part -> value(part, row) != null)) {
            return Optional.empty();
        }
        Function<Parameter, @Nullable Object> columns = parameter -> value(parameter, row);
        PointTemplate template = PointTemplate.ofColumns(columns);
        return Optional.of(Point.of(template, Methods.conditionsOf(template)::contains, columns));
    }

    /** Shared by all its analyses, so that no point is solved twice. */
    OneMethod oneMethod() {
        return oneMethod;
    }

    /** Empty for beads. */
    public Optional<Construct> construct(int row) {
        return Models.named(value(Parameter.MODEL, row)).isProtein()
                ? Optional.of(Construct.of(parameter -> value(parameter, row)))
                : Optional.empty();
    }

    public Architecture architecture(int row) {
        return Architecture.named(String.valueOf(value(Parameter.ARCHITECTURE, row)));
    }

    /** NaN for null. */
    public double number(Parameter parameter, int row) {
        return value(parameter, row) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** NaN for null. */
    public double number(Measure measure, int row) {
        double[] values = Objects.requireNonNull(measures.get(measure), measure.name());
        return row < values.length ? values[row] : Double.NaN;
    }

    /** In order. Null is first, but for an infinite Debye length, and sequences are as their spec had them. */
    public List<@Nullable Object> distinct(Parameter parameter) {
        return column(parameter).distinct();
    }

    /** Whether two points differ in a parameter although they agree in all that it follows from. */
    public boolean differsByItself(Parameter parameter) {
        return differing.computeIfAbsent(
                parameter,
                key -> column(parameter).varies()
                        && new Differences(size, this::value).differIn(parameter, cause -> true));
    }

    CodedColumn column(Parameter parameter) {
        return Objects.requireNonNull(parameters.get(parameter));
    }

    /** The groups of points that differ only in these parameters, each sorted by them, the last varying fastest. */
    public List<PointGroup> groupsAlong(List<Parameter> free) {
        List<Parameter> fixed = Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.isIdentifying() && !free.contains(parameter))
                .toList();
        List<CodedColumn> keys = fixed.stream()
                .map(parameter -> parameter == Parameter.SEQUENCE && free.contains(Parameter.N)
                        ? sizeFamilies
                        : column(parameter))
                .toList();
        List<CodedColumn> order = new ArrayList<>(keys);
        free.forEach(parameter -> order.add(column(parameter)));
        int[] rows = IntStream.range(0, size).toArray();
        for (int k = order.size() - 1; k >= 0; k--) {
            rows = order.get(k).sorted(rows);
        }
        return new PointGroup(this, rows, 0, size).split(keys);
    }
}
