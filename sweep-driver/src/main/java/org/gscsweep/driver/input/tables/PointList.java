package org.gscsweep.driver.input.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/** A table with a column for each parameter and a row for each point. An empty cell is the default. */
public final class PointList {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,.]*\\d,\\d[^,.]*");
    private static final int LONGEST_HEADING = 20;
    private static final Set<String> MISSING = Set.of("NA", "<NA>", "N/A", "n/a", "null", "NULL", "None");
    private static final Set<String> NOT_A_NUMBER = Set.of("nan", "NaN");

    private static final Pattern NAMED_SEQUENCE =
            Pattern.compile("(?:\"?([^\\t,;\"]+)\"?[\\t,;])?\"?([A-Z]{6,})\"?\\s*");

    private final DelimitedTable table;
    private final Notices notices;
    private final List<@Nullable Parameter> columns = new ArrayList<>();
    private final long indexColumns;
    private Optional<Boolean> hasDecimalPoints = Optional.empty();
    private Optional<Boolean> groupsBySpaces = Optional.empty();
    private @Nullable SourceLine decimalComma;
    private SpecNode.@Nullable Text maybeThousands;
    private long rows;

    private PointList(DelimitedTable table, ListColumns known, Notices notices) {
        known.requireKnown(table.names(), table.place());
        this.table = table;
        this.notices = notices;
        indexColumns = table.names().stream().takeWhile(Names::isIndex).count();
        for (String name : table.names()) {
            Parameter parameter = Names.isIndex(name) || Names.isUsersOwn(name)
                    ? null
                    : Names.requireParameter(new SpecNode.Text(table.place(), name));
            if (parameter != null && columns.contains(parameter)) {
                throw table.place().error("the column `" + parameter.column() + "` is given twice; keep one");
            }
            columns.add(parameter);
        }
    }

    public static void forEachRow(
            TextFile file, ListColumns known, Notices notices, Consumer<Map<Parameter, SpecNode>> action) {
        if (JsonTable.recognises(file)) {
            JsonTable.rows(file).forEach(cells -> action.accept(readRecord(cells, known, notices)));
            return;
        }
        if (holdsOnlySequences(file, known)) {
            forEachSequence(file, notices, action);
            return;
        }
        PointList list = new PointList(
                new DelimitedTable(file, known::suggestsAHeader, known.exampleHeader(), notices), known, notices);
        list.table.forEachRow((cells, place) -> action.accept(list.readRow(cells, place)));
        if (list.rows == 0) {
            throw list.table.place().error("there are no points below the header");
        }
    }

    /** As STARLING takes them: with no header, and each with or without a name before it. */
    private static boolean holdsOnlySequences(TextFile file, ListColumns known) {
        return !file.text().isBlank()
                && file.text().lines().filter(line -> !line.isBlank()).allMatch(line -> {
                    Matcher cells = NAMED_SEQUENCE.matcher(line);
                    return cells.matches()
                            && !(cells.group(2).length() < LONGEST_HEADING && known.suggestsAHeader(cells.group(2)));
                });
    }

    private static void forEachSequence(TextFile file, Notices notices, Consumer<Map<Parameter, SpecNode>> action) {
        notices.accept(
                file.line(1) + ": there is no header, so each line is read as a sequence, with any name before it");
        int number = 0;
        for (String line : (Iterable<String>) file.text().lines()::iterator) {
            SourceLine place = file.line(++number);
            Matcher cells = NAMED_SEQUENCE.matcher(line);
            if (cells.matches()) {
                Map<Parameter, SpecNode> row =
                        new EnumMap<>(Map.of(Parameter.SEQUENCE, new SpecNode.Text(place, cells.group(2))));
                if (cells.group(1) != null && !cells.group(1).isBlank()) {
                    row.put(Parameter.SEQUENCE_NAME, new SpecNode.Text(place, cells.group(1)));
                }
                action.accept(row);
            }
        }
    }

    /** An index of words names the sequences, as in the tables of the CALVADOS papers. */
    private static void nameByIndex(Map<Parameter, SpecNode> row, String index, SourceLine place, Notices notices) {
        if (index.isBlank() || Numbers.isNumber(index.strip())) {
            return;
        }
        if (row.containsKey(Parameter.SEQUENCE) && !row.containsKey(Parameter.SEQUENCE_NAME)) {
            row.put(Parameter.SEQUENCE_NAME, new SpecNode.Text(place, index));
        } else {
            notices.once(
                    "row names",
                    place + ": the rows' own names, such as " + UserText.quote(index)
                            + ", are not stored; only a sequence has a name, and only one");
        }
    }

    private static Map<Parameter, SpecNode> readRecord(List<SpecNode.Entry> cells, ListColumns known, Notices notices) {
        if (!cells.isEmpty()) {
            known.requireKnown(
                    cells.stream().map(cell -> cell.key().text()).toList(),
                    cells.get(0).key().place());
        }
        Map<Parameter, SpecNode> row = new EnumMap<>(Parameter.class);
        for (SpecNode.Entry cell : cells) {
            if (!Names.isIndex(cell.key().text())
                    && !Names.isUsersOwn(cell.key().text())
                    && row.put(Names.requireParameter(cell.key()), cell.value()) != null) {
                throw cell.key().place().error(UserText.quote(cell.key().text()) + " is given twice; keep one");
            }
        }
        row.values().removeIf(SpecNode::isEmpty);
        for (SpecNode.Entry cell : cells) {
            if (Names.isIndex(cell.key().text()) && cell.value() instanceof SpecNode.Text index) {
                nameByIndex(row, index.text(), index.place(), notices);
            }
        }
        return row;
    }

    private Map<Parameter, SpecNode> readRow(List<String> cells, SourceLine place) {
        if (++rows > Limits.LISTED_POINTS) {
            throw place.error("more than the limit of " + NumberText.count(Limits.LISTED_POINTS, "row"));
        }
        Map<Parameter, SpecNode> row = new EnumMap<>(Parameter.class);
        for (int i = (int) indexColumns; i < cells.size(); i++) {
            String cell = cells.get(i).strip();
            Parameter parameter = i < columns.size() ? columns.get(i) : null;
            if (parameter == null
                    && !cell.isEmpty()
                    && !(i < columns.size() && Names.isUsersOwn(table.names().get(i)))) {
                throw place.error(
                        "the value " + UserText.quote(cell) + " is in column " + (i + 1) + ", which has no name"
                                + (table.delimiter() == ',' ? "; is a decimal comma splitting a number?" : ""));
            }
            if (parameter != null && !isMissing(cell, parameter, place)) {
                row.put(
                        parameter,
                        new SpecNode.Text(
                                place, parameter.type() == ValueType.TEXT ? cell : number(cell, parameter, place)));
            }
        }
        cells.stream().limit(indexColumns).forEach(index -> nameByIndex(row, index, place, notices));
        return row;
    }

    /** NumPy has only NaN for a size that does not apply. A condition that is NaN is more likely a calculation gone wrong. */
    private boolean isMissing(String cell, Parameter parameter, SourceLine place) {
        boolean marked = MISSING.contains(cell) || (NOT_A_NUMBER.contains(cell) && !parameter.isCondition());
        if (marked && parameter == Parameter.SEQUENCE) {
            notices.once(
                    "missing sequence",
                    place + ": the sequence " + UserText.quote(cell)
                            + " is taken for an empty cell; if these are letters, put them in brackets");
        }
        return marked || cell.isEmpty();
    }

    private String number(String cell, Parameter parameter, SourceLine place) {
        boolean grouped = Numbers.looksLikeThousands(cell);
        if (grouped && parameter.type() == ValueType.INTEGER) {
            return cell.matches("\\d+\\.000") && hasDecimalPoints() ? cell.substring(0, cell.indexOf('.')) : cell;
        }
        String number = cell;
        if (cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches()) {
            if (grouped && table.delimiter() != ';') {
                throw place.error(UserText.quote(cell) + " may be thousands or a decimal; write decimals with a point");
            }
            decimalComma = place;
            number = cell.replace(',', '.');
        } else if (grouped) {
            maybeThousands = new SpecNode.Text(place, cell);
        }
        if (number.indexOf(' ') >= 0 && Numbers.mayBeGroupedBySpaces(number) && groupsBySpaces()) {
            number = number.replace(" ", "");
        }
        if (decimalComma != null && maybeThousands != null) {
            throw maybeThousands
                    .place()
                    .error(UserText.quote(maybeThousands.text()) + " may be thousands, since line "
                            + decimalComma.line() + " has a decimal comma; use one decimal mark and no separators");
        }
        return number;
    }

    /** Whether some number, such as 0.500, shows that the point is the decimal mark, and none that the comma is. */
    private boolean hasDecimalPoints() {
        if (hasDecimalPoints.isEmpty()) {
            hasDecimalPoints = Optional.of(
                    hasCell(cell -> cell.contains(".") && Numbers.isNumber(cell) && !Numbers.looksLikeThousands(cell))
                            && !hasCell(DECIMAL_COMMA.asMatchPredicate()));
        }
        return hasDecimalPoints.get();
    }

    /** Whether the file shows that 1 200 is one number, by the semicolons of a European spreadsheet or by a cell such as 20 000. */
    private boolean groupsBySpaces() {
        if (groupsBySpaces.isEmpty()) {
            groupsBySpaces = Optional.of(table.delimiter() == ';' || hasCell(Numbers::isSurelyGroupedBySpaces));
        }
        return groupsBySpaces.get();
    }

    private boolean hasCell(Predicate<String> test) {
        return !table.allRows((cells, index) ->
                cells.stream().skip(indexColumns).map(String::strip).noneMatch(test));
    }
}
