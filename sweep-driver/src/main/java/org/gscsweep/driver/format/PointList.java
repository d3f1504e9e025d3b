package org.gscsweep.driver.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.text.Names;
import org.gscsweep.driver.text.Notices;
import org.gscsweep.driver.text.Numbers;
import org.gscsweep.driver.text.SourceLine;
import org.gscsweep.driver.text.SpecNode;
import org.gscsweep.driver.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A table with a column for each parameter and a row for each point. An empty cell is the default. */
public final class PointList {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,.]*\\d,\\d[^,.]*");
    private static final Set<String> MISSING = Set.of("NA", "<NA>", "N/A", "n/a", "null", "NULL", "None");
    private static final Set<String> NOT_A_NUMBER = Set.of("nan", "NaN");

    private final DelimitedTable table;
    private final Notices notices;
    private final List<@Nullable Parameter> columns = new ArrayList<>();
    private final long indexColumns;
    private Optional<Boolean> hasDecimalPoints = Optional.empty();
    private @Nullable SourceLine decimalComma;
    private SpecNode.@Nullable Text maybeThousands;
    private long rows;

    private PointList(DelimitedTable table, Notices notices) {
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

    public static void forEachRow(TextFile file, Notices notices, Consumer<Map<Parameter, SpecNode>> action) {
        if (JsonTable.recognises(file)) {
            JsonTable.rows(file).forEach(cells -> action.accept(readRow(cells)));
            return;
        }
        PointList list = new PointList(
                new DelimitedTable(
                        file,
                        name -> Names.parameter(name).isPresent() || Names.isUsersOwn(name),
                        "architecture,n,u0",
                        notices),
                notices);
        list.table.forEachRow((cells, place) -> action.accept(list.readRow(cells, place)));
        if (list.rows == 0) {
            throw list.table.place().error("there are no points below the header");
        }
    }

    private static Map<Parameter, SpecNode> readRow(List<SpecNode.Entry> cells) {
        Map<Parameter, SpecNode> row = new EnumMap<>(Parameter.class);
        for (SpecNode.Entry cell : cells) {
            if (!Names.isIndex(cell.key().text())
                    && !Names.isUsersOwn(cell.key().text())
                    && row.put(Names.requireParameter(cell.key()), cell.value()) != null) {
                throw cell.key().place().error(UserText.quote(cell.key().text()) + " is given twice; keep one");
            }
        }
        row.values().removeIf(SpecNode::isEmpty);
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

    private boolean hasCell(Predicate<String> test) {
        return !table.allRows((cells, index) ->
                cells.stream().skip(indexColumns).map(String::strip).noneMatch(test));
    }
}
