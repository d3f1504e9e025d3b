package org.gscsweep.driver.input.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.graphs.GraphTable.Row;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.TextFile;

/** A graph as a table of bonds, or in one of the forms of {@link Adjacency}. */
public final class EdgeListReader {
    /** A bond, and the row that gives it. */
    record Edge(long first, long second, Row row) {}

    /** Which cells of a row are its two monomers, and which, if any, its weight. */
    private record Columns(int first, int second, OptionalInt weight) {
        static final Columns PLAIN = new Columns(0, 1, OptionalInt.empty());
        static final Columns WEIGHTED = new Columns(0, 1, OptionalInt.of(2));
        static final Columns INDEXED = new Columns(1, 2, OptionalInt.empty());
    }

    private static final List<List<String>> NAMES_OF_ENDS = List.of(List.of("source", "target"), List.of("from", "to"));
    private static final Pattern WEIGHT = Pattern.compile("['\"]weight['\"]: *(?:[\\w.]+\\()?([^,)]*)\\)?");

    private final TextFile file;
    private final Notices notices;

    private EdgeListReader(TextFile file, Notices notices) {
        this.file = file;
        this.notices = notices;
    }

    public static Molecule read(TextFile file, Notices notices) {
        EdgeListReader reader = new EdgeListReader(file, notices);
        GraphTable table = GraphTable.of(file);
        List<Edge> edges = table.rows().isEmpty() ? List.of() : reader.edges(table);
        boolean bothWays = hasEachBondBothWays(edges);
        BondList bonds = new BondList(file);
        for (Edge edge : edges) {
            edge.row().attributes().ifPresent(attributes -> reader.checkAttributes(attributes, edge.row()));
            if (!bothWays || edge.first() <= edge.second()) {
                bonds.add(edge.first(), edge.second(), edge.row().place().line());
            }
        }
        if (bonds.hasGaps()) {
            reader.notice("some monomer numbers are skipped; the monomers are those that have a bond");
        }
        return new Molecule(file.location().fileName(), bonds.graph(""), List.of(), file.line(0));
    }

    /** As a directed graph or a symmetric matrix has them. */
    static boolean hasEachBondBothWays(List<Edge> edges) {
        Set<List<Long>> pairs =
                edges.stream().map(edge -> List.of(edge.first(), edge.second())).collect(Collectors.toSet());
        return edges.stream().allMatch(edge -> pairs.contains(List.of(edge.second(), edge.first())));
    }

    private List<Edge> edges(GraphTable table) {
        List<Row> rows = table.rows();
        Optional<List<Edge>> adjacency =
                Adjacency.matrix(rows).or(() -> Adjacency.multiline(rows)).or(() -> Adjacency.list(rows));
        adjacency.ifPresent(edges -> notice("read as a row for each monomer, with its neighbours"));
        return adjacency.orElseGet(() -> bonds(withNumberedHeader(table)));
    }

    /** Pandas names unnamed columns 0, 1, …, which looks like a bond. */
    private GraphTable withNumberedHeader(GraphTable table) {
        Row first = table.rows().get(0);
        List<Row> rest = table.rows().subList(1, table.rows().size());
        if (rest.isEmpty()
                || first.size() < 2
                || !first.countsFromZero()
                || first.attributes().isPresent()) {
            return table;
        }
        List<String> names = new ArrayList<>(first.cells());
        boolean indexed = rest.stream().allMatch(row -> row.size() == first.size() + 1)
                && (first.text().matches("[,;|\"].*")
                        || isCounter(rest)
                        || file.text().startsWith("\t"));
        boolean weighted = first.size() == 3 && rest.stream().allMatch(row -> row.holds(row.size() - 1, 1));
        if (weighted) {
            names.set(2, "weight");
        }
        if (indexed) {
            names.add(0, "");
        }
        if (indexed || weighted) {
            return new GraphTable(names, rest);
        }
        if (first.size() == 2 && table.header().isEmpty() && !first.text().contains(" ")) {
            // Only a header is the same as a later bond, or spelt unlike the numbers below it.
            if (rest.stream().anyMatch(row -> row.size() == 2 && row.holds(0, 0) && row.holds(1, 1))
                    || rest.stream().allMatch(row -> row.cells().get(0).endsWith(".0"))) {
                notice("the first line is taken for the header that pandas writes");
                return new GraphTable(names, rest);
            }
            if (first.text().contains(",")) {
                notice(
                        "the first line, `0,1`, is read as a bond; if it is the header that pandas writes, delete it or name the columns");
            }
        }
        return table;
    }

