package org.gscsweep.driver.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.point.Grid;
import org.gscsweep.driver.spec.SpecReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeSurveyTest {
    @TempDir
    Path scratch;

    private Grid read(String model, String list) {
        Gsc.write(scratch.resolve("list.csv"), list);
        String monomers = model.equals("beads")
                ? "monomers: {H: {}, P: {}, B: {}, G: {}, T: {}, X: {}, Y: {}, K: {charge: 1}, E: {charge: -1}}"
                : "";
        Path spec = Gsc.write(
                scratch.resolve("spec.yaml"),
                "grid: {model: " + model + ", method: mc, points: list.csv}\n" + monomers);
        return SpecReader.read(spec.toString(), List.of()).grid();
    }

    @ParameterizedTest
    @ValueSource(strings = {"beads", "calvados2", "calvados3"})
    void everyPointCanBeBuilt(String model) {
        String list = Gsc.ok("survey", model, "--count", 1000, "--seed", 77).out();

        Grid grid = read(model, list);

        assertThat(grid.size()).isGreaterThan(950);
        assertThat(IntStream.range(0, grid.size())
                        .map(k -> grid.point(k).polymer().size()))
                .allMatch(size -> size >= 8 && size <= 1600);
    }

    @ParameterizedTest
    @CsvSource({
        "beads, 1301, final-polymers.csv",
        "calvados2, 1302, protein-final-sequences.csv",
        "calvados3, 1303, calvados3-final-sequences.csv"
    })
    void aSeedGivesTheListThatIsKept(String model, int seed, String file) throws IOException {
        String kept = Files.readString(Gsc.HOME.resolve("conf/calibration").resolve(file));

        assertThat(Gsc.ok("survey", model, "--count", kept.lines().count() - 1, "--seed", seed)
                        .out())
                .isEqualTo(kept);
    }

    @Test
    void aHuntStaysNearItsMisses() {
        String list = Gsc.ok(
                        "survey",
                        "calvados2",
                        "--count",
                        6,
                        "--near",
                        "../conf/calibration/protein-changes.yaml",
                        "../conf/calibration/protein-changes.csv")
                .out();

        Grid grid = read("calvados2", list);

        assertThat(grid.size()).isEqualTo(6);
        assertThat(IntStream.range(0, 6).map(k -> grid.point(k).polymer().size()))
                .allMatch(size -> size < 80);
        assertThat(Gsc.run("survey", "martini").expect(2).err()).contains("beads, calvados2 or calvados3");
    }
}
