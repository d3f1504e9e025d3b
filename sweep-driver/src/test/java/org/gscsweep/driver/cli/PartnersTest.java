package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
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
            architecture=open n=10 partner=self method=gsc | takes no `partner`; use auto or mc
            model=calvados2 sequence=GSG partner=KEK method=screened | takes no `partner`
            architecture=open n=10 method=mc partner=HHP | need a `sequence` for the first
            architecture=open n=10 method=mc partner=self charge=1 bjerrum=1 | diverges; set `debye`
            model=calvados3 sequence=KKK partner=self ionic_strength=0 | diverges
            model=calvados2 sequence=GSKGSK labels=1-partner:2 | needs a `partner`
            model=calvados3 sequence=GSKGSK partner=EEGEE labels=1-9 | as in 5-partner:20
            model=calvados2 sequence=GSKGSK partner=../conf/two-helices.pdb | is for `model: calvados3`
            model=calvados3 sequence=GSKGSK partner={"chain":"B"} | needs a `structure_file`
            """)
    void aRefusalNamesItsCause(String arguments, String cause) {
        assertThat(Gsc.run((Object[]) ("solve " + arguments).split(" ", -1))
                        .expect(2)
                        .err())
                .contains(cause);
    }

    @Test
    void aComplexHasBothChainsAndItsLabelsMayBeOnEither() throws IOException {
        Path out = Gsc.sweep(scratch, """
        grid: {model: calvados2, sequence: EEEEEEGSGSGS, partner: GSGSGSGSKKKKKK, labels: [1-partner:14, 12-partner:1], forster_radius: 2}
        outputs: [complex, conformations, condensation]
        frames: 20""");
        String efficiency =
                "select c.fret_efficiency from points p join complex c using (id) where p.fret_efficiency = c.fret_efficiency and labels = ";
        Path file = scratch.resolve("pair.pdb");

        Gsc.ok("export", out, "--where", "labels = '1-partner:14'", "--out", file);

        assertThat(Gsc.number(out, efficiency + "'1-partner:14'"))
                .isGreaterThan(0.1 + Gsc.number(out, efficiency + "'12-partner:1'"));
        assertThat(Gsc.number(out, "select count(*) from conformations where chain = 1 and k = 13"))
                .isEqualTo(40);
        assertThat(Gsc.number(out, """
        select max(nearest) from (select min(sqrt(pow(a.x - b.x, 2) + pow(a.y - b.y, 2) + pow(a.z - b.z, 2))) as nearest
        from conformations a join conformations b using (id, frame) where a.chain < b.chain group by id, frame)""")).isLessThan(1.5 * 0.64);
        assertThat(Gsc.sql(out, "select distinct mixing, c_dilute from condensation"))
                .hasToString("[{\"mixing\":\"mix\",\"c_dilute\":null}]");
        assertThat(Files.readString(file))
                .contains("SER A  12", "LYS B  14", "CONECT   13   14\n")
                .doesNotContain("CONECT   12   11   13");
    }

    @Test
    void aLearntPairIsItsMirrorImageAndSaysHowTightlyItBinds() {
        String acid = "EEGSDAEPSG".repeat(3);
        String base = "KKGSRAKPSG".repeat(3);
        BiFunction<String, String, JsonNode> solved = (one, other) -> Gsc.ok(
                        "solve", "model=calvados2", "sequence=" + one, "partner=" + other, "--format=json")
                .json();
        JsonNode pair = solved.apply(acid, base);

        assertThat(pair.get("solved_by").asText()).isEqualTo("learnt");
        assertThat(pair.get("accuracy").asDouble()).isEqualTo(0.3);
        assertThat(pair.get("second_virial")).isEqualTo(solved.apply(base, acid).get("second_virial"));
        // The independent sampler has B₂ = −3674 nm³.
        assertThat(pair.get("dissociation_constant").asDouble())
                .isCloseTo(
                        2.24e-4,
                        within(3 * pair.get("dissociation_constant_error").asDouble()));
        assertThat(solved.apply(acid, "self").get("dissociation_constant").isNull())
                .isTrue();
    }

    @Test
    void aStructureIsThePartnerOfASequenceAsTheSequenceIsOfIt() {
        String file = "../conf/two-helices.pdb";
        JsonNode pair = Gsc.ok(
                        "solve",
                        "model=calvados3",
                        "sequence=E8",
                        "partner={structure_file: " + file + ", domains: '4-28,45-69'}",
                        "--format=json")
                .json();
        JsonNode mirror = Gsc.ok(
                        "solve",
                        "model=calvados3",
                        "structure_file=" + file,
                        "domains=4-28,45-69",
                        "partner=E8",
                        "--format=json")
                .json();

        assertThat(pair.get("partner_domains")).isEqualTo(mirror.get("domains"));
        assertThat(pair.get("solved_by").asText()).isEqualTo("mc");
        assertThat(pair.get("second_virial").asDouble())
                .isCloseTo(
                        mirror.get("second_virial").asDouble(),
                        within(3.5
                                * Math.hypot(
                                        pair.get("second_virial_error").asDouble(),
                                        mirror.get("second_virial_error").asDouble())));
    }

    @Test
    void aSecondChainOfTheFileIsAPartnerWhereverItLies() throws IOException {
        List<String> atoms = Files.readAllLines(Gsc.HOME.resolve("conf/two-helices.pdb")).stream()
                .filter(line -> line.startsWith("ATOM"))
                .toList();
        Stream<String> moved = atoms.stream()
                .map(line -> line.substring(0, 21) + "B" + line.substring(22, 30)
                        + String.format(Locale.ROOT, "%8.3f", Double.parseDouble(line.substring(30, 38)) + 80)
                        + line.substring(38));
        Path file = Files.write(
                scratch.resolve("dimer.pdb"),
                Stream.concat(atoms.stream(), moved).toList());

        Path out = Gsc.sweep(scratch, """
                grid: {model: calvados3, structure_file: %s, chain: A, domains: "4-28,45-69", partner: [self, {chain: B, domains: "4-28,45-69"}]}
                """.formatted(file.getFileName()));

        assertThat(Gsc.number(out, "select count(*) from points where status = 'converged'"))
                .isEqualTo(2);
        assertThat(Gsc.number(out, "select max(second_virial) - min(second_virial) from points"))
                .isLessThan(3.5 * Gsc.number(out, "select sqrt(sum(second_virial_error ^ 2)) from points"));
    }

    @Test
    void aFailureNamesItsPartnerAndACheckSamplesTheCoefficient() {
        Gsc.write(scratch.resolve("p.fasta"), ">good\nGSGSKKGSGS\n>odd\nGSXGSGS\n");
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"),
                "grid: {model: calvados2, sequence: EEGSGSGSEE, partner: {fasta: p.fasta}}\ncheck: 1");

        assertThat(Gsc.run("run", spec, "--out", scratch.resolve("out"))
                        .expect(3)
                        .err())
                .contains("the partner `odd`", "second_virial of ", "The check passed");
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
                  - {architecture: open, n: 50, u0: [1, 1.3, 1.7], partner: self, method: mc, precision: 0.1}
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
