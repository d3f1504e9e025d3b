package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command may replace an input. */
class SparedInputsTest {
    private static final Path HELICES = Gsc.HOME.resolve("conf/two-helices.pdb");

    @TempDir
    Path scratch;

    private static void assertSpared(Path input, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(input);

        assertThat(Gsc.run(command).expect(2).err()).contains("replace the input");
        assertThat(input).hasBinaryContent(before);
    }

    @Test
    void whatARunReadIsSparedByAnyPathAndAfterAMove() throws IOException {
        Path project = Files.createDirectories(scratch.resolve("project"));
        Path structure = Files.copy(
                HELICES, Files.createDirectories(project.resolve("models")).resolve("my.pdb"));
        Path spec = Gsc.write(project.resolve("spec.html"), """
                grid: {model: calvados3, structure_file: models, domains: 4-28, region: 20-34, method: mc, precision: 0.1}
                outputs: [conformations]
                frames: 1""");
        Path out = project.resolve("out");
        Gsc.ok("run", spec, "--out", out);
        Path link = Files.createSymbolicLink(scratch.resolve("link.xyz"), structure);
        Path linkedFolder = Files.createSymbolicLink(scratch.resolve("linked"), structure.getParent());

        for (Path path : List.of(
                structure,
                link,
                linkedFolder.resolve("my.pdb"),
                Path.of("").toAbsolutePath().relativize(structure))) {
            assertSpared(structure, "export", out, "--out", path);
        }
        assertSpared(spec, "report", out, "--out", spec);
        assertSpared(structure, "sql", out, "copy (select 1) to '" + structure + "'");
        assertSpared(
                structure,
                "sql",
                out,
                "insert overwrite directory '" + project + "' using csv select 1",
                "--engine=spark");

        Path namesake = Gsc.write(scratch.resolve("my.pdb"), "an earlier export");
        Gsc.ok("export", out, "--out", namesake);
        assertThat(namesake).content().contains("ATOM");

        Path moved = Files.move(project, scratch.resolve("moved"));
        assertSpared(
                moved.resolve("models/my.pdb"),
                "export",
                moved.resolve("out"),
                "--out",
                moved.resolve("models/my.pdb"));
        Path results = Files.move(moved.resolve("out"), scratch.resolve("results"));
        Files.move(moved, project);
        assertSpared(spec, "report", results, "--out", spec);
    }

    @Test
    void whatACommandItselfReadsIsSpared() throws IOException {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: [5, 6]}");
        Path data = Gsc.write(scratch.resolve("data.svg"), "n,rg2\n5,1\n6,2\n");
        Path fasta = Gsc.write(scratch.resolve("protein.pdf"), ">p\nGSKGSK\n");
        Path query = Gsc.write(scratch.resolve("q.sql"), "copy (select 1) to '" + scratch.resolve("q.sql") + "'");
        Path inScratch = Files.copy(scratch.resolve("spec.yaml"), out.resolve("_work/staging/spec.yaml"));

        assertSpared(data, "plot", out, "--x", "n", "--y", "rg2", "--data", data, "--out", data);
        assertSpared(data, "match", "architecture=ring", "n=5", "--curve", data, "--out", data);
        assertSpared(
                fasta, "match", "model=calvados2", "sequence={fasta: " + fasta + "}", "--curve", data, "--out", fasta);
        assertSpared(query, "sql", out, "--file", query);
        assertSpared(inScratch, "run", inScratch, "--out", out);
        try (Stream<Path> files = Files.list(out.resolve("points"))) {
            Path table = files.findFirst().orElseThrow();
            assertSpared(table, "sql", out, "copy (select 1) to '" + table + "'");
        }
    }

    @Test
    void theStructureOfAnEarlierReleasesResultsIsKnownByItsName() throws IOException {
        Path structure = Files.copy(HELICES, scratch.resolve("two-helices.pdb"));

        assertSpared(
                structure,
                "export",
                "src/test/resources/format-3/results",
                "--where",
                "domains is not null",
                "--out",
                structure);
    }
}
