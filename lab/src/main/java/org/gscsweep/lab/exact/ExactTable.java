package org.gscsweep.lab.exact;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Point;

/** Reads a table of exact results, in either of the layouts that lab/README.md describes. */
public final class ExactTable {
    private ExactTable() {}

    /** NAME.csv.gz, which names its own proteins, or else NAME.csv with the spec NAME.yaml. */
    public static List<ExactRow> named(Path folder, String name) throws IOException {
        Path packed = folder.resolve(name + ".csv.gz");
        if (!Files.exists(packed)) {
            return ofSpec(folder.resolve(name + ".yaml").toString(), folder.resolve(name + ".csv"));
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            return CsvReader.builder().ofNamedCsvRecord(in).stream()
                    .map(row -> new ExactRow(Optional.empty(), row, packed + ":" + row.getStartingLineNumber()))
                    .toList();
        }
    }

    /** The table has the id of each point. */
    public static List<ExactRow> ofSpec(String spec, Path table) throws IOException {
        Grid grid = SpecReader.read(spec, List.of()).grid();
        Map<String, Point> byId = IntStream.range(0, grid.size())
                .mapToObj(grid::point)
                .collect(Collectors.toMap(Point::id, point -> point));
        if (!Files.isRegularFile(table)) {
            throw new BadInputException(table + " is not a file");
        }
        List<ExactRow> found = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
            for (NamedCsvRecord row : rows) {
                String place = table + ":" + row.getStartingLineNumber();
                Point point = byId.get(row.findField("id").orElse(""));
                if (point == null) {
                    throw new BadInputException(place + ": its `id` is no point of " + spec);
                }
                found.add(new ExactRow(Optional.of(point), row, place));
            }
        }
        return found;
    }
}
