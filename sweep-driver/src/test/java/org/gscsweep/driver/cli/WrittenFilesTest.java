package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gscsweep.driver.analysis.export.Conformations;
import org.gscsweep.driver.analysis.export.StructureFile;
import org.gscsweep.driver.figures.image.FigureFile;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.OutputFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class WrittenFilesTest {
    private static final List<String> NAMES = Stream.concat(
                    Stream.of("<b>&\"x\"", "α-syn", "蛋白", "a\uFFFEb"),
                    IntStream.range(0, 18).mapToObj(k -> "protein_" + k))
            .toList();

    @TempDir
    static Path scratch;

    private static Path out;

    @BeforeAll
    static void solveSomeProteins() {
        Gsc.write(
                scratch.resolve("p.fasta"),
                IntStream.range(0, NAMES.size())
                        .mapToObj(k -> ">" + NAMES.get(k) + "\nGSKKE" + "S".repeat(k) + "\n")
                        .collect(Collectors.joining()));
        out = Gsc.sweep(scratch, "grid: {model: calvados2, sequence: {fasta: p.fasta}}");
    }

    private static Path plot(String file) {
        Gsc.ok("plot", out, "--x", "sequence_name", "--y", "rg", "--out", scratch.resolve(file));
        return scratch.resolve(file);
    }

    @Test
    void anSvgIsValidAndHasEveryNameAsText() throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(plot("a.svg").toFile())
                .getElementsByTagName("text");

        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(k -> texts.item(k).getTextContent()))
                .contains("Rg (nm)")
                .containsAll(
                        NAMES.stream().map(name -> name.replace('\uFFFE', ' ')).toList());
    }

    @Test
    void aPdfsTextCanBeRead() throws IOException {
        try (PDDocument document = Loader.loadPDF(plot("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(document).replaceAll("\\s", ""))
                    .contains("Rg(nm)", "α-syn", "protein_17");
        }
    }

    @Test
    void aPngIs86MillimetresWide() throws IOException {
        byte[] bytes = Files.readAllBytes(plot("a.png"));
        String chunks = new String(bytes, StandardCharsets.ISO_8859_1);
        ByteBuffer numbers = ByteBuffer.wrap(bytes);

        assertThat(1000.0 * numbers.getInt(chunks.indexOf("IHDR") + 4) / numbers.getInt(chunks.indexOf("pHYs") + 4))
                .isCloseTo(86, within(0.2));
    }

    @Test
    void noDataFileOrTableIsWrittenOver() throws IOException {
        Path link = Files.createSymbolicLink(scratch.resolve("link"), out.resolve("points"));

        assertThat(Gsc.run("report", out, "--out", scratch.resolve("p.fasta"))
                        .expect(2)
                        .err())
                .contains("must end in .html");
        assertThat(scratch.resolve("p.fasta")).content().startsWith(">");
        for (Path folder : List.of(out.resolve("points"), out.resolve("profile/new"), link)) {
            assertThat(Gsc.run("report", out, "--out", folder.resolve("r.html"))
                            .expect(2)
                            .err())
                    .contains("results' own folder");
        }
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path old = Gsc.write(folder.resolve("a.svg"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), old);
        OutputFile<FigureFile.Kind> file =
                OutputFile.named(link.toString(), FigureFile.Kind.values(), Inputs.of(List.of()));

        assertThatThrownBy(() -> file.write(stream -> {
                    stream.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("link.svg", "No space left");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.svg", "link.svg");

        file.write(stream -> stream.write('n'));
        assertThat(old).hasContent("n");
        assertThat(link).isSymbolicLink();
    }

    @Test
    void aPdbFileNumbersNoResidueTwice() throws IOException {
        int n = 20_005;
        Conformations chain = new Conformations(
                IntStream.range(0, n)
                        .mapToObj(k -> new Conformations.Bead(k / 15_000, k % 15_000, "M", 1, 1, 0, 1, List.of()))
                        .toList(),
                action -> action.accept(new double[n][3]),
                Models.BEADS,
                "",
                true,
                Optional.empty(),
                Optional.empty());
        List<String> lines = new ArrayList<>();
        StructureFile.PDB.write(chain, lines::add);

        assertThat(lines.stream()
                        .filter(line -> line.startsWith("ATOM"))
                        .map(line -> line.substring(21, 26))
                        .distinct()
                        .count())
                .isEqualTo(n);
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0", "No space left on device, 1"})
    void aQueryStopsWhenItsOutputIsLost(String cause, int code) {
        int[] writes = {0};
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                writes[0]++;
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        // The last row is a fault, which a query that went on would meet.
        String query = "select case when range < 20000000 then range else error('went on') end from range(20000001)";

        assertThat(Main.execute(closed, err, 0, "sql", out.toString(), query, "--format", "csv"))
                .isEqualTo(code);
        assertThat(writes[0]).isOne();
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo(code == 0 ? "" : "gsc: the output could not be written in full: " + cause + "\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeIsWrittenToAndNotReplaced(@TempDir Path folder) throws Exception {
        Path pipe = folder.resolve("a.svg");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        // Opened both ways, so that neither end waits for the other.
        try (RandomAccessFile reader = new RandomAccessFile(pipe.toFile(), "rw")) {
            OutputFile.named(pipe.toString(), FigureFile.Kind.values(), Inputs.of(List.of()))
                    .write(stream -> stream.write('n'));

            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.read()).isEqualTo('n');
        }
    }
}
