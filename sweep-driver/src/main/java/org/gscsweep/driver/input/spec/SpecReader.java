package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.input.tables.ListColumns;
import org.gscsweep.driver.input.tables.PointList;
import org.gscsweep.driver.input.tables.ResidueTable;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.input.text.YamlReader;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a spec and its overrides. Every fault is a {@link BadInputException} that names its file and line. */
public final class SpecReader {
    private static final List<String> KEYS = List.of(
            "name",
            "grid",
            "points",
            "outputs",
            "refine",
            "monomers",
            "mixing",
            "pairs",
            "times",
            "residues",
            "frames",
            "check");
    private static final String EXAMPLE = "grid: {architecture: ring, n: 100}";
    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final double FINEST_TOLERANCE = 1e-5;
    private static final double LATEST_TIME = 1e15;
    private static final Location HERE = Location.of("arguments");

    private final Location origin;
    private final Map<String, SpecNode> keys = new HashMap<>();
    private final Map<Parameter, SpecNode> overriddenAxes = new EnumMap<>(Parameter.class);
    private final List<Location> inputs = new ArrayList<>();
    private final Notices notices = new Notices();
    private final Grid.Builder grid = new Grid.Builder();

    private SpecReader(Location origin) {
        this.origin = origin;
    }

    /** Each override is {@code KEY=VALUE}, and replaces a top-level key, or an axis in every map and row. */
    public static Spec read(String path, List<String> overrides) {
        TextFile file = path.equals("-")
                ? TextFile.ofStandardInput(Limits.SPEC_BYTES)
                : TextFile.read(Location.of(path), Limits.SPEC_BYTES);
        SpecReader reader = new SpecReader(file.location());
        if (!path.equals("-")) {
            reader.inputs.add(file.location());
        }
        SpecNode root = YamlReader.read(file.text(), file::line);
        if (root.isEmpty()) {
            throw root.place().error("the spec is empty; the smallest is `" + EXAMPLE + "`");
        }
        reader.keys.putAll(withoutAnchorHolders(root).asMap("the spec", KEYS, EXAMPLE));
        reader.override(overrides, "--set ");
        if (!reader.keys.containsKey("grid") && !reader.keys.containsKey("points")) {
            throw root.place().error("the spec has no `grid` and no `points`; add one, such as `" + EXAMPLE + "`");
        }
        return reader.finish(
                file.location().fileName().replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", ""), file.text(), overrides);
    }

    private static SpecNode withoutAnchorHolders(SpecNode root) {
        List<SpecNode.Entry> entries = new ArrayList<>(root.asEntries("a spec", "`" + EXAMPLE + "`"));
        entries.removeIf(entry -> Names.isUsersOwn(entry.key().text()));
        for (SpecNode.Entry entry : entries) {
            SpecNode.Text key = entry.key();
            if (Names.parameter(key.text()).isPresent()) {
                throw key.place().error(UserText.quote(key.text()) + " belongs under `grid:`; indent it there");
            }
            if (Suggestions.closest(Names.standard(key.text()), KEYS).isEmpty()) {
                throw new BadInputException(Names.unknownKey(key, "in the spec", KEYS)
                                .getMessage() + "; a key that only holds an anchor must start with `x-`");
            }
        }
        return new SpecNode.Entries(root.place(), entries);
    }

    /** A spec made of {@code KEY=VALUE} arguments alone. */
    public static Spec ofArguments(List<String> arguments) {
        SpecReader reader = new SpecReader(HERE);
        reader.override(arguments, "");
        if (!reader.keys.containsKey("points")) {
            reader.keys.putIfAbsent("grid", new SpecNode.Entries(new SourceLine("the arguments", 0), List.of()));
        }
        return reader.finish("solve", "", arguments);
    }

    private static SourceLine placeOf(String prefix, String assignment) {
        return new SourceLine(prefix + UserText.printable(UserText.abbreviate(assignment, 60)), 0);
    }

    /** In its standard spelling. */
    public static String keyOf(String argument) {
        return Names.standard(argument.substring(0, Math.max(0, argument.indexOf('='))));
    }

    /** Whether a refusal is of an argument's value, or of the file that the value names. */
    public static boolean blames(BadInputException refusal, String argument) {
        return Names.parameter(keyOf(argument)).isPresent()
                && (refusal.isIn(placeOf("", argument).source())
                        || refusal.isIn(argument.substring(argument.indexOf('=') + 1)));
    }

    private void override(List<String> assignments, String prefix) {
        List<String> seen = new ArrayList<>();
        for (String assignment : assignments) {
            SourceLine place = placeOf(prefix, assignment);
            Assignment parsed = Assignment.parse(assignment, place);
            String key = parsed.key();
            if (seen.contains(key)) {
                throw place.error(UserText.quote(key) + " is given twice; for several values write " + key + "=[1,2]");
            }
            seen.add(key);
            SpecNode value = parsed.value();
            Optional<Parameter> parameter = Names.parameter(key);
            if (parameter.isPresent()) {
                overriddenAxes.put(parameter.get(), value);
            } else if (KEYS.contains(key)) {
                keys.put(key, value);
            } else {
                List<String> choices = new ArrayList<>(Names.parameterNames());
                choices.addAll(KEYS);
                throw Names.unknownKey(new SpecNode.Text(place, parsed.typedKey()), "", choices);
            }
        }
    }

    private Spec finish(String defaultName, String text, List<String> overrides) {
        Chemistry chemistry = new Chemistry(keys.get("monomers"), keys.get("mixing"), keys.get("pairs"), notices);
        NamedFiles files = new NamedFiles(origin, notices);
        SpecNode residues = keys.get("residues");
        SpecContext context = new SpecContext(
                files,
                chemistry,
                new ProteinRules(
                        residues == null ? List.of() : ResidueTable.read(files.read(residues, "`residues`"), notices),
                        notices),
                new StructureAxes(files, notices),
                times(),
                notices,
                new SequenceRegister(notices));
        SpecNode maps = keys.get("grid");
        if (maps != null) {
            if (maps.asList().isEmpty()) {
                throw maps.place().error("`grid` is empty; give at least one map, such as `" + EXAMPLE + "`");
            }
            maps.asList().forEach(map -> addMap(map, context));
        }
        SpecNode lists = keys.get("points");
        if (lists != null) {
            addLists(lists, Map.of(), context);
        }
        Grid points = grid.build();
        requireModel(points, Models.BEADS::equals, List.of("monomers", "mixing", "pairs"), "`residues`");
        requireModel(points, Model::isProtein, List.of("residues"), "`monomers`, or set such a `model`");
        context.chemistry().noticeIfUnused();
        SpecNode count = keys.get("frames");
        int frames = count == null ? Request.DEFAULT_FRAMES : Numbers.wholeNumber(count, "`frames`", 1, Limits.FRAMES);
        Set<Table> outputs = OutputChoice.read(keys.get("outputs"), points, frames, notices);
        noticeIdleKeys(points, outputs);
        SpecNode name = keys.get("name");
        inputs.addAll(files.located());
        return new Spec(
                name == null ? defaultName : checkedName(name),
                text,
                List.copyOf(overrides),
                List.copyOf(inputs),
                points,
                outputs,
                frames,
                refinement(points),
                checks(points),
                notices.all());
    }

    private void addMap(SpecNode map, SpecContext context) {
        Map<Parameter, SpecNode> axes = new EnumMap<>(Parameter.class);
        SpecNode lists = null;
        for (SpecNode.Entry entry : map.asEntries("`grid`", "{architecture: ring, n: 100}")) {
            String key = Names.standard(entry.key().text());
            if (key.equals("points") && lists == null) {
                lists = entry.value();
            } else if (KEYS.contains(key)) {
                throw entry.key().place().error("`" + key + "` belongs beside `grid`, not inside it; unindent it");
            } else if (axes.put(Names.requireParameter(entry.key()), entry.value()) != null) {
                throw entry.key()
                        .place()
                        .error("`" + key + "` is given twice; for several values write " + key + ": [1, 2]");
            }
        }
        axes.values().removeIf(SpecNode.Null.class::isInstance);
        if (lists == null || lists instanceof SpecNode.Null) {
            addAxes(axes, map.place(), context);
        } else {
            addLists(lists, axes, context);
        }
    }

    private void addLists(SpecNode files, Map<Parameter, SpecNode> sharedAxes, SpecContext context) {
        if (files.asList().isEmpty()) {
            throw files.place().error("`points` is empty; name a CSV file");
        }
        for (SpecNode name : files.asList()) {
            TextFile file = context.files().read(name, "`points`");
            PointList.forEachRow(
                    file,
                    columnsFor(overriddenAxes.getOrDefault(Parameter.MODEL, sharedAxes.get(Parameter.MODEL))),
                    notices,
                    row -> {
                        SourceLine place = row.values().stream()
                                .findFirst()
                                .map(SpecNode::place)
                                .orElse(name.place());
                        sharedAxes.forEach(row::putIfAbsent);
                        addAxes(row, place, context);
                    });
        }
    }

    private static ListColumns columnsFor(@Nullable SpecNode model) {
        return new ListColumns(
                model == null
                        ? Names.parameterNames()
                        : ModelRules.parameterNames(model.flattened().stream()
                                .map(ModelRules.MODELS::read)
                                .toList()));
    }

    private void addAxes(Map<Parameter, SpecNode> axes, SourceLine place, SpecContext context) {
        if (overriddenAxes.containsKey(Parameter.N)) {
            axes.remove(Parameter.ARM_LENGTH);
        }
        axes.putAll(overriddenAxes);
        BeadsInWater.mapsOf(axes, place, context).forEach(map -> map.addTo(grid));
    }

    private static String checkedName(SpecNode item) {
        String name = item.asText("`name`");
        if (name.matches("(?s)\\.+|.*[/\\\\\\p{Cc}].*") || name.length() > 200) {
            throw item.place()
                    .error("`name` becomes a folder under results/, so it must be short and have no slash, but is "
                            + UserText.quote(name));
        }
        return name;
    }

    private void requireModel(Grid points, Predicate<Model> owner, List<String> itsKeys, String instead) {
        for (String key : itsKeys) {
            SpecNode given = keys.get(key);
            if (given != null
                    && points.segments().stream()
                            .noneMatch(segment -> owner.test(segment.template().model()))) {
                throw given.place()
                        .error("`" + key + "` is for `model: " + Models.names(owner) + "`, which no point has; use "
                                + instead);
            }
        }
    }

    private void noticeIdleKeys(Grid points, Set<Table> outputs) {
        Predicate<Method> takesTimes = method -> method.parameters().contains(Parameter.TIMES);
        if (keys.containsKey("times")
                && points.segments().stream()
                        .map(segment -> Methods.of(segment.template()))
                        .noneMatch(takesTimes)) {
            notices.accept("`times` has no effect, since no point has `method: " + Methods.names(takesTimes) + "`");
        }
        if (keys.containsKey("frames") && !outputs.contains(Table.CONFORMATIONS)) {
            notices.accept("`frames` has no effect without `outputs: [conformations]`");
        }
    }

    private int checks(Grid points) {
        SpecNode given = keys.get("check");
        if (given == null || given instanceof SpecNode.Null) {
            return 0;
        }
        if (points.segments().stream()
                .map(segment -> Methods.of(segment.template()))
                .allMatch(method -> method.isSampled() || !method.givesEquilibria())) {
            notices.accept("`check` has no effect, since no point is a theory's equilibrium");
        }
        return Numbers.wholeNumber(given, "`check`", 0, Limits.CHECKS);
    }

    private OptionalDouble refinement(Grid points) {
        SpecNode given = keys.get("refine");
        if (given == null) {
            return OptionalDouble.empty();
        }
        SpecNode tolerance = given.asMap("`refine`", List.of("tolerance"), "{tolerance: 0.001}")
                .get("tolerance");
        double first = points.point(0).number(Parameter.U0);
        if (points.segments().stream()
                .noneMatch(segment -> segment.point(segment.start()).has(Parameter.U0))) {
            throw given.place().error("`refine` sharpens scans of u0, which a protein does not have");
        }
        // A segment starts at its least u0 and ends at its greatest.
        if (points.segments().stream()
                .allMatch(segment -> segment.point(segment.start()).number(Parameter.U0) == first
                        && segment.point(segment.end() - 1).number(Parameter.U0) == first)) {
            throw given.place().error("`refine` needs a scan to start from, such as u0: {from: 0, to: 6, step: 0.25}");
        }
        if (points.segments().stream()
                .anyMatch(segment -> Methods.of(segment.template()).equals(Methods.AUTO))) {
            notices.accept("`refine` leaves the scans of `method: auto` as they are, since noise would mislead it");
        }
        return OptionalDouble.of(
                tolerance == null ? DEFAULT_TOLERANCE : Numbers.within(tolerance, "`tolerance`", FINEST_TOLERANCE, 1));
    }

    private @Nullable String times() {
        SpecNode given = keys.get("times");
        if (given == null) {
            return null;
        }
        double[] times =
                new NumericAxis("times", ValueType.REAL, new Parameter.Bounds(0, LATEST_TIME), notices).read(given);
        if (times.length > Limits.TIMES) {
            throw given.place().error("`times` has more than the limit of " + NumberText.count(Limits.TIMES, "value"));
        }
        return Arrays.stream(times).mapToObj(NumberText::exact).collect(Collectors.joining(" "));
    }

    /** For an option that names one, in any spelling that a spec allows. */
    public static Parameter parameter(String option, String name) {
        return Names.requireParameter(new SpecNode.Text(new SourceLine(option, 0), name));
    }

    /** For an option that lists values of a parameter, with or without brackets. They keep their order. */
    public static double[] numbers(String option, String list, Parameter parameter, Model model) {
        SourceLine place = new SourceLine(option, 0);
        double[] values = YamlReader.read("[" + list + "]", line -> place).flattened().stream()
                .mapToDouble(item -> Numbers.decimal(item, "a value").doubleValue())
                .toArray();
        UsualUnits.requirePlausible(model, parameter, values, place);
        return values;
    }
}
