package org.gscsweep.driver.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.spec.Specs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aUnionOfOverlappingBoxesHoldsEachPointOnce(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PointTemplate template = Specs.point("architecture=ring n=5").template();
        Set<Parameter> swept = Set.of(Parameter.U0, Parameter.A, Parameter.KAPPA);
        Grid.Builder builder = new Grid.Builder();
        Set<String> expected = new HashSet<>();
        for (int k = 0; k < 12; k++) {
            int most = 1 + k % 4;
            ConditionProduct product = ConditionProduct.of(p -> swept.contains(p)
                    ? random.ints(most, 1, 6)
                            .distinct()
                            .sorted()
                            .asDoubleStream()
                            .toArray()
                    : new double[] {Methods.conditionsOf(template).contains(p) ? p.conditionDefault() : Double.NaN});
            builder.add(template, product);
            for (int i = 0; i < product.size(); i++) {
                expected.add(new Point(template, product.at(i)).id());
            }
        }

        Grid grid = builder.build();

        List<String> ids = new ArrayList<>();
        for (GridSegment segment : grid.segments()) {
            for (int index = segment.start(); index < segment.end(); index++) {
                Point point = segment.point(index);
                ids.add(point.id());
                assertThat(grid.indexOf(point.id(), point::column)).isEqualTo(index);
                assertThat(segment.part(index, segment.end()).point(index).id()).isEqualTo(point.id());
            }
        }
        assertThat(ids).containsExactlyInAnyOrderElementsOf(expected);
    }
}
