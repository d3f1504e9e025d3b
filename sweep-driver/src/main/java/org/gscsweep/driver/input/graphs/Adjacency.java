package org.gscsweep.driver.input.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.input.graphs.EdgeListReader.Edge;
import org.gscsweep.driver.input.graphs.GraphTable.Row;

/** Graph files with a row for each monomer. Each reading is empty unless the whole file has its form. */
final class Adjacency {
    private static final int SMALLEST_MATRIX = 3;

    private Adjacency() {}

    /** A square of zeros and ones with an empty diagonal, with or without labels for its rows and columns. */
    static Optional<List<Edge>> matrix(List<Row> all) {
        int width = all.get(all.size() - 1).size();
        boolean hasHeader =
                all.size() > 1 && !isZerosAndOnes(all.get(0), all.get(0).size() == width ? 1 : 0);
        List<Row> rows = all.subList(hasHeader ? 1 : 0, all.size());
        int labels = width - rows.size();
        if (rows.size() < SMALLEST_MATRIX
                || labels < 0
                || labels > 1
                || !IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).size() == width
                                && rows.get(i).holds(labels + i, 0)
                                && isZerosAndOnes(rows.get(i), labels))) {
            return Optional.empty();
        }
        boolean numbered =
                labels == 1 && rows.stream().allMatch(row -> row.whole(0).isPresent());
        IntToLongFunction id = i -> numbered ? rows.get(i).monomer(0) : i;
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                if (rows.get(i).holds(labels + j, 1)) {
                    edges.add(new Edge(id.applyAsLong(i), id.applyAsLong(j), rows.get(i)));
                }
            }
        }
        return Optional.of(edges);
    }

    private static boolean isZerosAndOnes(Row row, int from) {
        return IntStream.range(from, row.size()).allMatch(i -> row.holds(i, 0) || row.holds(i, 1));
    }

    /** Each monomer starts one row, and its neighbours follow. Some row has other than one, or it is an edge list. */
    static Optional<List<Edge>> list(List<Row> rows) {
        Set<Long> heads = new HashSet<>();
        if (rows.stream().map(Row::size).distinct().count() == 1
                || !rows.stream()
                        .allMatch(row -> row.whole(0).filter(heads::add).isPresent())) {
            return Optional.empty();
        }
        List<Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            for (int i = 1; i < row.size(); i++) {
                if (row.whole(i).filter(heads::contains).isEmpty()) {
                    return Optional.empty();
                }
                edges.add(new Edge(row.monomer(0), row.monomer(i), row));
            }
        }
        // NetworkX writes each bond once, which leaves nothing for the last monomer.
        return rows.get(rows.size() - 1).size() == 1 || EdgeListReader.hasEachBondBothWays(edges)
                ? Optional.of(edges)
                : Optional.empty();
    }

    /** NetworkX's multiline form: a monomer and a count, then so many rows of a neighbour and its attributes. */
    static Optional<List<Edge>> multiline(List<Row> rows) {
        List<Edge> edges = new ArrayList<>();
        long monomer = 0;
        long awaited = 0;
        for (Row row : rows) {
            if (awaited == 0
                    && row.size() == 2
                    && row.whole(0).isPresent()
                    && row.whole(1).isPresent()) {
                monomer = row.monomer(0);
                awaited = row.monomer(1);
            } else if (awaited > 0 && row.size() == 1 && row.attributes().isPresent()) {
                edges.add(new Edge(monomer, row.monomer(0), row));
                awaited--;
            } else {
                return Optional.empty();
            }
        }
        return awaited == 0 && !edges.isEmpty() ? Optional.of(edges) : Optional.empty();
    }
}
