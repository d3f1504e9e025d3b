package org.gscsweep.driver.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.input.text.YamlReader;

/** A point list in JSON, as pandas writes one: a map of columns, a list of records, or a record on each line. */
final class JsonTable {
    private static final Pattern RECORD = Pattern.compile("\\s*\\{[^{}]*}\\s*");

    private JsonTable() {}

    static boolean recognises(TextFile file) {
        return Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"").matcher(file.text()).lookingAt();
    }

    /** Each row as its columns' names and cells. */
    static Collection<List<SpecNode.Entry>> rows(TextFile file) {
        boolean recordLines = file.text()
                .lines()
                .allMatch(line -> line.isBlank() || RECORD.matcher(line).matches());
        SpecNode root =
                YamlReader.read(recordLines ? "[" + file.text().replace("}", "},") + "]" : file.text(), file::line);
        if (root instanceof SpecNode.Items records) {
            return records.items().stream()
                    .map(row -> row.asEntries("a row", "{\"n\": 100}"))
                    .toList();
        }
        Map<String, List<SpecNode.Entry>> rows = new LinkedHashMap<>();
        for (SpecNode.Entry column : root.asEntries("a point list", "{\"n\": {\"0\": 100}}")) {

            for (SpecNode.Entry cell : column.value().asEntries("a column", "{\"0\": 100, \"1\": 200}")) {
                rows.computeIfAbsent(
                                cell.key().text(),
                                index -> new ArrayList<>(List.of(new SpecNode.Entry(
                                        new SpecNode.Text(column.key().place(), "index"), cell.key()))))
                        .add(new SpecNode.Entry(column.key(), cell.value()));
            }
        }
        return rows.values();
    }
}
