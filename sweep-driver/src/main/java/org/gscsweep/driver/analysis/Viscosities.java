package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The rows of {@code hydrodynamics}: in mL/g where a point has its mass and its length, and otherwise as a volume for each molecule. */
public final class Viscosities {
    public static final Viscosities NONE = new Viscosities(Map.of());

    private final Map<String, Sample> byId;

    private Viscosities(Map<String, Sample> byId) {
        this.byId = byId;
    }

    public static Viscosities in(Snapshot snapshot) throws IOException {
        Map<String, Sample> byId = new HashMap<>();
        snapshot.scan(
                Table.HYDRODYNAMICS, Table.HYDRODYNAMICS.columns(), row -> byId.put(String.valueOf(row[0]), of(row)));
        return new Viscosities(byId);
    }

    static Sample of(@Nullable Object[] row) {
        int column = row[5] == null ? 3 : 5;
        return new Sample(
                0, (Double) Objects.requireNonNull(row[column]), (Double) Objects.requireNonNull(row[column + 1]));
    }

    boolean isEmpty() {
        return byId.isEmpty();
    }

    /** Of points that differ at most in their seed and realisation. */
    Optional<Sample> of(PointGroup runs) {
        if (isEmpty()) {
            return Optional.empty();
        }
        List<Sample> trees = runs.splitBy(List.of(Parameter.REALISATION)).stream()
                .map(tree -> IntStream.range(0, tree.size())
                        .mapToObj(k -> runs.results().id(tree.row(k)))
                        .flatMap(id -> Stream.ofNullable(byId.get(id)))
                        .toList())
                .filter(seeds -> !seeds.isEmpty())
                .map(Sample::pooled)
                .toList();
        return trees.isEmpty() ? Optional.empty() : Optional.of(Sample.ofTrees(trees));
    }

    /** In mL/g against the molar mass, for a group along the size; none unless its beads have a mass and a length. */
    public List<Sample> againstMass(PointGroup family) {
        return isEmpty() || family.value(Parameter.BEAD_MASS) == null || family.value(Parameter.BEAD_LENGTH) == null
                ? List.of()
                : family.splitBy(Axes.SIZE).stream()
                        .flatMap(size -> of(size)
                                .map(found ->
                                        new Sample(size.number(Parameter.MOLAR_MASS, 0), found.y(), found.error()))
                                .stream())
                        .toList();
    }
}
