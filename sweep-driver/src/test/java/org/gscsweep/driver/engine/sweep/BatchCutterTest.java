package org.gscsweep.driver.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.gscsweep.driver.engine.sweep.BatchCutter.Span;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.point.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCutterTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 16, 100})
    void batchesCoverTheGridCostliestFirstAndEndTogether(int cores, @TempDir Path scratch) {
        Grid grid = Specs.read(scratch, """
                        grid:
                          - {architecture: ring, n: [20, 200], u0: {from: 0, to: 5, count: 400000}}
                          - {architecture: open, n: [1000, 100], u0: {from: 0, to: 5, count: 2000}}
                          - {architecture: open, n: 2500}
                        """).grid();
        BatchCutter cutter = new BatchCutter(new Backlog(grid, Set.of()), Set.of(), 1);
        PriorityQueue<Double> busyUntil = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
        BitSet covered = new BitSet();
        List<Double> costs = new ArrayList<>();

        while (cutter.hasMore()) {
            List<Span> batch = cutter.next(cores);
            busyUntil.add(busyUntil.remove() + cutter.seconds(batch));
            for (Span span : batch) {
                assertThat(covered.get(span.from(), span.to()).isEmpty()).isTrue();
                covered.set(span.from(), span.to());
                costs.add(span.seconds());
            }
        }

        assertThat(covered.cardinality()).isEqualTo(grid.size());
        assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(Collections.max(busyUntil)).isLessThan(1.03 * cutter.totalSeconds() / cores);
    }

    @Test
    void shortPointsGetATurnBeforeEachLongOne(@TempDir Path scratch) {
        Grid grid = Specs.read(scratch, """
   grid:
   - {architecture: ring, n: 500, u0: 1.8, method: mc, seed: [1, 2, 3]}
   - {architecture: open, n: 100, u0: {from: 0, to: 5, count: 200000}}
   """).grid();
        BatchCutter cutter = new BatchCutter(new Backlog(grid, Set.of()), Set.of(), 1);
        StringBuilder order = new StringBuilder();
        BitSet covered = new BitSet();
        while (cutter.hasMore()) {
            List<Span> batch = cutter.next(2);
            batch.forEach(span -> covered.set(span.from(), span.to()));
            order.append(batch.get(0).seconds() > 10 ? "L" : "s");
        }

        assertThat(order).matches("(s+L){3}s+");
        assertThat(covered.cardinality()).isEqualTo(grid.size());
    }
}
