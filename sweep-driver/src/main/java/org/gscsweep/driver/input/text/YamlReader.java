package org.gscsweep.driver.input.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Limits;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link SpecNode}s from the parser's events, which lets it bound nesting and aliases before they cost anything. */
public final class YamlReader {
    private record Anchored(SpecNode item, long nodes) {}

    private final Iterator<Event> events;
    private final IntFunction<SourceLine> placeOfLine;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;

    private YamlReader(String text, IntFunction<SourceLine> placeOfLine) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() + 1))
                .build();
        events = new Parse(settings).parseString(text).iterator();
        this.placeOfLine = placeOfLine;
    }

    public static SpecNode read(String text, IntFunction<SourceLine> placeOfLine) {
        // JSON may be indented with tabs, which YAML forbids.
        String yaml = text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")
                ? text.replace('\t', ' ')
                : text;
        try {
            return new YamlReader(yaml, placeOfLine).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e, placeOfLine);
        } catch (ReaderException e) {
            long line =
                    text.chars().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
            throw placeOfLine.apply((int) line).error("there is a control character here; remove it");
        } catch (YamlEngineException e) {
            throw placeOfLine.apply(0).error("not valid YAML: " + Causes.rootCause(e));
        }
    }

    private static BadInputException syntaxError(MarkedYamlEngineException e, IntFunction<SourceLine> placeOfLine) {
        String problem = String.valueOf(e.getProblem());
        int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        String advice = "check the indentation, and that each key has a colon and a space";
        if (problem.contains("TAB")) {
            return placeOfLine.apply(line).error("not valid YAML: a tab indents this line; use spaces");
        }
        if (String.valueOf(e.getContext()).contains("flow") || problem.contains("end of stream")) {
            line = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            advice = "check that the brackets and quotes opened here are closed, and that commas part the items";
        }
        return placeOfLine.apply(line).error("not valid YAML: " + UserText.printable(problem) + "; " + advice);
    }

    private SpecNode document() {
        SpecNode root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                SpecNode item = node(event, 0);
                if (!item.isEmpty()) {
                    if (root != null) {
                        throw item.place()
                                .error("a second YAML document starts here; to unite grids, list them under `grid`");
                    }
                    root = item;
                }
            }
        }
        return root != null ? root : new SpecNode.Text(placeOfLine.apply(1), "");
    }

    private SpecNode node(Event event, int depth) {
        SourceLine place = placeOfLine.apply(
                event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
        if (depth > Limits.YAML_DEPTH) {
            throw place.error("nested deeper than the limit of " + Limits.YAML_DEPTH + " levels");
        }
        long before = nodes;
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw place.error(
                        "the alias " + UserText.quote(alias.getAlias().getValue()) + " has no anchor before it");
            }
            count(target.nodes(), place);
            return target.item();
        }
        count(1, place);
        SpecNode item;
        if (event instanceof ScalarEvent scalar) {
            boolean isNull =
                    scalar.isPlain() && Set.of("~", "null", "Null", "NULL").contains(scalar.getValue());
            item = isNull ? new SpecNode.Null(place) : new SpecNode.Text(place, scalar.getValue());
        } else {
            List<SpecNode> children = new ArrayList<>();
            for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
                children.add(node(next, depth + 1));
            }
            item = event instanceof SequenceStartEvent start
                    ? new SpecNode.Items(place, start.isFlow() ? withSpacesAsCommas(children) : children)
                    : map(place, children);
        }
        Anchored anchored = new Anchored(item, nodes - before);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        return item;
    }

    /** NumPy prints a list as [50 100], which to YAML has one item. */
    private List<SpecNode> withSpacesAsCommas(List<SpecNode> items) {
        if (items.size() != 1 || !(items.get(0) instanceof SpecNode.Text only)) {
            return items;
        }
        List<String> numbers = Numbers.partedBySpaces(only.text());
        count(numbers.size(), only.place());
        return numbers.isEmpty()
                ? items
                : numbers.stream()
                        .<SpecNode>map(number -> new SpecNode.Text(only.place(), number))
                        .toList();
    }

    private void count(long more, SourceLine place) {
        nodes += more;
        if (nodes > Limits.YAML_NODES) {
            throw place.error("with its aliases expanded, the spec has more than the limit of "
                    + NumberText.count(Limits.YAML_NODES) + " values");
        }
    }

    private static SpecNode map(SourceLine place, List<SpecNode> keysAndValues) {
        List<SpecNode.Entry> entries = new ArrayList<>();
        List<SpecNode.Entry> merged = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            if (!(keysAndValues.get(i) instanceof SpecNode.Text key)) {
                throw keysAndValues.get(i).place().error("a key must be a single word");
            }
            SpecNode value = keysAndValues.get(i + 1);
            if (key.text().equals("<<")) {
                value.asList().forEach(source -> merged.addAll(source.asEntries("what `<<` merges", "*defaults")));
            } else {
                entries.add(new SpecNode.Entry(key, value));
            }
        }
        if (!merged.isEmpty()) {
            Set<String> taken = entries.stream()
                    .map(entry -> Names.standard(entry.key().text()))
                    .collect(Collectors.toSet());
            merged.stream()
                    .filter(entry -> taken.add(Names.standard(entry.key().text())))
                    .forEach(entries::add);
        }
        return new SpecNode.Entries(place, entries);
    }
}
