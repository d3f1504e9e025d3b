package org.gscsweep.driver.points.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method says of itself is what it does. */
class MethodContractTest {
    static Stream<Arguments> methodsAndModels() {
        return Methods.ALL.stream()
                .flatMap(method -> Models.ALL.stream()
                        .filter(method::solves)
                        .map(model -> Arguments.of(method.name(), model.name())));
    }

    @ParameterizedTest
    @MethodSource("methodsAndModels")
    void itGivesTheColumnsAndRowsThatItDeclares(String name, String model) {
        Method method = Methods.named(name);
        boolean protein = Models.named(model).isProtein();
        Point given = Specs.point((protein ? "sequence=MKEEGSWHAR" : "architecture=open n=10 u0=1 times=[1,2,3]")
                + " labels=2-9 precision=0.05 method=" + name + " model=" + model);
        // One solve with a partner shows every column.
        Point point = method.isSampled() ? withItselfAsPartner(given) : given;
        Request request = new Request(Table.optional(), 3, null, () -> {});
        Solution solution = method.solve(point, request);
        Map<Measure, Object> measures = new EnumMap<>(Measure.class);
        solution.measure(point, measures);

        assertThat(measures.remove(Measure.STATUS)).isEqualTo(Status.CONVERGED.text());
        Method solver = Methods.solverOf(name, measures.remove(Measure.SOLVED_BY));
        assertThat(measures).containsKeys(Measure.RG2, Measure.RH, Measure.FRET_EFFICIENCY);
        boolean isLearnt = solver.equals(Methods.LEARNT);
        assertThat(List.of(Measure.ENERGY, Measure.PERSISTENCE_LENGTH))
                .allMatch(measure -> measures.containsKey(measure) != (isLearnt && protein));
        assertThat(measures.containsKey(Measure.RG2_ERROR)).isEqualTo(solver.isSampled());
        assertThat(measures.containsKey(Measure.SECOND_VIRIAL)).isEqualTo(method.isSampled());
        assertThat(measures.containsKey(Measure.FREE_ENERGY)).isEqualTo(!solver.isSampled() && !isLearnt);
        assertThat(measures.containsKey(Measure.THEORY_ERROR)).isEqualTo(solver.isEquilibriumTheory());
        assertThat(measures.containsKey(Measure.FRET_EFFICIENCY_ERROR)).isEqualTo(solver.givesEquilibria());
        assertThat(measures.containsKey(Measure.DE_DU0)).isEqualTo(solver.givesEquilibria() && !protein);
        assertThat(method.tables())
                .containsAll(method.unaskedTables())
                .contains(Table.DISTANCES, Table.CONFORMATIONS)
                .allSatisfy(table -> {
                    List<Integer> widths = new ArrayList<>();
                    solution.write(table, point, point.id(), request, row -> widths.add(row.length));
                    assertThat(widths)
                            .hasSize((int) OutputSizes.rows(table, point.template(), 3))
                            .allMatch(width -> width == table.columns().size());
                });
    }

    @Test
    void everyConditionBelongsToAModelOrToAMethod() {

        assertThat(Parameter.CONDITIONS)
                .isNotEmpty()
                .allMatch(condition -> Models.PARAMETERS.contains(condition) != Methods.PARAMETERS.contains(condition));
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
                .measure(point, measures);
        return (Double) Objects.requireNonNull(measures.get(measure));
    }

    private static Point withItselfAsPartner(Point point) {
        PointTemplate alone = point.template();
        return Point.of(
                alone.with(
                        parameter -> parameter == Parameter.PARTNER ? PointTemplate.SELF : alone.value(parameter),
                        alone.composition()),
                point::has,
                point::column);
    }
}