    private List<Edge> bonds(GraphTable table) {
        List<Row> rows = table.rows();
        int width = rows.get(0).size();
        Columns columns = width <= 2 ? Columns.PLAIN : named(table).orElseGet(() -> unnamed(table));
        List<Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() != width) {
                throw row.notABond();
            }
            edges.add(new Edge(row.monomer(columns.first()), row.monomer(columns.second()), row));
            if (columns.weight().isPresent()) {
                requireUnitWeight(row.cells().get(columns.weight().getAsInt()), row);
            }
        }
        return edges;
    }

    /** Empty if the header does not name each cell, or each but R's quoted row name. */
    private Optional<Columns> named(GraphTable table) {
        List<String> names = new ArrayList<>(table.header());
        Row row = table.rows().get(0);
        while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        boolean rowNames = names.size() == row.size() - 1
                && (row.text().matches("\"[^\"]*\"[^\"]*") || (names.contains("weight") && names.size() > 2));
        if (rowNames) {
            names.add(0, "");
        }
        List<Integer> data = IntStream.range(0, names.size())
                .boxed()
                .dropWhile(i -> Names.isIndex(names.get(i)))
                .toList();
        if (names.size() != row.size() || data.size() < 2) {
            return Optional.empty();
        }
        List<String> standard = names.stream().map(Names::standard).toList();
        OptionalInt weight = IntStream.range(0, names.size())
                .filter(i -> standard.get(i).equals("weight"))
                .findFirst();
        List<Integer> others = data.stream().filter(i -> i != weight.orElse(-1)).toList();
        Optional<List<Integer>> ends = NAMES_OF_ENDS.stream()
                .filter(standard::containsAll)
                .findFirst()
                .map(pair -> pair.stream().map(standard::indexOf).toList())
                .or(() -> Optional.of(others).filter(two -> two.size() == 2));
        if (ends.isPresent() && others.size() > 2) {
            notice("only the columns of the two monomers are used");
        }
        if (ends.isEmpty()
                && data.size() == 3
                && table.rows().stream().allMatch(each -> each.holds(data.get(2), 1))
                && data.get(0) > 0) {
            return Optional.of(new Columns(data.get(0), data.get(1), OptionalInt.of(data.get(2))));
        }
        return ends.map(pair -> new Columns(pair.get(0), pair.get(1), weight));
    }

    /** Of three cells, the first may be an index or the last a weight. */
    private Columns unnamed(GraphTable table) {
        List<Row> rows = table.rows();
        Row first = rows.get(0);
        String advice = "; name the two monomers' columns `source` and `target` in a header";
        if (first.size() > 3) {
            throw first.place()
                    .error("a bond is two monomer numbers, but this row has " + first.size() + " cells" + advice);
        }
        boolean weighted =
                rows.stream().allMatch(row -> row.holds(2, 1) && !row.whole(0).equals(row.whole(1)));
        boolean indexed = isCounter(rows)
                && rows.stream()
                        .allMatch(
                                row -> row.whole(2).isPresent() && !row.whole(1).equals(row.whole(2)));
        // NetworkX parts its weights by spaces, quotes nothing, and writes no header.
        boolean likeNetworkX = table.header().size() != 2
                && first.text().matches("[^,;|\\t\"]*")
                && rows.stream().noneMatch(row -> row.whole(0).equals(row.whole(1)));
        if (indexed && (weighted || likeNetworkX)) {
            throw first.place()
                    .error("of these three columns, the first may be an index or the last a weight" + advice);
        }
        if (indexed) {
            notice("the first column is taken for an index");
            return Columns.INDEXED;
        }
        return Columns.WEIGHTED;
    }

    private static boolean isCounter(List<Row> rows) {
        long start = rows.get(0).holds(0, 0) ? 0 : 1;
        return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).holds(0, start + i));
    }

    private void checkAttributes(String attributes, Row row) {
        Matcher weight = WEIGHT.matcher(attributes);
        if (weight.find()) {
            requireUnitWeight(weight.group(1).strip(), row);
        }
        if (!weight.replaceAll("").isBlank()) {
            notice("the attributes of the bonds are not used");
        }
    }

    private static void requireUnitWeight(String weight, Row row) {
        if (!weight.equals("True")
                && Numbers.parse(weight)
                        .filter(value -> value.doubleValue() == 1)
                        .isEmpty()) {
            throw row.place()
                    .error("a bond is two monomer numbers, but this one has the weight " + UserText.quote(weight)
                            + "; all bonds have the spring constant `kappa`, so weights must be 1 or left out");
        }
    }

    private void notice(String text) {
        notices.accept(file.location() + ": " + text);
    }
}
