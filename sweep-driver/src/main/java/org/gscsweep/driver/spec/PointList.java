package org.gscsweep.driver.spec;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.point.Parameter;
import org.jspecify.annotations.Nullable;

/** A CSV file with a column for each parameter and a row for each point. An empty cell is the default. */
final class PointList {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int HEADER_SEARCH_LINES = 50;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,.]*\\d,\\d[^,.]*");

    private record Header(int line, char delimiter, long known) {}

    private final TextFile file;
    private final Header header;
    private final List<@Nullable Parameter> columns = new ArrayList<>();
    private @Nullable SourceLine decimalComma;
    private SpecNode.@Nullable Text maybeThousands;

    PointList(TextFile file) {
        this.file = file;
        file.requireNoSpreadsheetError();
        header = findHeader();
    }

    /** The header is the line, among the first, with most parameter names; what stands above it is a title. */
    private Header findHeader() {
        List<String> lines = file.text().lines().limit(HEADER_SEARCH_LINES).toList();
        Header best = new Header(0, ',', 0);
        for (int i = 0; i < lines.size(); i++) {
            for (char delimiter : DELIMITERS) {
                long known = Pattern.compile("[" + delimiter + "]")
                        .splitAsStream(lines.get(i).replace("\"", ""))
                        .filter(cell -> Names.parameter(cell).isPresent())
                        .count();
                if (known > best.known() && !lines.get(i).startsWith("#")) {
                    best = new Header(i + 1, delimiter, known);
                }
            }
        }
        if (best.known() == 0) {
            throw file.line(1)
                    .error("no header of parameter names was found; the first row should be like `architecture,n,u0`");
        }
        return best;
    }

    void forEachRow(Consumer<Map<Parameter, SpecNode>> action) {
        int start = 0;
        for (int line = 1; line < header.line(); line++) {
            start = file.text().indexOf('\n', start) + 1;
        }
        long rows = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(header.delimiter())
                    .commentStrategy(CommentStrategy.SKIP)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(file.text().substring(start))) {
                SourceLine place = file.line((int) record.getStartingLineNumber() + header.line() - 1);
                if (columns.isEmpty()) {
                    readHeader(record.getFields(), place);
                } else if (!record.getFields().stream().allMatch(String::isBlank)) {
                    if (++rows > Limits.LISTED_POINTS) {
                        throw place.error("more than the limit of " + NumberText.count(Limits.LISTED_POINTS, "row"));
                    }
                    action.accept(readRow(record.getFields(), place));
                }
            }
        } catch (CsvParseException e) {
            throw file.line(0).error("not valid CSV: " + Causes.rootCause(e));
        }
        if (rows == 0) {
            throw file.line(header.line()).error("there are no points below the header");
        }
    }

    private void readHeader(List<String> names, SourceLine place) {
        for (String name : names) {
            Parameter parameter = name.isBlank() ? null : Names.requireParameter(new SpecNode.Text(place, name));
            if (parameter != null && columns.contains(parameter)) {
                throw place.error("the column `" + parameter.column() + "` is given twice; keep one");
            }
            columns.add(parameter);
        }
    }

    private Map<Parameter, SpecNode> readRow(List<String> cells, SourceLine place) {
        Map<Parameter, SpecNode> row = new EnumMap<>(Parameter.class);
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i).strip();
            Parameter parameter = i < columns.size() ? columns.get(i) : null;
            if (cell.isEmpty()) {
                continue;
            }
            if (parameter != null) {
                row.put(
                        parameter,
                        new SpecNode.Text(
                                place, parameter.type() == ValueType.TEXT ? cell : number(cell, parameter, place)));
            } else if (i > 0 || !cell.matches("\\d+")) {
                // A first column with no name and whole numbers is the row index that pandas and R write.
                throw place.error(
                        "the value " + UserText.quote(cell) + " is in column " + (i + 1) + ", which has no name"
                                + (header.delimiter() == ',' ? "; is a decimal comma splitting a number?" : ""));
            }
        }
        return row;
    }

    private String number(String cell, Parameter parameter, SourceLine place) {
        boolean grouped = Numbers.looksLikeThousands(cell);
        if (grouped && parameter.type() == ValueType.INTEGER) {
            return cell;
        }
        String number = cell;
        if (cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches()) {
            if (grouped && header.delimiter() != ';') {
                throw place.error(UserText.quote(cell) + " may be thousands or a decimal; write decimals with a point");
            }
            decimalComma = place;
            number = cell.replace(',', '.');
        } else if (grouped) {
            maybeThousands = new SpecNode.Text(place, cell);
        }
        if (decimalComma != null && maybeThousands != null) {
            throw maybeThousands
                    .place()
                    .error(UserText.quote(maybeThousands.text()) + " may be thousands, since line "
                            + decimalComma.line() + " has a decimal comma; use one decimal mark and no separators");
        }
        return number;
    }
}
