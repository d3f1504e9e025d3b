package org.gscsweep.driver.input.tables;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/** A measured distribution of molar mass: a table of M, or of its logarithm to base 10, and of dw/d(log M). */
public final class Chromatogram {
    private static final String MASS = "m|mw|molar_?mass|molecular_?weight";
    private static final String LOGARITHM = "log(10)?_?m";
    private static final String HEIGHT = "w|dw_?/?_?d_?log(10)?_?m|w_?log(10)?_?m";

    private Chromatogram() {}

    /** dw/d(log M) by mass, for two masses or more. Negative heights are the baseline's noise, and count as 0. */
    public static Map<Double, Double> read(String path, Notices notices) {
        TextFile file = TextFile.read(Location.of(path), Limits.DATA_FILE_BYTES);
        DelimitedTable table = new DelimitedTable(
                file,
                name -> plain(name).matches(String.join("|", MASS, LOGARITHM, HEIGHT)),
                "molar_mass,dw_dlogm",
                notices);
        List<String> names = table.names().stream().map(Chromatogram::plain).toList();
        int mass = column(table, names, MASS + "|" + LOGARITHM, "`molar_mass` or `log_m`");
        int height = column(table, names, HEIGHT, "`dw_dlogm`");
        Map<Double, Double> curve = new TreeMap<>();
        table.forEachRow((cells, place) -> {
            if (cells.size() != names.size()) {
                throw place.error("this row has " + cells.size() + " cells, and the header " + names.size());
            }
            double given = number(cells.get(mass), table, place);
            double molarMass = names.get(mass).matches(LOGARITHM) ? Math.pow(10, given) : given;
            if (!(molarMass > 0 && Double.isFinite(molarMass))
                    || curve.put(molarMass, Math.max(0, number(cells.get(height), table, place))) != null) {
                throw place.error("each molar mass must be positive, and come once");
            }
        });
        if (curve.size() < 2 || curve.values().stream().noneMatch(value -> value > 0)) {
            throw table.place().error("a distribution needs two rows or more, and some weight");
        }
        return curve;
    }

    private static double number(String cell, DelimitedTable table, SourceLine place) {
        if (Numbers.looksLikeThousands(cell.strip()) && cell.contains(",")) {
            throw place.error(UserText.quote(cell) + " may be thousands or a decimal; write it with no comma");
        }
        return Numbers.decimal(
                        new SpecNode.Text(
                                place,
                                table.delimiter() == ','
                                        ? cell.strip()
                                        : cell.strip().replace(',', '.')),
                        "each cell")
                .doubleValue();
    }

    private static String plain(String name) {
        return Names.standard(name.replaceFirst("(?i)[(\\[]\\s*(g/mol|da)\\s*[)\\]]", "")
                .replaceAll("[()]", "")
                .strip());
    }

    private static int column(DelimitedTable table, List<String> names, String pattern, String what) {
        int[] found = IntStream.range(0, names.size())
                .filter(k -> names.get(k).matches(pattern))
                .toArray();
        if (found.length != 1) {
            throw table.place().error("the header needs one column " + what + ", as in `molar_mass,dw_dlogm`");
        }
        return found[0];
    }
}
