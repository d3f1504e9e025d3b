package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecReaderTest {
    @TempDir
    Path scratch;

    private List<Object> axis(Parameter parameter, String axes) {
        return Specs.points(Specs.read(scratch, "grid: {architecture: ring, " + axes + "}")).stream()
                .map(point -> point.column(parameter))
                .toList();
    }

    @Test
    void rangesAreDecimalAndKeepTheirEnd() {
        assertThat(axis(Parameter.U0, "n: 9, u0: {from: 0, to: 0.7, step: 0.1}"))
                .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
        assertThat(axis(Parameter.U0, "n: 9, u0: [5, {from: 0.1, to: 0.4, count: 4}, 0.30]"))
                .containsExactly(0.1, 0.2, 0.3, 0.4, 5.0);
        assertThat(axis(Parameter.KAPPA, "n: 9, kappa: {from: 1e-3, to: 10, count: 5, scale: log}"))
                .containsExactly(0.001, 0.01, 0.1, 1.0, 10.0);
    }

    @Test
    void integerAxesRoundAndDropRepeats() {
        assertThat(axis(Parameter.N, "n: {from: 60, to: 960, count: 5, scale: log}"))
                .containsExactly(60, 120, 240, 480, 960);
        assertThat(axis(Parameter.N, "n: {from: 3, to: 5, count: 9}")).containsExactly(3, 4, 5);
    }

    @Test
    void ringsAreNotRepeatedForEachFAndArmsTakeTheNearestLength() {
        Spec spec = Specs.read(scratch, "grid: {architecture: [ring, star], n: [100, 101], f: [3, 6]}");

        assertThat(Specs.points(spec))
                .map(Point::toString)
                .containsExactlyInAnyOrder(
                        "architecture=ring n=100",
                        "architecture=ring n=101",
                        "architecture=star n=99 f=3 arm_length=33",
                        "architecture=star n=102 f=3 arm_length=34",
                        "architecture=star n=102 f=6 arm_length=17");
        assertThat(spec.notices()).singleElement().asString().contains("nearest length");
    }

    @Test
    void anOverrideReplacesAnAxisInEveryMap() {
        Spec spec = Specs.read(
                scratch,
                "grid: [&r {architecture: ring, n: 5, u0: 9}, {<<: *r, architecture: open}]",
                "u0=[1, 2]",
                "name=other");

        assertThat(spec.name()).isEqualTo("other");
        assertThat(Specs.points(spec))
                .map(Point::toString)
                .containsExactly(
                        "architecture=ring n=5 u0=1",
                        "architecture=ring n=5 u0=2",
                        "architecture=open n=5 u0=1",
                        "architecture=open n=5 u0=2");
    }

    @Test
    void whatHasNoEffectIsPointedOut() {
        assertThat(Specs.read(
                                scratch,
                                "grid: {architecture: ring, n: 5, f: 3, charge: 1, u0: {from: 0, to: 1, step: 0.3}}")
                        .notices())
                .anyMatch(notice -> notice.contains("`f` applies to none"))
                .anyMatch(notice -> notice.contains("until `bjerrum` is set"))
                .anyMatch(notice -> notice.contains("ends at 0.9"));
    }

    @Test
    void aHundredMillionPointsAreCountedWithoutBeingExpanded() {
        Spec spec = Specs.read(scratch, """
                grid:
                  - {architecture: ring, n: {from: 11, to: 110, step: 1}, u0: {from: 1, to: 1000, step: 1}, a: {from: 0.001, to: 1, step: 0.001}}
                  - {architecture: ring, n: [11, 500], u0: {from: 0, to: 1000, step: 1}, a: [0.5, 2]}
                """);

        assertThat(spec.grid().size()).isEqualTo(100_000_000 + 2 * 1001 * 2 - 1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            u0: .nan                              | 4 | must be a finite number
            u0: NaN                               | 4 | must be a finite number
            u0: 1e999                             | 4 | must be at most
            u0: -1                                | 4 | must be at least 0
            kappa: 0                              | 4 | must be positive
            u0: 0,5                               | 4 | write decimals with a point
            u0: []                                | 4 | has no values
            u0:                                   | 4 | has no value
            u0: {from: 0, to: 1, step: 0}         | 4 | must be positive
            u0: {from: 2, to: 1, step: 1}         | 4 | runs backwards
            u0: {from: 0, to: 1}                  | 4 | either `step` or `count`
            u0: {from: 0, to: 1, stpe: 1}         | 4 | did you mean `step`?
            u0: {from: 0, to: 1, step: 1e-9}      | 4 | more than the limit
            u0: {from: 0, to: 1, count: 3, scale: log} | 4 | must start above 0
            u0: {from: 0, to: 1, to: 2, step: 1}  | 4 | given twice
            N: 20                                 | 4 | given twice
            lamda: 1                              | 4 | did you mean `lambda`?
            outputs: [profile]                    | 4 | belongs beside `grid`
            u0: [1, 2                             | 4 | brackets and quotes
            u0: *nowhere                          | 4 | no anchor
            u0: [[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]] | 4 | nested deeper
            """)
    void aFaultyAxisIsNamedWithItsLine(String line, int number, String cause) {
        assertThatThrownBy(() -> Specs.read(scratch, "grid:\n  architecture: ring\n  n: 10\n  " + line + "\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("s.yaml:" + number + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~                                                      | the spec is empty
            name: x                                                 | has no `grid`
            gird: {}                                                | did you mean `grid`?
            n: 5                                                    | belongs under `grid:`
            grid: {n: 5}                                            | `architecture` is missing
            grid: {architecture: rign, n: 5}                        | did you mean `ring`?
            grid: {architecture: ring}                              | needs `n`
            grid: {architecture: ring, n: 2}                        | at least 3
            grid: {architecture: ring, n: 10.000}                   | may be thousands
            grid: {architecture: ring, n: 1e9}                      | at most 20000000
            grid: {architecture: open, n: 40000}                    | at most 32,000 monomers
            grid: {architecture: star, n: 10}                       | needs `f`
            grid: {architecture: star, n: 10, f: 3, arm_length: 9}  | not both
            {grid: {architecture: ring, n: 5}, name: ../x}          | no slash
            {grid: {architecture: ring, n: 5}, outputs: [profiles]} | did you mean `profile`?
            points: missing.csv                                     | missing.csv: no such file
            """)
    void aFaultySpecIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Specs.read(scratch, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("s.yaml:1: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aliasesCannotBlowUp() {
        StringBuilder bomb = new StringBuilder("x0: &x0 [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]\n");
        for (int level = 1; level < 12; level++) {
            bomb.append("x%d: &x%d [%s]\n".formatted(level, level, ("*x" + (level - 1) + " , ").repeat(10)));
        }

        assertThatThrownBy(() -> Specs.read(scratch, bomb.toString())).hasMessageContaining("aliases expanded");
    }

    @Test
    void nullIsTheDefaultAndKeysThatStartWithXHoldAnchors() {
        assertThat(Specs.points(Specs.read(scratch, """
                        x-common: &common {n: 21, f: 3, u0: 1}
                        grid:
                          - {<<: *common, architecture: ring, f: null, u0: ~, sequence: null}
                          - {<<: *common, architecture: star, a: {from: 1, to: 1, step: 1, count: null}}
                        refine: null
                        """)))
                .map(Point::toString)
                .containsExactly("architecture=ring n=21", "architecture=star n=21 f=3 arm_length=7 u0=1 a=1");
        assertThatThrownBy(() -> Specs.read(scratch, "base: &b {n: 5}\ngrid: {<<: *b, architecture: ring}"))
                .hasMessageContaining("must start with `x-`");
    }
}
