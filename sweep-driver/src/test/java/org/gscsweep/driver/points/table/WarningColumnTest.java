package org.gscsweep.driver.points.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningColumnTest {
    private static OldRow stored(String arguments) {
        Point point = Specs.point(arguments);
        PointResult result =
                new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false).solve(point);
        return new OldRow() {
            @Override
            public Object get(Column column) {
                return result.measure(Measure.valueOf(column.name().toUpperCase(Locale.ROOT)));
            }

            @Override
            public Object get(Parameter parameter) {
                return point.column(parameter);
            }
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "architecture=open n=20 kappa=30 | short_bonds",
                "architecture=open n=20 kappa=30 method=kinetics times=1 | short_bonds",
                "architecture=ring n=200 u0=12 | overpacked",
                "architecture=open n=50 u0=30 kappa=300 | short_bonds,overpacked",
                "architecture=open sequence=(AB)10 monomers={A:{radius:2},B:{radius:1.5}} | short_bonds",
                "architecture=open sequence=(AB)10 kappa=8 monomers={A:{radius:0.2},B:{radius:0.1}} |",
                "architecture=ring n=100 kappa=2 |",
                "architecture=open n=20 kappa=30 a=0 |",
                "architecture=open n=8 kappa=30 method=mc precision=0.1 |"
            })
    void aNewRowAndAnOldOneGetTheSameKeywords(String arguments, String keywords) {
        OldRow row = stored(arguments.replaceAll("([A-Za-z]+):", "\"$1\":"));

        assertThat(row.isConverged()).isTrue();
        assertThat(row.get(Measure.WARNING)).isEqualTo(keywords);
        assertThat(Measure.WARNING.column().backfill().valueFor(row)).isEqualTo(keywords);
    }
}
