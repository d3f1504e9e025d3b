package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotOptionsTest {
    @TempDir
    static Path scratch;

    private static Path out;

    @BeforeAll
    static void solveIdealRings() {
        out = Gsc.sweep(
                scratch,
                "grid: {architecture: ring, n: [200, 400, 800], a: 0, kappa: [1, 2], stiffness: [0, 1]}\noutputs: [form_factor]");
    }

    private static Gsc plot(String options) {
        return Gsc.run(Stream.concat(
                        Stream.of("plot", out, "--out", scratch.resolve("a.svg")), Stream.of(options.split(";", -1)))
                .toArray());
    }

    private static List<String> texts(String options) throws IOException {
        plot(options).expect(0);
        return Pattern.compile(">([^<>]+)</text")
                .matcher(Files.readString(scratch.resolve("a.svg")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    // A long ideal ring has rg2 = N/(4κ).
    @Test
    void aFitGivesTheLawOfEachCurve() throws IOException {
        String sizes = "--x;n;--y;rg2;--by;kappa;--where;stiffness = 0;";

        assertThat(texts(sizes + "--fit")).contains("κ = 1: exponent 1", "κ = 2: exponent 1");
        assertThat(texts(sizes + "--fit;line")).contains("κ = 1: slope 0.25", "κ = 2: slope 0.125");
        assertThat(plot(sizes + "--fit;--y-scale;linear").expect(2).err()).contains("log axes");
    }

    @Test
    void limitsSetTheTicksAndLambdaIsTheStiffness() throws IOException {
        String sizes = "--x;n;--y;rg2;--by;lambda;--where;kappa = 1;";

        assertThat(texts(sizes + "--x-min;0;--x-max;1000;--y-min;0;--y-max;100"))
                .contains("0", "1000", "100", "λ = 1")
                .doesNotContain("150");
        assertThat(plot(sizes + "--x-min;900").expect(2).err()).contains("nothing to draw");
        assertThat(plot(sizes + "--x-min;0;--x-scale;log").expect(2).err()).contains("cannot start at 0");
    }

    // The ring's Rg is 7.07, so q·Rg = 6 is at q = 0.85.
    @Test
    void aKratkyPlotEndsSoonAfterItsPeak() throws IOException {
        assertThat(texts("--from;form_factor;--x;q;--y;q*q*p;--where;n = 200 and kappa = 1 and stiffness = 0"))
                .contains("0.2", "0.6")
                .doesNotContain("1", "2");
    }
}
