package org.gscsweep.driver.points.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            architecture=open n=1000 method=mc precision=0.02 | DISTANCES     | 0.89
            architecture=open n=500 method=mc precision=0.02  | CONFORMATIONS | 0.63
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
        double taken = allocated(point, List.of(table), frames) - allocated(point, List.of(), frames);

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

    @Test
    void aSmallSegmentIsAveragedWhole() {
        double coil = CostModel.seconds(Specs.point("architecture=open n=100 u0=0"));
        double globule = CostModel.seconds(Specs.point("architecture=open n=100 u0=6"));

        assertThat(globule).isGreaterThan(coil);
        assertThat(CostModel.meanSeconds(segment("architecture=open", "n=100", "u0=[0,6]"), Set.of(), 1))
                .isCloseTo((coil + globule) / 2, withinPercentage(2));
    }

    @Test
    void aPointCostsWhatTheKernelSaysOfTheWholePolymer() {
        Point point = Specs.point(
                "architecture=open sequence=(KEH)20 u0=4 bjerrum=1 monomers={\"K\":{\"charge\":1},\"E\":{\"charge\":-1},\"H\":{}}");
        PolymerOutline outline = new PolymerOutline(Representation.DENSE, 60, 59);

        assertThat(CostModel.seconds(point))
                .isEqualTo(Costs.equilibriumSeconds(outline, point.polymer(), Search.STANDARD));
        assertThat(CostModel.bytes(point, List.of(), 0)).isEqualTo(Costs.equilibriumBytes(outline, Search.STANDARD));
    }

    @Test
    void aQuenchStartsFromTheEquilibriumAtItsFirstAttraction() {
        double fromCoil = CostModel.seconds(Specs.point("architecture=open n=50 method=kinetics times=1 u0=6"));
        double fromGlobule =
                CostModel.seconds(Specs.point("architecture=open n=50 method=kinetics times=1 u0_start=6"));
        double difference = CostModel.seconds(Specs.point("architecture=open n=50 u0=6"))
                - CostModel.seconds(Specs.point("architecture=open n=50"));

        assertThat(fromGlobule - fromCoil).isPositive().isCloseTo(difference, withinPercentage(1e-6));
    }
}
