package org.gscsweep.driver.analysis.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of one point's conformations.
 *
 * @param frames each with a row of x, y and z for each monomer
 * @param point its parameters, as words
 * @param areSampled whether they are Monte Carlo's, and not draws of a Gaussian
 */
public record Conformations(
        List<Bead> beads,
        List<double[][]> frames,
        Model model,
        String point,
        boolean areSampled,
        Optional<Construct> construct) {
    public record Bead(
            String name, double diameter, double stickiness, double charge, double mass, List<Integer> partners) {}

    /** Of one row of the results, and only the frames that are wanted. */
    public static Conformations read(Snapshot snapshot, ConvergedPoints results, int row, IntPredicate wanted)
            throws IOException {
        String id = results.id(row);
        Map<Integer, Bead> beads = new TreeMap<>();
        snapshot.scan(Table.STRUCTURE, Table.STRUCTURE.columns(), cells -> {
            if (id.equals(cells[0])) {
                beads.put(
                        (int) number(cells[1]),
                        new Bead(
                                String.valueOf(cells[2]),
                                number(cells[3]),
                                number(cells[4]),
                                number(cells[5]),
                                number(cells[6]),
                                Arrays.stream(String.valueOf(cells[7]).split(" ", -1))
                                        .map(Integer::valueOf)
                                        .toList()));
            }
        });
        Map<Integer, double[][]> frames = new TreeMap<>();
        snapshot.scan(Table.CONFORMATIONS, Table.CONFORMATIONS.columns(), cells -> {
            if (id.equals(cells[0]) && !beads.isEmpty() && wanted.test((int) number(cells[1]))) {
                frames.computeIfAbsent((int) number(cells[1]), frame -> new double[beads.size()][])[
                                (int) number(cells[2])] =
                        new double[] {number(cells[3]), number(cells[4]), number(cells[5])};
            }
        });
        return new Conformations(
                List.copyOf(beads.values()),
                List.copyOf(frames.values()),
                Models.named(results.value(Parameter.MODEL, row)),
                Point.describe(parameter -> results.value(parameter, row)),
                SampledPoints.in(snapshot, results).test(row),
                results.construct(row));
    }

    private static double number(@Nullable Object cell) {
        return ((Number) Objects.requireNonNull(cell)).doubleValue();
    }

    /** Each once, as two monomers from 0. */
    public List<List<Integer>> bonds() {
        return IntStream.range(0, beads.size())
                .boxed()
                .flatMap(k -> beads.get(k).partners().stream()
                        .filter(other -> other > k)
                        .map(other -> List.of(k, other)))
                .toList();
    }

    public String origin() {
        return areSampled
                ? "Monte Carlo conformations"
                : "Draws of a Gaussian: distances are right on average, but monomers overlap. Not for FRET or contacts; use method auto";
    }

    /** What a stored length is multiplied by in a file. */
    double scale() {
        return model.units().angstroms().orElse(1);
    }

    /** In ASCII, which is all that some readers take. */
    List<String> remarks() {
        return List.of(
                "gsc-sweep: " + point.replace("…", "...").replaceAll("[^ -~]|\"", "?"),
                origin(),
                model.units().angstroms().isPresent()
                        ? "Lengths are in angstroms"
                        : "One bond unit l is written as one angstrom");
    }
}
