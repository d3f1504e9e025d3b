package org.gscsweep.driver.input.structures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.input.text.YamlReader;
import org.gscsweep.driver.points.point.Domains;

/** Domains as CALVADOS's domains.yaml lists them: [[6, 82], [[95, 120], [140, 172]]], of which the second is in pieces. */
public final class DomainList {
    private static final String EXAMPLE = "TIA1: [[6, 82], [95, 172]]";

    private DomainList() {}

    /** By the name of each protein. */
    public static Map<String, Domains> read(TextFile file) {
        Map<String, Domains> byName = new LinkedHashMap<>();
        for (SpecNode.Entry entry : YamlReader.read(file.text(), file::line).asEntries("a file of domains", EXAMPLE)) {
            if (byName.put(entry.key().text(), of(entry.value())) != null) {
                throw entry.key().place().error(UserText.quote(entry.key().text()) + " is given twice; keep one");
            }
        }
        return byName;
    }

    /** Whether it holds pairs of numbers, and not texts such as 6-82. */
    public static boolean isOne(SpecNode item) {
        return item instanceof SpecNode.Items
                && !item.flattened().isEmpty()
                && item.flattened().stream()
                        .allMatch(leaf -> leaf instanceof SpecNode.Text text
                                && text.text().matches("\\d+"));
    }

    /** From that layout, or from text. */
    public static Domains of(SpecNode item) {
        try {
            if (!(item instanceof SpecNode.Items)) {
                return Domains.parse(item.asText("a protein's domains"));
            }
            return item.asList().isEmpty()
                    ? Domains.NONE
                    : Domains.parse(ranges(item).stream()
                            .map(domain -> ranges(domain).stream()
                                    .map(DomainList::range)
                                    .collect(Collectors.joining("+")))
                            .collect(Collectors.joining(",")));
        } catch (IllegalArgumentException e) {
            throw item.place().error("`domains`: " + e.getMessage());
        }
    }

    private static List<SpecNode> ranges(SpecNode item) {
        return isOne(item) && item.asList().stream().allMatch(SpecNode.Text.class::isInstance)
                ? List.of(item)
                : item.asList();
    }

    private static String range(SpecNode item) {
        if (item instanceof SpecNode.Items && item.asList().size() != 2) {
            throw item.place().error("a range of `domains` is two positions, as in [6, 82]");
        }
        return item.asList().stream().map(end -> end.asText("a position")).collect(Collectors.joining("-"));
    }
}
