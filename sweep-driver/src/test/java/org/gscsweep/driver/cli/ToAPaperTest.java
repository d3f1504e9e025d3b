package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Analyses as tables, figures and exported conformations, over one small study. */
class ToAPaperTest {
    @TempDir
    static Path scratch;

    private static Path out;

    @BeforeAll
    static void runTheStudy() {
        Gsc.write(scratch.resolve("tadpole.txt"), "0 1\n1 2\n2 0\n2 3\n");
        out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: star, f: [3, 4, 7], n: 24, a: 0, kappa: [1, 2]}
                  - {architecture: open, sequence: [H8P8, H4P4, H16P16]}
                  - {architecture: open, n: 9, charge: 1, bjerrum: 1, debye: [1, 2, 4, unscreened]}
                  - {architecture: custom, topology: tadpole.txt, method: [screened, mc]}
                  - {model: calvados2, sequence: DSHAKRHHGYKRKF, method: mc, precision: 0.02}
                monomers: {H: {}, P: {stickiness: 0}}
                outputs: [conformations]
                frames: 3
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "spark"})
    void analysesAreTablesOnBothEngines(String engine) {
        JsonNode row = Gsc.ok(
                        "sql",
                        out,
                        "select (select max(g) from branching where f = 4) as g, (select sum(points) from fits where sequence is not null) as blocks,"
                                + " (select count(*) from transitions) as scans, (select max(method) from deviations) as theory",
                        "--engine",
                        engine,
                        "--format",
                        "json")
                .rows()
                .get(0);

        // An ideal star of 4 arms of 6 has Σ|path| = 4·56 + 6·252 over its pairs, and a chain of 25 has 2,600.
        assertThat(row.get("g").asDouble()).isCloseTo((4 * 56 + 6 * 252) / 2600.0, within(1e-7));
        assertThat(List.of(row.get("blocks").asInt(), row.get("scans").asInt())).containsExactly(3, 0);
        assertThat(row.get("theory").asText()).isEqualTo("screened");
    }

    @Test
    void whereChoosesThePointsOfAnAnalysis() {
        assertThat(Gsc.ok("branching", out, "--where", "f = 3 -- and a comment", "--format", "json")
                        .rows())
                .hasSize(2)
                .allMatch(row -> row.get("f").asInt() == 3);
        assertThat(Gsc.run("fit", out, "--where", "f = 99").expect(2).err()).contains("no point has");
    }

    private static Gsc plot(String file, String... options) {
        return Gsc.run(Stream.concat(Stream.of("plot", out, "--out", scratch.resolve(file)), Stream.of(options))
                .toArray());
    }

    @Test
    void aPlotIsWrittenInEachFormat() throws IOException {
        for (String file : List.of("g.svg", "g.png", "g.pdf")) {
            plot(file, "--from", "branching", "--x", "f", "--y", "rg2", "--by", "kappa", "--y-scale", "log")
                    .expect(0);
        }
        plot("names.svg", "--x", "sequence", "--y", "rg", "--where", "chemistry is not null")
                .expect(0);

        assertThat(Files.readString(scratch.resolve("g.svg"))).contains("‹Rg²› (ℓ²) against f: κ = 1; κ = 2");
        assertThat(Files.readString(scratch.resolve("g.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF");
        BufferedImage image = ImageIO.read(scratch.resolve("g.png").toFile());
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .contains(0xff0072b2, 0xffd55e00);
    }

    @Test
    void rowsThatDifferInAnUnnamedParameterAreNotJoined() {
        assertThat(plot("no.svg", "--x", "f", "--y", "rg2").expect(2).err())
                .contains("also differ in kappa,", "--by kappa");
        assertThat(plot("no.svg", "--x", "f", "--y", "rgg").expect(2).err()).contains("did you mean `rg");
        assertThat(scratch.resolve("no.svg")).doesNotExist();
    }

    private static List<String> export(String where, String file) throws IOException {
        Gsc.ok("export", out, "--where", where, "--out", scratch.resolve(file));
        return Files.readAllLines(scratch.resolve(file));
    }

    @Test
    void aProteinIsExportedInAngstromsWithItsNamesAndBonds() throws IOException {
        List<String> pdb = export("model = 'calvados2'", "p.pdb");
        List<String> atoms =
                pdb.stream().filter(line -> line.startsWith("ATOM")).toList();
        double squaredBond = IntStream.of(30, 38, 46)
                .mapToDouble(at -> Math.pow(
                        Double.parseDouble(atoms.get(0).substring(at, at + 8))
                                - Double.parseDouble(atoms.get(1).substring(at, at + 8)),
                        2))
                .sum();

        assertThat(atoms).hasSize(3 * 14);
        assertThat(atoms.get(2).substring(12, 26)).isEqualTo(" CA  HIS A   3");
        assertThat(Math.sqrt(squaredBond)).isCloseTo(3.8, within(0.7));
        assertThat(pdb).contains("CONECT    2    1    3", "MODEL        3").allMatch(line -> line.length() <= 80);
        assertThat(Gsc.run("export", out, "--where", "f = 3", "--out", scratch.resolve("x.xyz"))
                        .expect(2)
                        .err())
                .contains("2 points, which differ in kappa");
    }

    @Test
    void aCustomGraphComesBackFromItsLammpsFileAndDrawsSayWhatTheyAre() throws IOException {
        export("architecture = 'custom' and method = 'mc'", "t.data");

        assertThat(Gsc.ok(
                                "solve",
                                "architecture=custom",
                                "method=screened",
                                "topology=" + scratch.resolve("t.data"),
                                "--format",
                                "json")
                        .json()
                        .get("id"))
                .isEqualTo(Gsc.sql(out, "select id from points where method = 'screened'")
                        .get(0)
                        .get("id"));
        assertThat(export("method = 'screened'", "t.xyz"))
                .hasSize(3 * 6)
                .element(1)
                .asString()
                .contains("overlap");
    }

    @Test
    void theReportHasTheFiguresOfStarsSaltAndBlocks() throws IOException {
        Gsc.ok("report", out, "--where", "model = 'beads'");

        assertThat(Files.readString(out.resolve("report.html")))
                .contains("\"g against f\"", "Dashed lines are the unscreened sizes", "\"One conformation\"")
                .doesNotContain("(nm)");
    }
}
