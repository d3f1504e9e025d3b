package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.Suggestions;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.structures.DomainList;
import org.gscsweep.driver.input.structures.StructureFiles;
import org.gscsweep.driver.input.structures.StructureReading;
import org.gscsweep.driver.input.structures.StructureReading.Wanted;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/** The axes {@code structure_file}, {@code chain}, {@code domains} and {@code pae_file}, which together give the sequences. */
final class StructureAxes {
    static final Set<Parameter> PARAMETERS =
            Set.of(Parameter.STRUCTURE_FILE, Parameter.CHAIN, Parameter.PAE_FILE, Parameter.DOMAINS);

    /** A value of the axis {@code sequence} that has a structure. */
    record Folded(Sequence sequence, StructureReading structure) {}

    /** A value of {@code domains}, which gives those of a file, or nothing to have them found. */
    private record DomainChoice(boolean isAuto, Function<Location, Optional<Domains>> ofFile) {}

    private record Order(Location file, boolean isInFolder, Optional<Sequence> sequence, Supplier<Wanted> wanted) {}

    private final NamedFiles files;
    private final Notices notices;
    private final Map<Wanted, StructureReading> readings = new ConcurrentHashMap<>();

    StructureAxes(NamedFiles files, Notices notices) {
        this.files = files;
        this.notices = notices;
    }

    /**
     * @param sequences those that the map gives beside the structures, as the model reads them
     * @param labelled the positions that any point has a label on
     */
    List<Folded> read(Map<Parameter, SpecNode> items, List<Sequence> sequences, List<Integer> labelled) {
        SpecNode named = Objects.requireNonNull(items.get(Parameter.STRUCTURE_FILE));
        List<Order> orders = new ArrayList<>();
        List<DomainChoice> choices = domainChoices(items.get(Parameter.DOMAINS));
        if (items.containsKey(Parameter.PAE_FILE)
                && choices.stream().noneMatch(DomainChoice::isAuto)
                && items.containsKey(Parameter.DOMAINS)) {
            notices.once("idle PAE", named.place() + ": `pae_file` has no effect, since `domains` are given");
        }
        for (SpecNode leaf : leaves(named, Parameter.STRUCTURE_FILE)) {
            Location path = files.locate(leaf, "`structure_file`");
            Optional<List<Location>> folder = StructureFiles.in(path);
            folder.ifPresent(
                    inside -> requireUsable(inside, path, leaf.place(), items.containsKey(Parameter.PAE_FILE)));
            for (Location file : folder.orElse(List.of(path))) {
                for (Optional<String> chain : optional(items, Parameter.CHAIN, each -> each.asText("`chain`"))) {
                    for (Optional<Location> pae :
                            optional(items, Parameter.PAE_FILE, each -> files.locate(each, "`pae_file`"))) {
                        for (Optional<Sequence> sequence : orNothing(sequences)) {
                            choices.forEach(choice -> orders.add(new Order(
                                    file,
                                    folder.isPresent(),
                                    sequence,
                                    () -> new Wanted(
                                            file,
                                            chain,
                                            sequence.map(Sequence::letters),
                                            choice.ofFile.apply(file),
                                            choice.isAuto,
                                            pae,
                                            labelled))));
                        }
                    }
                }
            }
        }
        // A folder takes minutes, and throws nothing, so no message depends on timing.
        List<StructureReading> read = (orders.stream().allMatch(Order::isInFolder)
                        ? orders.parallelStream()
                        : orders.stream())
                .map(this::reading)
                .toList();
        return IntStream.range(0, orders.size())
                .mapToObj(k -> folded(orders.get(k), read.get(k)))
                .toList();
    }

    private static void requireUsable(List<Location> inside, Location folder, SourceLine place, boolean namesAPae) {
        if (inside.isEmpty() || inside.size() > Limits.STRUCTURE_FILES) {
            throw place.error(
                    "the folder " + folder + " must hold from 1 to " + NumberText.count(Limits.STRUCTURE_FILES, "file")
                            + " ending in .pdb, .ent or .cif, or in those and .gz");
        }
        if (namesAPae && inside.size() > 1) {
            throw place.error("`pae_file` is for one structure; in a folder, each has its own beside it");
        }
    }

