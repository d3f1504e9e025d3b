package org.gscsweep.driver.input.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Graph;
import org.gscsweep.driver.points.point.Limits;

/** Collects bonds between a file's own ids, so that a fault is named in the file's terms. */
final class BondList {
    private final TextFile file;
    private final Map<List<Long>, Integer> lineOfBond = new HashMap<>();
    private final Pieces pieces = new Pieces();
    private final TreeSet<Long> ids = new TreeSet<>();

    BondList(TextFile file) {
        this.file = file;
    }

    void add(long first, long second, int line) {
        if (first == second) {
            throw file.line(line)
                    .error("the bond " + first + "-" + second
                            + " is a self-bond: it joins a monomer to itself; remove it");
        }
        Integer earlier = lineOfBond.put(List.of(Math.min(first, second), Math.max(first, second)), line);
        if (earlier != null) {
            throw file.line(line)
                    .error("the bond " + first + "-" + second + " is repeated from line " + earlier + "; keep one");
        }
        pieces.join(first, second);
        ids.add(first);
        ids.add(second);
        if (ids.size() > Limits.BLOCK) {
            throw file.line(0).error("a custom polymer may have at most " + NumberText.count(Limits.BLOCK, "monomer"));
        }
    }

    boolean hasGaps() {
        return !ids.isEmpty() && ids.last() - ids.first() + 1 != ids.size();
    }

    /** Monomers are numbered from 0 in order of id. */
    Graph graph(String annotations) {
        if (lineOfBond.isEmpty()) {
            throw file.line(0)
                    .error(
                            "there are no bonds; write one on each line, as two monomer numbers such as `0 1`, and not as names");
        }
        List<Long> sorted = new ArrayList<>(ids);
        Map<Long, Integer> index = new HashMap<>();
        sorted.forEach(id -> index.put(id, index.size()));
        int[][] bonds = lineOfBond.keySet().stream()
                .map(bond ->
                        bond.stream().mapToInt(id -> index.getOrDefault(id, 0)).toArray())
                .toArray(int[][]::new);
        for (long id : sorted) {
            if (pieces.lowestOf(id) != sorted.get(0)) {
                throw file.line(0)
                        .error("the graph is disconnected: monomer " + id + " is not connected to monomer "
                                + sorted.get(0) + "; a polymer must be one piece");
            }
        }
        return new Graph(sorted.size(), bonds, annotations);
    }
}
