package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.lab.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeSurveyTest {
    @TempDir
    Path scratch;

    private static String lab(int code, Object... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said, true);
        assertThat(Lab.execute(
                        both, both, Stream.of(arguments).map(Object::toString).toArray(String[]::new)))
                .as(said::toString)
                .isEqualTo(code);
        return said.toString();
    }

    private Grid read(String model, String list) throws IOException {
        Files.writeString(scratch.resolve("list.csv"), list);
        String monomers = model.equals("beads")
                ? "monomers: {H: {}, P: {}, B: {}, G: {}, T: {}, X: {}, Y: {}, K: {charge: 1}, E: {charge: -1}}"
                : "";
        Path spec = Files.writeString(
                scratch.resolve("spec.yaml"),
                "grid: {model: " + model + ", method: mc, points: list.csv}\n" + monomers);
        return SpecReader.read(spec.toString(), List.of()).grid();
    }

    @ParameterizedTest
    @ValueSource(strings = {"beads", "calvados2", "calvados3"})
    void everyPointCanBeBuilt(String model) throws IOException {
        String list = lab(0, "survey", model, "--count", 1000, "--seed", 77);

        Grid grid = read(model, list);

        assertThat(grid.size()).isGreaterThan(950);
        assertThat(IntStream.range(0, grid.size())
                        .map(k -> grid.point(k).polymer().size()))
                .allMatch(size -> size >= 8 && size <= 1600);
    }

    @ParameterizedTest
    @CsvSource({
        "beads, 1301, beads-test-polymers.csv",
        "calvados2, 1302, calvados2-test-sequences.csv",
        "calvados3, 1303, calvados3-test-sequences.csv"
    })
    void aSeedGivesTheListThatIsKept(String model, int seed, String file) throws IOException {
        String kept = Files.readString(Path.of("data", file));

        assertThat(lab(0, "survey", model, "--count", kept.lines().count() - 1, "--seed", seed))
                .isEqualTo(kept);
    }

    @Test
    void aHuntStaysNearItsMisses() throws IOException {
        String list = lab(
                0,
                "survey",
                "calvados2",
                "--count",
                6,
                "--near",
                "data/calvados2-changes.yaml",
                "data/calvados2-changes.csv");

        Grid grid = read("calvados2", list);

        assertThat(grid.size()).isEqualTo(6);
        assertThat(IntStream.range(0, 6).map(k -> grid.point(k).polymer().size()))
                .allMatch(size -> size < 80);
        assertThat(lab(2, "survey", "martini")).contains("beads, calvados2 or calvados3");
    }
}
