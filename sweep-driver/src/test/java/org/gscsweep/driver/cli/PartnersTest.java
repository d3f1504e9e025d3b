package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PartnersTest {
    @TempDir
    Path scratch;

    @Test
    void itAgreesWithAnIndependentSampler() throws IOException {
        Path list = Path.of("src/test/resources/reference/virials.csv").toAbsolutePath();
        List<String[]> rows = Files.readAllLines(list).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();

        assertThat(rows.subList(1, rows.size())).hasSize(10).allSatisfy(cells -> {
            JsonNode found = Gsc.ok(Stream.concat(
                                    Stream.of("solve", "method=mc", "precision=0.2", "--format=json"),
                                    IntStream.range(0, cells.length - 2)
                                            .filter(k -> !cells[k].isEmpty())
                                            .mapToObj(k -> rows.get(0)[k] + "=" + cells[k]))
                            .toArray())
                    .json();
            assertThat(found.get("second_virial").asDouble())
                    .isCloseTo(
                            Double.parseDouble(cells[cells.length - 2]),
                            within(3.5
                                    * Math.hypot(
                                            found.get("second_virial_error").asDouble(),
                                            Double.parseDouble(cells[cells.length - 1]))));
        });
    }

    @Test
    void autoTakesAPrecisionWhereItCanOnlySample() {
        Gsc pair = Gsc.ok(
                "solve", "architecture=open", "n=6", "method=auto", "partner=self", "precision=0.1", "--format=json");
        Gsc alone = Gsc.ok("solve", "architecture=open", "n=6", "method=auto", "precision=0.1", "--format=json");

        assertThat(pair.json().get("accuracy").asDouble()).isEqualTo(0.2);
        assertThat(pair.err()).doesNotContain("ignored");
        assertThat(alone.json().get("accuracy").asDouble()).isEqualTo(0.03);
        assertThat(alone.err()).contains("ignored; `auto` samples to half of `accuracy`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            architecture=open n=10 partner=self | takes no `partner`; use auto or mc
            model=calvados2 sequence=GSG partner=KEK method=screened | takes no `partner`
            architecture=open n=10 method=mc partner=HHP | need a `sequence` for the first
            architecture=open n=10 method=mc partner=self charge=1 bjerrum=1 | diverges; set `debye`
            model=calvados3 sequence=KKK partner=self ionic_strength=0 | diverges
            architecture=open n=10 method=mc partner=self labels=1-10 | FRET of the lone chain
            model=calvados3 sequence=GSKGSK partner=EEGEE labels=1-6 | FRET of the lone chain
            """)
    void aRefusalNamesItsCause(String arguments, String cause) {
        assertThat(Gsc.run((Object[]) ("solve " + arguments).split(" ", -1))
                        .expect(2)
                        .err())
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"run, conformations", "run, condensation", "plan, conformations"})
    void aTableThatWouldPassForThePairsIsRefused(String command, String table) {
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"),
                "grid: {model: calvados3, sequence: GSKGSKGSKGSK, partner: [none, self]}\noutputs: [" + table + "]");

        assertThat(Gsc.run(command, spec, "--out", scratch.resolve("out"))
                        .expect(2)
                        .err())
                .contains("`" + table + "` would describe the lone chain");
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @Test
    void twoFilesGiveAMatrixAndItsContacts() {
        Gsc.write(scratch.resolve("p.fasta"), ">acid\nEEEEGSGSGSGS\n>base\nGSGSGSKKKK\n");
        Path out = Gsc.sweep(
                scratch,
                "grid: {model: calvados3, sequence: {fasta: p.fasta}, partner: {fasta: p.fasta}, termini: none, accuracy: 0.2}\noutputs: [contacts]");
        String mixed = " from points join contacts using (id) where sequence_name = 'acid' and partner_name = 'base'";

        assertThat(Gsc.sql(out, "select sign(second_virial) as s from points order by sequence_name, partner_name")
                        .toString())
                .isEqualTo("[{\"s\":1}, {\"s\":-1}, {\"s\":-1}, {\"s\":1}]");
        assertThat(Gsc.number(out, "select count(*)" + mixed)).isEqualTo(120);
        assertThat(Gsc.number(
                        out,
                        "select avg(probability) filter (i < 4 and j > 5) / avg(probability) filter (i > 7 and j < 4)"
                                + mixed))
                .isGreaterThan(2);
        Gsc.ok("report", out);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Contacts between the two", "Second virial coefficients");
        String strongest = " from points order by second_virial limit 1";
        assertThat(out.resolve("report.html"))
                .content()
                .as("the bar of B₂ is labelled with B₂, and not with its length")
                .containsIgnoringWhitespaces("\"texts\":[\""
                        + NumberText.withError(
                                Gsc.number(out, "select second_virial" + strongest),
                                Gsc.number(out, "select second_virial_error" + strongest)));
    }

    @Test
    void beadsOfTwoKindsUseTheirPairsFactor() {
        ToDoubleFunction<String> virial = pairs -> Gsc.ok(
                        "solve",
                        "architecture=open",
                        "sequence=A4",
                        "partner=B6",
                        "u0=2",
                        "method=mc",
                        "precision=0.1",
                        "monomers={A: {stickiness: 0}, B: {stickiness: 0}}",
                        "pairs=" + pairs,
                        "--format=json")
                .json()
                .get("second_virial")
                .asDouble();

        assertThat(virial.applyAsDouble("{A-B: 0}")).isPositive();
        assertThat(virial.applyAsDouble("{A-B: 1.5}")).isNegative();
    }

    @Test
    void theZeroLiesBetweenTheReferencesSigns() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: open, n: 50, u0: [1, 1.3, 1.7], partner: self, method: mc, precision: 0.2}
                  - {model: calvados2, sequence: EEGSYGYSEG, ionic_strength: [0.02, 0.1, 0.5, 2], partner: self, method: mc, precision: 0.1}""");

        // The reference has 193 at u0 = 1.4, and −363 at 1.6.
        assertThat(Gsc.number(out, "select theta_u0 from transitions where kind = 'virial' and axis = 'u0'"))
                .isCloseTo(1.475, within(0.04));
        assertThat(
                        Gsc.number(
                                out,
                                "select count(*) from transitions where axis = 'ionic_strength' and ionic_strength is null and theta_u0 is null"))
                .isOne();
    }
}
