package org.gscsweep.driver.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gscsweep.driver.spec.Specs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aUnionOfOverlappingBoxesHoldsEachPointOnce(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = Specs.point("architecture=ring n=5").shape();
        Set<Parameter> swept = Set.of(Parameter.U0, Parameter.A, Parameter.KAPPA);
        Grid.Builder builder = new Grid.Builder();
        Set<String> expected = new HashSet<>();
        for (int k = 0; k < 12; k++) {
            int most = 1 + k % 4;
            Box box = Box.of(p -> swept.contains(p)
                    ? random.ints(most, 1, 6)
                            .distinct()
                            .sorted()
                            .asDoubleStream()
                            .toArray()
                    : new double[] {shape.uses(p) ? p.conditionDefault() : Double.NaN});
            builder.add(shape, box);
            for (int i = 0; i < box.size(); i++) {
                expected.add(new Point(shape, box.at(i)).id());
            }
        }

        Grid grid = builder.build();

        List<String> ids = new ArrayList<>();
        for (Slab slab : grid.slabs()) {
            for (int index = slab.start(); index < slab.end(); index++) {
                Point point = slab.point(index);
                ids.add(point.id());
                assertThat(grid.indexOf(point.id(), point::column)).isEqualTo(index);
                assertThat(slab.part(index, slab.end()).point(index).id()).isEqualTo(point.id());
            }
        }
        assertThat(ids).containsExactlyInAnyOrderElementsOf(expected);
    }
}
