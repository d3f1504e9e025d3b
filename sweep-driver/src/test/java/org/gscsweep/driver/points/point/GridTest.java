package org.gscsweep.driver.points.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.method.Methods;
import org.junit.jupiter.api.Test;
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

    @Test
    void theTemplatesOfManySequencesComeBackAsTheyWereGiven() {
        SplittableRandom random = new SplittableRandom(1);
        Grid.Builder builder = new Grid.Builder();
        Map<String, Point> firstById = new HashMap<>();
        for (int k = 0; k < 600; k++) {
            String letters = "GS" + "K".repeat(random.nextInt(1, 9)) + "E".repeat(random.nextInt(1, 9));
            String model = List.of(
                            "model=calvados2 ph=6",
                            "model=calvados2 ph=8",
                            "model=calvados2 mutations=S2A",
                            "architecture=ring monomers={G:{},S:{},K:{},E:{}}".replace(":", ":\t"))
                    .get(random.nextInt(4));
            Point point = Specs.point(
                    model + " sequence=" + letters + (random.nextBoolean() ? " sequence_name=α" + k % 50 : ""));
            builder.add(point);
            firstById.putIfAbsent(point.id(), point);
        }

        Grid grid = builder.build();

        assertThat(grid.size()).isEqualTo(firstById.size());
        NamesBySequence names = grid.names();
        for (Point given : firstById.values()) {
            Point kept = grid.point(grid.indexOf(given.id(), given::column));
            assertThat(kept.template().values()).isEqualTo(given.template().values());
            assertThat(kept.template().composition()).isSameAs(given.template().composition());
            Object letters = given.column(Parameter.SEQUENCE);
            assertThat(names.of(letters))
                    .isEqualTo(firstById.values().stream()
                            .filter(other -> other.column(Parameter.SEQUENCE).equals(letters))
                            .map(other -> other.column(Parameter.SEQUENCE_NAME))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet()));
        }
        assertThat(names.of("GSAAA")).isEmpty();
        assertThat(names.of(null)).isEmpty();
    }
}
