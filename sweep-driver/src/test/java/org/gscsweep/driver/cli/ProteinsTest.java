package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProteinsTest {
    private static final String HISTATIN = "DSHAKRHHGYKRKFHEKHHSHRGY";

    @TempDir
    Path scratch;

    private static Gsc solve(String arguments) {
        return Gsc.run((Object[]) ("solve model=calvados2 --format json " + arguments).split(" ", -1));
    }

    @Test
    void aSequenceAloneIsEnough() {
        JsonNode row = solve("sequence=" + HISTATIN).expect(0).json();

        assertThat(row.get("method").asText() + row.get("calibration").asText()).isEqualTo("autocalvados2-5+learnt-1");
        // The independent sampler in C gives 1.34 nm.
        assertThat(row.get("rg").asDouble()).isCloseTo(1.34, within(0.03));
        assertThat(row.get("net_charge").asDouble()).isCloseTo(5 + 7 / 11.0, within(1e-12));
        assertThat(row.get("u0").isNull() && row.get("de_du0").isNull()).isTrue();
        assertThat(Gsc.ok("solve", "model=calvados2", "sequence=" + HISTATIN).out())
                .containsPattern("(?m)^rg +1.3\\d+ ± 0.0\\d+ nm$");
    }

    @Test
    void theChargeMeasuresAreThoseOfTheirDefinitions() {
        JsonNode row = solve("sequence=KGEE termini=none").expect(0).json();

        assertThat(row.get("charged_fraction").asDouble()).isEqualTo(0.75);
        assertThat(row.get("scd").asDouble()).isCloseTo((1 - Math.sqrt(2) - Math.sqrt(3)) / 4, within(1e-12));
    }

    @Test
    void aMutantIsItsSequenceInAnySpelling() {
        JsonNode mutant = solve("sequence=" + HISTATIN + " mutations=y10f+S2B+A4A")
                .expect(0)
                .json();

        assertThat(mutant.get("mutations").asText()).isEqualTo("S2B+Y10F");
        assertThat(mutant.get("rg"))
                .isEqualTo(solve("sequence=DBHAKRHHGFKRKFHEKHHSHRGY").json().get("rg"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sequence=AGK u0=1|use `stickiness_scale` or `temperature`",
                "sequence=AGK debye=1|use `ionic_strength`",
                "sequence=AGK a=1|`a` is for `model: beads`",
                "sequence=AGK method=gsc|use screened, mc or auto",
                "sequence=AGK architecture=ring|a protein is an open chain",
                "sequence=AGK temperature=25|at least 200",
                "sequence=AGK ionic_strength=150|at most 6",
                "sequence=AGK mutations=K2A|which has G at position 2",
                "sequence=AGK mutations=K4A|which has 3 residues",
                "sequence=AGK mutations=K3X|`X`, which is no residue",
                "sequence=AGK mutations=K3A+K3G|changes position 3 twice",
                "sequence=AGK mixing=arithmetic|use `residues`",
                "ph=7|a protein needs a `sequence`"
            })
    void whatDoesNotFitTheModelIsRefused(String arguments, String message) {
        assertThat(solve(arguments).expect(2).err()).contains(message);
    }

    @Test
    void aProteinsParameterIsRefusedForBeads() {
        assertThat(Gsc.run("solve", "architecture=open", "n=5", "ionic_strength=0.1")
                        .expect(2)
                        .err())
                .contains("use `debye`");
    }

    @Test
    void residuesComeFromAFileInCalvadosLayout() {
        Path file = Gsc.write(scratch.resolve("residues.csv"), """
                three,one,MW,lambdas,sigmas,q,bondlength
                GLY,G,57.05,0.705884373367,0.45,0,0.38
                XAA,X,163.18,0.977461144934,0.646,0,0.38
                RBC,r,126.3,1.18,0.9,-1,0.5
                """);
        JsonNode added = solve("sequence=GXGSXGK method=screened residues=" + file)
                .expect(0)
                .json();

        assertThat(added.get("chemistry").asText()).isEqualTo("X(XAA,163.18,0.977461144934,0.646,0)");
        assertThat(added.get("rg").asDouble())
                .isCloseTo(
                        solve("sequence=GYGSYGK method=screened")
                                .json()
                                .get("rg")
                                .asDouble(),
                        within(1e-9));
        assertThat(solve("sequence=GGSK residues=" + file).json().get("id"))
                .isEqualTo(solve("sequence=GGSK").json().get("id"));
        assertThat(solve("sequence=GGrrK residues=" + file).expect(2).err()).contains("RNA, which this model lacks");
    }

    // The independent sampler in C gives 1.438 nm, and 1.562 for bonds of 0.38 nm.
    @Test
    void aFilesBondLengthIsUsedAndIsInTheId() {
        Path file = Gsc.write(
                scratch.resolve("peg.csv"),
                "one,three,MW,lambdas,sigmas,q,bondlength\nJ,PEG,44.05,0.2,0.4,0,0.33\nG,GLY,57.05,0.705884373367,0.45,0,0.4\n");

        JsonNode peg = solve("sequence=J40 termini=none method=mc residues=" + file)
                .expect(0)
                .json();

        assertThat(peg.get("rg").asDouble()).isCloseTo(1.438, within(0.025));
        assertThat(peg.get("chemistry").asText()).isEqualTo("J(PEG,44.05,0.2,0.4,0,bond=0.33)");
        assertThat(solve("sequence=GGSK residues=" + file)
                        .json()
                        .get("chemistry")
                        .asText())
                .endsWith(",bond=0.4)");
        Gsc.write(file, "one,MW,lambdas,sigmas,q,bondlength\nJ,44.05,0.2,0.4,0,3.3\n");
        assertThat(solve("sequence=J40 residues=" + file).expect(2).err())
                .contains("`bondlength`, in nm, must be at most 1.5");
    }

    // The independent sampler in C gives 1.334 nm.
    @Test
    void theTwoModelsShareASweepAndNoFigure() throws IOException {
        Path out = Gsc.sweep(
                scratch,
                "{grid: {model: [calvados2, CALVADOS 3], sequence: " + HISTATIN
                        + ", ionic_strength: [0.02, 0.15, 0.5], method: [screened, mc]}, outputs: conformations, frames: 1}");
        Gsc.ok("report", out);

        assertThat(Gsc.sql(out, "select rg from points where model = 'calvados3' and ionic_strength = 0.15"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("rg").asDouble()).isCloseTo(1.334, within(0.03)));
        assertThat(
                        Gsc.sql(
                                out,
                                "select distinct model, round(stickiness, 4) as s from structure join points using (id) where name = 'ALA' order by 1"))
                .map(row -> row.get("s").asDouble())
                .containsExactly(0.2743, 0.3377);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("\"Size against ionic strength, calvados2\"", "\"Size against ionic strength, calvados3\"");
    }

    @Test
    void anOddRecordFailsAloneAndTheRestAreReported() throws IOException {
        Gsc.write(
                scratch.resolve("p.fasta"),
                ">sp|P15516|HIS3_HUMAN Histatin-3 OS=Homo sapiens\n" + HISTATIN + "*\n>selenium\nMKUA\n>long\n"
                        + "GS".repeat(60_000) + "\n>gap\nMK-A\n>phospho\nGSRBRSGKEEPQ\n>another\nMKAAGEPSSEKDEK\n");
        Path out = scratch.resolve("out");
        Gsc run = Gsc.run("run", Gsc.write(scratch.resolve("s.yaml"), """
                grid:
                  - {model: calvados2, sequence: {fasta: p.fasta}, ionic_strength: [0.02, 0.15, 0.5]}
                  - {model: calvados2, sequence: MKAAGEPSSEKDEK, mutations: {scan: A}}
                  - {architecture: ring, n: [10, 20]}
                outputs: [distances]
                """), "--out", out)
                .expect(3);

        assertThat(run.err()).contains("B is read as phosphoserine");
        assertThat(Gsc.sql(
                        out, "select distinct sequence_name, message from points where status = 'failed' order by 1"))
                .extracting(row -> row.get("message").asText())
                .containsExactly(
                        "the model has no residue `-`, which is at position 3",
                        "a protein may have at most 10,000 monomers, but this has 120,000",
                        "the model has no residue `U`, which is at position 3");
        assertThat(Gsc.number(out, "select count(*) from points where status = 'converged'"))
                .isEqualTo(9 + 12 + 2);
        assertThat(Gsc.run("plot", out, "--x", "monomers", "--y", "rg", "--out", scratch.resolve("f.svg"))
                        .expect(2)
                        .err())
                .contains("nm", "ℓ");
        Gsc.ok("report", out);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains(
                        "\"Rg against length\"",
                        "\"Mutation scan\"",
                        "\"Size against ionic strength\"",
                        "\"Rg (nm)\"",
                        "\"\\u2039Rg²\\u203a (ℓ²)\"",
                        "\"residue i\"");
    }

    @Test
    void aListedProteinKeepsTheNameOfEachRow() {
        Gsc.write(
                scratch.resolve("list.csv"),
                "sequence_name,sequence,ionic_strength,x-measured\nlow,GSKEEKG,0.05,1.2\nhigh,GSKEEKG,0.5,1.1\n");
        Path out = Gsc.sweep(scratch, "grid: {model: calvados2, points: list.csv}");

        assertThat(Gsc.sql(out, "select sequence_name from points order by ionic_strength"))
                .extracting(row -> row.get("sequence_name").asText())
                .containsExactly("low", "high");
    }
}
