package org.gscsweep.driver.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import org.gscsweep.driver.point.GridSegment;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.spec.SpecReader;
import org.gscsweep.driver.spec.Specs;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.junit.jupiter.api.Test;

class CostModelTest {
    private static GridSegment segment(String... arguments) {
        return SpecReader.ofArguments(List.of(arguments)).grid().segments().get(0);
    }

    private static double extra(GridSegment segment, Table table) {
        return CostModel.meanSeconds(segment, Set.of(table), 1) - CostModel.meanSeconds(segment, Set.of(), 1);
    }

    @Test
    void aRowTakesThreeTenthsOfAMicrosecond() {
        assertThat(extra(segment("architecture=open", "n=101"), Table.DISTANCES))
                .isCloseTo(5050 * 3e-7, withinPercentage(1e-6));
    }

    @Test
    void aFormFactorAlsoSumsOverTheDistinctPairs() {
        assertThat(extra(segment("architecture=ring", "n=1000"), Table.FORM_FACTOR))
                .isCloseTo(97 * (3e-7 + 500 * 1e-8), withinPercentage(1e-6));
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
                .isCloseTo((coil + globule) / 2 + 1.5e-5, withinPercentage(1e-6));
    }

    @Test
    void aPointCostsWhatTheKernelSaysOfTheWholePolymer() {
        Point point = Specs.point(
                "architecture=open sequence=(KEH)20 u0=4 bjerrum=1 monomers={\"K\":{\"charge\":1},\"E\":{\"charge\":-1},\"H\":{}}");
        PolymerOutline outline = new PolymerOutline(Representation.DENSE, 60, 59);

        assertThat(CostModel.seconds(point))
                .isEqualTo(Costs.equilibriumSeconds(outline, point.polymer(), Search.STANDARD));
        assertThat(CostModel.bytes(point.template())).isEqualTo(Costs.equilibriumBytes(outline, Search.STANDARD));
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
