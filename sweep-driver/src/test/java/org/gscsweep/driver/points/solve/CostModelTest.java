package org.gscsweep.driver.points.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostModelTest {
    private static GridSegment segment(String... arguments) {
        return SpecReader.ofArguments(List.of(arguments)).grid().segments().get(0);
    }

    private static double extra(GridSegment segment, Table table) {
        return CostModel.meanSeconds(segment, Set.of(table), 1) - CostModel.meanSeconds(segment, Set.of(), 1);
    }

    // Measured through gsc run, as the rise of `seconds` on one core.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            architecture=ring n=4000                          | DISTANCES     | 8.0
            architecture=ring n=4500                          | CONFORMATIONS | 5.1
            architecture=open n=1500                          | FORM_FACTOR   | 0.47
            architecture=open n=1000 method=mc precision=0.02 | DISTANCES     | 1.16
            architecture=open n=500 method=mc precision=0.02  | CONFORMATIONS | 0.5
    """)
    void aTableIsPlannedWithinAFactorOfThreeOfWhatItWasSeenToTake(String point, Table table, double seen) {
        GridSegment segment = segment(point.split(" ", -1));

        assertThat((CostModel.meanSeconds(segment, Set.of(table), 100) - CostModel.meanSeconds(segment, Set.of(), 100))
                        / seen)
                .isBetween(1.0 / 3, 3.0);
    }

    // What the sampler allocates for a table, it keeps to the end.
    @ParameterizedTest
    @CsvSource({"DISTANCES, 600", "CONFORMATIONS, 100"})
    void theSamplersTablesArePlannedAtTheMemoryThatTheyTake(Table table, int n) {
        Point point = Specs.point("architecture=open method=mc precision=0.1 n=" + n);
        int frames = 1000;
        allocated(point, List.of(table), 1);
        // Until they are compiled, the vector loops allocate too.
        ToDoubleFunction<List<Table>> least = tables -> DoubleStream.generate(() -> allocated(point, tables, frames))
                .limit(3)
                .min()
                .orElseThrow();
        double taken = least.applyAsDouble(List.of(table)) - least.applyAsDouble(List.of());

        assertThat((CostModel.bytes(point, List.of(table), frames) - CostModel.bytes(point, List.of(), frames)) / taken)
                .isBetween(0.7, 1.5);
    }

    private static double allocated(Point point, List<Table> tables, int frames) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Methods.of(point.template()).solve(point, new Request(tables, frames, null, () -> {}));
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }

    @Test
    void aTableThatTheMethodDoesNotFillIsFree() {
        assertThat(extra(segment("architecture=ring", "n=100"), Table.TRAJECTORY))
                .isZero();
    }

    // A solver allocates its matrices once, so what it takes from the heap is what it needs.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "architecture=open n=400",
                "architecture=star n=600 f=3",
                "architecture=comb n=60 spacing=3 side_length=6"
            })
    void aTheoryIsPlannedAtTheMemoryThatItTakes(String arguments) {
        Point point = Specs.point(arguments + " search=single");
        allocated(point, List.of(), 1);

        assertThat(CostModel.bytes(point, List.of(), 1) / allocated(point, List.of(), 1))
                .isBetween(0.5, 3.0);
    }

    // The solver's own count of its iterations says which point of a pair is the harder.
    @ParameterizedTest
    @CsvSource({"n=100 u0=0, n=100 u0=6", "n=100 u0=6 search=single, n=100 u0=6 search=thorough"})
    void thePointThatTakesMoreIterationsIsPlannedAsLonger(String easy, String hard) {
        List<Point> points = Stream.of(easy, hard)
                .map(own -> Specs.point("architecture=open " + own))
                .toList();
        List<Double> iterations = points.stream()
                .map(point -> new PointSolver(SolveSettings.of(null, null), null, () -> false)
                        .solve(point, Map.of())
                        .number(Measure.ITERATIONS))
                .toList();

        assertThat(iterations).isSorted().doesNotHaveDuplicates();
        assertThat(points.stream().map(CostModel::seconds).toList()).isSorted().doesNotHaveDuplicates();
    }
}
