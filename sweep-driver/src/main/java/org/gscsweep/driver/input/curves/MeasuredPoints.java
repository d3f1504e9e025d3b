package org.gscsweep.driver.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.tables.DelimitedTable;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;
import org.jspecify.annotations.Nullable;

/** Points to lay over a figure: a table whose first columns of numbers are x, y and perhaps the error of y. */
public final class MeasuredPoints {
    private MeasuredPoints() {}

    /** Each row is x, y and the error, which is NaN if there is none. Columns that are named as the axes are come first. */
    public static List<double[]> read(String path, String x, String y, Consumer<String> notices) {
        TextFile file = TextFile.read(Location.of(path), Limits.SPEC_BYTES);
        Notices remarks = new Notices();
        DelimitedTable table = new DelimitedTable(
                file,
                cell -> !cell.isBlank()
                        && !Numbers.isNumber(cell.strip().replace(',', '.'))
                        && !cell.matches(".*[,;\\t|].*")
                        && !isHeaderOfWords(file, cell),
                x + "," + y + ",error",
                remarks);
        List<Map.Entry<List<String>, SourceLine>> rows = new ArrayList<>();
        table.forEachRow((cells, place) -> rows.add(Map.entry(
                cells.stream()
                        .map(cell -> table.delimiter() == ','
                                ? cell.strip()
                                : cell.strip().replace(',', '.'))
                        .toList(),
                place)));
        List<String> names = table.names().stream().map(Names::standard).toList();
        List<Integer> columns = new ArrayList<>(IntStream.range(0, names.size())
                .filter(k -> !Names.isIndex(table.names().get(k))
                        && rows.stream()
                                .anyMatch(row -> k < row.getKey().size()
                                        && Numbers.isNumber(row.getKey().get(k))))
                .boxed()
                .toList());
        if (columns.size() < 2) {
            throw table.place()
                    .error("it needs two columns of numbers below its header: x, y, and then any error of y");
        }
        Integer across = take(columns, names, Names.standard(x));
        Integer up = take(columns, names, Names.standard(y));
        Integer error = columns.stream()
                .filter(k -> names.get(k).matches("(.*_)?(err(or)?|sigma|sd|std|sem|dy|uncertainty)(_.*)?"))
                .findFirst()
                .orElse(null);
        columns.remove(error);
        int first = across != null ? across : next(columns, table);
        int second = up != null ? up : next(columns, table);
        remarks.all().forEach(notices);
        notices.accept(path + ": x is " + UserText.quote(table.names().get(first)) + ", y is "
                + UserText.quote(table.names().get(second))
                + (error == null
                        ? ", and no column is named `error`"
                        : ", and its error is " + UserText.quote(table.names().get(error))));
        List<double[]> points = rows.stream()
                .map(row -> new double[] {
                    number(row, first), number(row, second), error == null ? Double.NaN : number(row, error)
                })
                .filter(point -> !Double.isNaN(point[0] + point[1]))
                .toList();
        if (points.size() < rows.size()) {
            notices.accept(
                    path + ": left out " + NumberText.count(rows.size() - points.size(), "row") + " with no x or no y");
        }
        return points;
    }

    /** Whether a cell is a whole line with spaces in it, which is then several names. */
    private static boolean isHeaderOfWords(TextFile file, String cell) {
        return cell.strip().contains(" ")
                && file.text()
                        .lines()
                        .anyMatch(line -> line.replaceFirst("^\\s*#+ ?", "").equals(cell));
    }

    private static @Nullable Integer take(List<Integer> columns, List<String> names, String name) {
        Integer found = names.indexOf(name);
        return columns.remove(found) ? found : null;
    }

    private static int next(List<Integer> columns, DelimitedTable table) {
        if (columns.isEmpty()) {
            throw table.place().error("it needs two columns of numbers besides the error");
        }
        return columns.remove(0);
    }

    private static double number(Map.Entry<List<String>, SourceLine> row, int column) {
        String cell = column < row.getKey().size() ? row.getKey().get(column) : "";
        return cell.matches("(?i)|na|nan|n/a|null")
                ? Double.NaN
                : Numbers.within(
                        new SpecNode.Text(row.getValue(), cell),
                        "a measured value",
                        -Double.MAX_VALUE,
                        Double.MAX_VALUE);
    }
}