    private StructureReading reading(Order order) {
        try {
            Wanted wanted = order.wanted.get();
            StructureReading known = readings.get(wanted);
            if (known == null) {
                known = StructureReading.of(wanted);
                readings.put(wanted, known);
            }
            return known;
        } catch (BadInputException e) {
            if (order.isInFolder) {
                return StructureReading.failed(order.file, String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }

    private Folded folded(Order order, StructureReading reading) {
        SourceLine place = new SourceLine(order.file.given(), 0);
        reading.remarks().forEach((topic, remark) -> notices.counted("structure " + topic, place, remark));
        String name = order.sequence
                .map(Sequence::name)
                .orElseGet(() -> StructureFiles.name(order.file)
                        + (reading.columns().containsKey(Parameter.CHAIN)
                                ? "_" + reading.columns().get(Parameter.CHAIN)
                                : ""));
        return new Folded(new Sequence(reading.letters(), name, place, true), reading);
    }

    private List<DomainChoice> domainChoices(@Nullable SpecNode given) {
        if (given == null) {
            return List.of(new DomainChoice(false, file -> Optional.empty()));
        }
        List<SpecNode> values = DomainList.isOne(given) ? List.of(given) : leaves(given, Parameter.DOMAINS);
        if (values.size() > 1
                && values.stream()
                        .allMatch(value -> value instanceof SpecNode.Text text
                                && text.text().matches("\\d+-\\d+"))) {
            notices.once(
                    "listed domains",
                    given.place()
                            + ": each item of a list of `domains` is a point of its own; for one protein with several, write them as one text, as in \"6-82,95-172\"");
        }
        return values.stream().map(this::domainChoice).toList();
    }

    private DomainChoice domainChoice(SpecNode value) {
        if (value instanceof SpecNode.Text text && text.text().strip().equalsIgnoreCase("auto")) {
            return new DomainChoice(true, file -> Optional.empty());
        }
        boolean isFileName = value instanceof SpecNode.Text text && text.text().matches("(?i).*\\.ya?ml");
        if (!(value instanceof SpecNode.Entries) && !isFileName) {
            Domains domains = DomainList.of(value);
            return new DomainChoice(false, file -> Optional.of(domains));
        }
        SpecNode name = isFileName
                ? value
                : value.asMap("`domains`", List.of("file"), "{file: domains.yaml}")
                        .get("file");
        if (name == null) {
            throw value.place().error("`domains` needs ranges, or a file as in {file: domains.yaml}");
        }
        TextFile list = files.read(name, "`file`");
        Map<String, Domains> byName = DomainList.read(list);
        return new DomainChoice(
                false,
                file -> Optional.of(Optional.ofNullable(byName.get(StructureFiles.name(file)))
                        .orElseThrow(() -> list.line(0)
                                .error("it has no domains for " + UserText.quote(StructureFiles.name(file)) + ": "
                                        + Suggestions.suggestion(StructureFiles.name(file), byName.keySet())))));
    }

    private static List<SpecNode> leaves(SpecNode item, Parameter parameter) {
        if (item.flattened().isEmpty()) {
            throw item.place().error("`" + parameter.column() + "` has no values; give at least one");
        }
        return item.flattened();
    }

    private static <T> List<Optional<T>> optional(
            Map<Parameter, SpecNode> items, Parameter parameter, Function<SpecNode, T> read) {
        SpecNode item = items.get(parameter);
        return orNothing(
                item == null
                        ? List.of()
                        : leaves(item, parameter).stream().map(read).toList());
    }

    private static <T> List<Optional<T>> orNothing(List<T> values) {
        return values.isEmpty()
                ? List.of(Optional.empty())
                : values.stream().map(Optional::of).toList();
    }
}
