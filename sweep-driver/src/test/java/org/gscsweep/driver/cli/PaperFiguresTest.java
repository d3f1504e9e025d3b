package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperFiguresTest {
    @TempDir
    static Path scratch;

    private static Path out;

    @BeforeAll
    static void sweep() {
        out = Gsc.sweep(
                scratch,
                "grid: {architecture: open, n: 12, u0: [0, 1, 2], method: [gsc, screened, mc], precision: 0.05}\noutputs: [distances, form_factor]");
    }

    private static String drawn(Object... options) throws IOException {
        Path file = scratch.resolve("figure.svg");
        Gsc.ok(Stream.concat(Stream.of("plot", out, "--out", file), Stream.of(options))
                .toArray());
        return Files.readString(file);
    }

    private static Set<String> colours(String svg) {
        return Pattern.compile("rgb\\([\\d,]+\\)")
                .matcher(svg)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void expressionsAreLabelledInSymbols() throws IOException {
        assertThat(drawn("--x", "u0", "--y", "re2/rg2", "--by", "method")).contains("‹Re²›/‹Rg²›", "U° (kT)");
        assertThat(drawn(
                        "--from",
                        "form_factor",
                        "--x",
                        "q*rg",
                        "--y",
                        "q*q*p",
                        "--by",
                        "u0",
                        "--where",
                        "method = 'screened'",
                        "--x-label",
                        "<qRg> & more"))
                .contains("q² P(q)", "&lt;qRg&gt; &amp; more");
    }

    @Test
    void oneSystemHasOneColour() throws IOException {
        assertThat(colours(drawn("--x", "u0", "--y", "rg2", "--by", "method"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u0,rg2,error\n0.5,700,1\n1,NA,\n",
                "sample;rg2;u0\nA;700,0;0,5\n",
                "# x\ty\n0.5\t700\n",
                "x y\n0.5 700\n"
            })
    void measuredPointsStretchTheAxes(String table) throws IOException {
        assertThat(drawn(
                        "--x",
                        "u0",
                        "--y",
                        "rg2",
                        "--y-scale",
                        "linear",
                        "--where",
                        "method = 'gsc'",
                        "--data",
                        Gsc.write(scratch.resolve("light.csv"), table)))
                .contains(">light<", ">model<", ">600<");
    }

    @Test
    void aMapNeedsOneRowForACell() throws IOException {
        assertThat(colours(drawn(
                        "--from",
                        "distances",
                        "--x",
                        "i+1",
                        "--y",
                        "j+1",
                        "--z",
                        "r2",
                        "--where",
                        "method = 'mc' and u0 = 0")))
                .hasSizeGreaterThan(50);
        assertThat(Gsc.run(
                                "plot",
                                out,
                                "--from",
                                "distances",
                                "--x",
                                "i",
                                "--y",
                                "j",
                                "--z",
                                "r2",
                                "--out",
                                scratch.resolve("m.png"))
                        .expect(2)
                        .err())
                .contains("also differ in u0, method");
    }
}
