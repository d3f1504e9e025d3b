package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as NumPy prints them, with spaces and no commas. */
class PrintedArraysTest {
    private static final String RING = "grid: {architecture: ring, n: 10}";

    @TempDir
    Path scratch;

    private static String values(Spec spec) {
        return Specs.points(spec).stream()
                .map(point -> point.number(Parameter.U0))
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [50 100] | [50.0, 100.0]
            [ 50 100] | [50.0, 100.0]
            [1.5 250] | [1.5, 250.0]
            [1. 2. 3.] | [1.0, 2.0, 3.0]
            [0.  0.5 1. ] | [0.0, 0.5, 1.0]
            [1.e-03 1.e+02] | [0.001, 100.0]
            [100 200¶  300] | [100.0, 200.0, 300.0]
            [1 000, 20 000] | [1000.0, 20000.0]
            [10 000] | [10000.0]
            """)
    void aPrintedArrayIsTheListThatWasMeant(String printed, String meant) {
        String list = printed.replace("¶", "\n");

        assertThat(values(Specs.read(scratch, RING, "u0=" + list))).isEqualTo(meant);
        assertThat(values(Specs.read(scratch, "grid:\n architecture: ring\n n: 10\n u0: " + list)))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"50 100", "1.5 250", "1. 2.", "[50 100, 200]", "[500 1 000]", "{from: 1, to: 50 100, step: 1}"})
    void spacesThatMayGroupDigitsAreRefused(String given) {
        assertThatThrownBy(() -> Specs.read(scratch, RING, "u0=" + given))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("may part several numbers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"50 100", "[50 100]", "[ 50 100]"})
    void aCellOfAPointListHoldsOneNumber(String cell) {
        Gsc.write(scratch.resolve("p.csv"), "architecture,n\nring," + cell + "\n");

        assertThatThrownBy(() -> Specs.read(scratch, "points: p.csv"))
                .hasMessageContainingAll("p.csv:2", "a row for each");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n;u0\n5;1 200,5\n5;20000", "n,u0\n5,1 200.5\n5,20 000"})
    void aTableMayShowThatItsSpacesGroupDigits(String table) {
        Gsc.write(scratch.resolve("p.csv"), table);

        assertThat(values(Specs.read(scratch, "points: p.csv", "architecture=ring")))
                .isEqualTo("[1200.5, 20000.0]");
    }

    @Test
    void anArrayThatWasCutShortIsRefused() {
        assertThatThrownBy(() -> Specs.read(scratch, RING, "n=[3 4 5 ... 997 998 999]"))
                .hasMessageContaining("left out the middle");
    }

    @Test
    void twoPositionsAreAPair() {
        Spec spec = SpecReader.ofArguments(List.of("architecture=open", "n=200", "labels=[  5 163]"));

        assertThat(spec.grid().point(0).column(Parameter.LABELS)).isEqualTo("5-163");
    }

    @Test
    void soAreTheOptionsOfAMatchRead() {
        for (String range : List.of("1.5,250", "[1.5 250]", "[1.5, 250]", "1.5 250")) {
            assertThat(SpecReader.numbers("--range", range, Parameter.U0, Models.BEADS))
                    .containsExactly(1.5, 250);
        }
        assertThat(Gsc.run("match", "architecture=ring", "n=10", "--to", "rg=2.5 100")
                        .expect(2)
                        .err())
                .contains("--to takes");
        assertThat(Gsc.ok("match", "architecture=ring", "n=10", "--to", "rg = 2.5 +- 0.1")
                        .out())
                .contains("chi2");
    }
}
