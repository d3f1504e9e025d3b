package org.gscsweep.driver.analysis.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of one point's conformations.
 *
 * @param beads of the first chain, and then of any partner
 * @param point its parameters, as words
 * @param areSampled whether they are Monte Carlo's, and not draws of a Gaussian
 */
public record Conformations(
        List<Bead> beads,
        Frames frames,
        Model model,
        String point,
        boolean areSampled,
        Optional<Construct> construct,
        Optional<Construct> partnersConstruct) {
    /** Its {@code k} is its place in its own chain, whereas its partners count through both. */
    public record Bead(
            int chain,
            int k,
            String name,
            double diameter,
            double stickiness,
            double charge,
            double mass,
            List<Integer> partners) {}

    /** They are read afresh each time, since all of them together may not fit in memory. */
    public interface Frames {
        /** Each has a row of x, y and z for each bead. */
        void forEach(Consumer<double[][]> action) throws IOException;

        default Optional<double[][]> first() throws IOException {
            List<double[][]> found = new ArrayList<>();
            forEach(frame -> {
                if (found.isEmpty()) {
                    found.add(frame);
                }
            });
            return found.stream().findFirst();
        }
    }

    /** Of one row of the results, and only the frames that are wanted. Those can be read as long as the snapshot can. */
    public static Conformations read(Snapshot snapshot, ConvergedPoints results, int row, IntPredicate wanted)
            throws IOException {
        String id = results.id(row);
        int own = (int) results.number(Measure.MONOMERS, row);
        Map<Integer, Bead> beads = new TreeMap<>();
        snapshot.scan(Table.STRUCTURE, Table.STRUCTURE.columns(), cells -> {
            if (id.equals(cells[0])) {
                int chain = (int) number(cells[9]);
                int k = (int) number(cells[1]);
                beads.put(
                        chain * own + k,
                        new Bead(
                                chain,
                                k,
                                String.valueOf(cells[2]),
                                number(cells[3]),
                                number(cells[4]),
                                number(cells[5]),
                                number(cells[6]),
                                Arrays.stream(String.valueOf(cells[7]).split(" ", -1))
                                        .map(other -> chain * own + Integer.parseInt(other))
                                        .toList()));
            }
        });
        return new Conformations(
                List.copyOf(beads.values()),
                action -> scanFrames(snapshot, id, own, beads.size(), wanted, action),
                results.model(row),
                Point.describe(parameter -> results.value(parameter, row)),
                SampledPoints.in(snapshot, results).test(row),
                results.construct(row),
                results.construct(row).filter(any -> PointTemplate.SELF.equals(results.value(Parameter.PARTNER, row))));
    }

    private static void scanFrames(
            Snapshot snapshot, String id, int own, int beads, IntPredicate wanted, Consumer<double[][]> action)
            throws IOException {
        Map<Integer, Map<Integer, double[]>> unfinished = new HashMap<>();
        snapshot.scan(Table.CONFORMATIONS, Table.CONFORMATIONS.columns(), cells -> {
            if (id.equals(cells[0]) && beads > 0 && wanted.test((int) number(cells[1]))) {
                int number = (int) number(cells[1]);
                Map<Integer, double[]> frame = unfinished.computeIfAbsent(number, key -> new TreeMap<>());
                frame.put(
                        ((int) number(cells[6])) * own + (int) number(cells[2]),
                        new double[] {number(cells[3]), number(cells[4]), number(cells[5])});
                if (frame.size() == beads) {
                    unfinished.remove(number);
                    action.accept(frame.values().toArray(double[][]::new));
                }
            }
        });
    }

    /** Whether it has the beads of a partner too. */
    public boolean isOfTwoChains() {
        return beads.get(beads.size() - 1).chain() > 0;
    }

    Optional<Construct> constructOf(Bead bead) {
        return bead.chain() == 0 ? construct : partnersConstruct;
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
