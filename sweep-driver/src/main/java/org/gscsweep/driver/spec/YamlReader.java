package org.gscsweep.driver.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Words;
import org.gscsweep.driver.point.Limits;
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

/** Builds {@link Item}s from the parser's events, which lets it bound nesting and aliases before they cost anything. */
final class YamlReader {
    private record Anchored(Item item, long nodes) {}

    private final Iterator<Event> events;
    private final IntFunction<Place> placeOfLine;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;

    private YamlReader(String text, IntFunction<Place> placeOfLine) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() + 1))
                .build();
        events = new Parse(settings).parseString(text).iterator();
        this.placeOfLine = placeOfLine;
    }

    static Item read(String text, IntFunction<Place> placeOfLine) {
        // JSON may be indented with tabs, which YAML forbids.
        String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        try {
            return new YamlReader(yaml, placeOfLine).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e, placeOfLine);
        } catch (ReaderException e) {
            long line =
                    text.chars().limit(e.getPosition()).filter(c -> c == '\n').count() + 1;
            throw placeOfLine.apply((int) line).error("there is a control character here; remove it");
        } catch (YamlEngineException e) {
            throw placeOfLine.apply(0).error("not valid YAML: " + Words.rootCause(e));
        }
    }

    private static BadInputException syntaxError(MarkedYamlEngineException e, IntFunction<Place> placeOfLine) {
        String problem = String.valueOf(e.getProblem());
        int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        String advice = "check the indentation, and that each key has a colon and a space";
        if (problem.contains("TAB")) {
            return placeOfLine.apply(line).error("not valid YAML: a tab indents this line; use spaces");
        }
        if (String.valueOf(e.getContext()).contains("flow") || problem.contains("end of stream")) {
            line = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            advice = "check that the brackets and quotes opened here are closed";
        }
        return placeOfLine.apply(line).error("not valid YAML: " + Words.printable(problem) + "; " + advice);
    }

    private Item document() {
        Item root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Item item = node(event, 0);
                if (!(item instanceof Item.Text text && text.text().isEmpty())) {
                    if (root != null) {
                        throw item.place()
                                .error("a second YAML document starts here; to unite grids, list them under `grid`");
                    }
                    root = item;
                }
            }
        }
        return root != null ? root : new Item.Text(placeOfLine.apply(1), "");
    }

    private Item node(Event event, int depth) {
        Place place = placeOfLine.apply(
                event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
        if (depth > Limits.YAML_DEPTH) {
            throw place.error("nested deeper than the limit of " + Limits.YAML_DEPTH + " levels");
        }
        long before = nodes;
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw place.error("the alias " + Words.quote(alias.getAlias().getValue()) + " has no anchor before it");
            }
            count(target.nodes(), place);
            return target.item();
        }
        count(1, place);
        Item item;
        if (event instanceof ScalarEvent scalar) {
            boolean isNull =
                    scalar.isPlain() && Set.of("~", "null", "Null", "NULL").contains(scalar.getValue());
            item = new Item.Text(place, isNull ? "" : scalar.getValue());
        } else {
            List<Item> children = new ArrayList<>();
            for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
                children.add(node(next, depth + 1));
            }
            item = event instanceof SequenceStartEvent ? new Item.Items(place, children) : map(place, children);
        }
        Anchored anchored = new Anchored(item, nodes - before);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        return item;
    }

    private void count(long more, Place place) {
        nodes += more;
        if (nodes > Limits.YAML_NODES) {
            throw place.error("with its aliases expanded, the spec has more than the limit of "
                    + Words.count(Limits.YAML_NODES) + " values");
        }
    }

    private static Item map(Place place, List<Item> keysAndValues) {
        List<Item.Entry> entries = new ArrayList<>();
        List<Item.Entry> merged = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            if (!(keysAndValues.get(i) instanceof Item.Text key)) {
                throw keysAndValues.get(i).place().error("a key must be a single word");
            }
            Item value = keysAndValues.get(i + 1);
            if (key.text().equals("<<")) {
                value.asList().forEach(source -> merged.addAll(source.asEntries("what `<<` merges", "*defaults")));
            } else {
                entries.add(new Item.Entry(key, value));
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
        return new Item.Entries(place, entries);
    }
}
