package org.gscsweep.driver.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gscsweep.driver.point.ForceFields;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.spec.Specs;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Status;
import org.gscsweep.driver.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method says of itself is what it does. */
class MethodContractTest {
    static Stream<String> methods() {
        return Methods.ALL.stream().map(Method::name);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itGivesTheColumnsAndRowsThatItDeclares(String name) {
        Method method = Methods.named(name);
        Point point = Specs.point("architecture=open n=10 u0=1 precision=0.05 times=[1,2,3] method=" + name);
        Solution solution = method.solve(point, new Request(Table.optional(), 1, null, () -> {}));
        Map<Measure, Object> measures = new EnumMap<>(Measure.class);
        solution.measure(measures);

        assertThat(measures.remove(Measure.STATUS)).isEqualTo(Status.CONVERGED.text());
        assertThat(measures.keySet()).isEqualTo(method.measures());
        assertThat(method.rows(point.template())).isNotEmpty().allSatisfy((table, declared) -> {
            List<Integer> widths = new ArrayList<>();
            solution.write(table, point.id(), row -> widths.add(row.length));
            assertThat(widths)
                    .hasSize(declared.intValue())
                    .containsOnly(table.columns().size());
        });
        assertThat(method.rows(point.template()).keySet()).containsAll(method.unaskedTables());
    }

    @Test
    void everyConditionBelongsToTheForceFieldOrToAMethod() {

        assertThat(Parameter.CONDITIONS)
                .isNotEmpty()
                .allMatch(condition ->
                        ForceFields.PARAMETERS.contains(condition) != Methods.PARAMETERS.contains(condition));
    }

    @Test
    void theFreeEnergysSlopeIsThatOfItsNeighbours() {
        Point point = Specs.point("architecture=open n=20 u0=2 stiffness=0.5");
        double step = 1e-3;
        double rise = measure(point.with(Parameter.U0, 2 + step), Measure.FREE_ENERGY)
                - measure(point.with(Parameter.U0, 2 - step), Measure.FREE_ENERGY);

        assertThat(measure(point, Measure.DA_DU0)).isCloseTo(rise / (2 * step), withinPercentage(1e-4));
    }

    private static double measure(Point point, Measure measure) {
        Map<Measure, Object> measures = new EnumMap<>(Measure.class);
        Methods.of(point.template())
                .solve(point, new Request(Table.optional(), 1, null, () -> {}))
                .measure(measures);
        return (Double) Objects.requireNonNull(measures.get(measure));
    }
}
