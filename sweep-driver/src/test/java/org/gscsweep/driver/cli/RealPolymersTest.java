package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealPolymersTest {
    @TempDir
    Path scratch;

    private static JsonNode json(String command) {
        JsonNode printed =
                Gsc.ok((Object[]) (command + " --format json").split(" ", -1)).json();
        return printed.isArray() ? printed.get(0) : printed;
    }

    @Test
    void everyColumnAndTableIsInNanometres() {
        Path out = Gsc.sweep(scratch, """
        grid:
          - {architecture: star, f: 3, n: 12, u0: 1, charge: 0.2, bjerrum: 1, debye: 4, labels: 1-5, forster_radius: 3, method: screened}
          - {architecture: star, f: 3, molar_mass: 1200, bead_mass: 100, bead_length: 2, u0: 1, charge: 0.2, bjerrum: 2, debye: 8, labels: 1-5, forster_radius: 6, method: screened}
        outputs: [profile, rdf, form_factor]""");
        ToDoubleBiFunction<String, String> ratio = (value, table) -> Gsc.number(
                out,
                "select max(" + value + ") filter (bead_length = 2) / max(" + value
                        + ") filter (bead_length is null) from points" + table);

        Map.of(
                        "rg2",
                        4.0,
                        "rh",
                        2.0,
                        "persistence_length",
                        2.0,
                        "energy",
                        1.0,
                        "fret_efficiency",
                        1.0,
                        "theory_error",
                        1.0)
                .forEach((column, factor) ->
                        assertThat(ratio.applyAsDouble(column, "")).as(column).isCloseTo(factor, within(1e-9)));
        assertThat(ratio.applyAsDouble("r2", " join profile using (id)")).isCloseTo(4, within(1e-9));
        assertThat(ratio.applyAsDouble("g", " join rdf using (id)")).isCloseTo(0.125, within(1e-9));
        assertThat(ratio.applyAsDouble("q", " join form_factor using (id)")).isCloseTo(0.5, within(1e-9));
        assertThat(Gsc.number(out, "select max(molar_mass) from points")).isEqualTo(1300);
        assertThat(Gsc.run("plot", out, "--x", "n", "--y", "rg2", "--out", scratch.resolve("p.svg"))
                        .expect(2)
                        .err())
                .contains("nm²", "ℓ²");
        Gsc.ok("report", out);
    }

    // At 25 °C, water's Bjerrum length is 0.714 nm, and the Debye length is 0.304 nm over the root of the molarity.
    @Test
    void saltAndTemperatureSetTheElectrostatics() {
        JsonNode row = json(
                "solve architecture=open n=20 bead_length=0.2 charge=1 temperature=298.15 ionic_strength=0.01 method=screened");

        assertThat(row.get("bjerrum").asDouble()).isCloseTo(0.714, within(0.002));
        assertThat(row.get("debye").asDouble()).isCloseTo(3.04, within(0.01));
        assertThat(row.get("warning").asText()).contains("counterions", "stretched_bonds");
        assertThat(json("solve architecture=open n=20 bead_length=2 charge=0.5 ionic_strength=0.15 method=screened")
                        .get("warning")
                        .isNull())
                .isTrue();
    }

    @Test
    void aMatchFindsTheLengthOfABeadAndTheStiffness() {
        String chain = "architecture=open n=60 method=screened ";
        double length = json("match " + chain + "--vary bead_length --to rg=20")
                .get("bead_length")
                .asDouble();
        double stiffness = json("match " + chain + "bead_length=2 --vary stiffness --to persistence_length=22")
                .get("stiffness")
                .asDouble();

        assertThat(length * json("solve " + chain.strip()).get("rg").asDouble()).isCloseTo(20, within(0.01));
        // The manual's Monte Carlo has 11 ℓ at a stiffness of 5.
        assertThat(stiffness).isCloseTo(5, within(0.4));
    }

    @Test
    void analysesAverageOverTrees() {
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: random, branch_points: 2, n: [30, 60], realisation: {from: 1, to: 40, step: 1}, a: 0}");
        String sixty = " from points where n = 60";

        assertThat(Gsc.number(out, "select rg2 from branching where n = 60"))
                .isCloseTo(Gsc.number(out, "select avg(rg2)" + sixty), within(1e-9));
        assertThat(Gsc.number(out, "select g_error * rg2_open from branching where n = 60") * Math.sqrt(40))
                .isCloseTo(Gsc.number(out, "select stddev(rg2)" + sixty), withinPercentage(1));
        assertThat(Gsc.number(out, "select nu from fits")).isCloseTo(0.5, within(0.05));
        Gsc.ok("plot", out, "--x", "n", "--y", "rg2", "--out", scratch.resolve("p.svg"));
    }

    // An ideal ring has Rg² = (N − 1/N)/4. Mz/Mw is the dispersity for a log-normal sample, and 2 − 1/dispersity for
    // Schulz and Zimm's.
    @Test
    void aSampleHasTheZAverageAndMustLieWithinTheSweep() {
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: ring, a: 0, bead_mass: 100, bead_length: 1, molar_mass: {from: 2000, to: 5000000, count: 8, scale: log}}");
        Path file = Gsc.write(scratch.resolve("gpc.csv"), "log M;dw/dlogM\n4,9;0\n5;1\n5,1;0\n");
        String sample = "sample " + out + " --distribution ";

        assertThat(json(sample + "lognormal --mw 100000 --dispersity 1.5")
                        .get("rg_z")
                        .asDouble())
                .isCloseTo(Math.sqrt(1500 / 4.0), withinPercentage(0.1));
        JsonNode gamma = json(sample + "schulz-zimm --mw 100000 --dispersity 2");
        assertThat(gamma.get("rg_z").asDouble()).isCloseTo(Math.sqrt(1500 / 4.0), withinPercentage(0.1));
        assertThat(gamma.get("mn").asDouble()).isCloseTo(50_000, withinPercentage(0.1));
        assertThat(json(sample + file).get("mw").asDouble()).isCloseTo(100_000, withinPercentage(1e-6));
        assertThat(Gsc.run((Object[]) (sample + "lognormal --mw 2000000 --dispersity 2").split(" ", -1))
                        .expect(2)
                        .err())
                .contains("beyond the sweep");
    }

    @Test
    void viscositiesComeInTheFieldsUnits() {
        Path out = Gsc.sweep(
                scratch,
                "{grid: {architecture: [open, star], f: 4, molar_mass: [1200, 2400], bead_mass: 100, bead_length: 0.5, method: mc, precision: 0.05}, outputs: [hydrodynamics]}");
        String chains = " from points join hydrodynamics using (id) where architecture = 'open'";

        assertThat(Gsc.number(out, "select max(intrinsic_viscosity * molar_mass / viscosity_volume)" + chains))
                .isCloseTo(602.2, within(0.1));
        assertThat(Gsc.number(
                        out, "select mark_houwink_k * pow(2400, mark_houwink_a) from fits where architecture = 'open'"))
                .isCloseTo(
                        Gsc.number(out, "select intrinsic_viscosity" + chains + " and n = 24"), withinPercentage(1e-6));
        assertThat(Gsc.number(out, "select max(g_prime) from branching")).isBetween(0.4, 1.0);
        Gsc.ok("report", out);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Viscosity against molar mass", "g against molar mass");
    }

    // kT/nm is 4.045 pN at 293 K, and 19 springs of an ideal chain of κ = 0.1 give 190 ℓ for kT/ℓ.
    @Test
    void aForceIsSampledAndInPiconewtons() {
        JsonNode row = json("solve architecture=open n=20 kappa=0.1 bead_length=2 force=2.0225");

        assertThat(row.get("solved_by").asText()).isEqualTo("mc");
        assertThat(row.get("extension").asDouble()).isCloseTo(2 * 190, withinPercentage(3));
    }

    @Test
    void seedsOfOneTreeAreNotDrawnAsMoreTrees() {
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: random, branch_points: 2, n: [20, 30], realisation: [1, 2, 3], seed: [1, 2, 3], method: auto, accuracy: 0.5}");
        Path ofOne = scratch.resolve("one.svg");
        Path ofAll = scratch.resolve("all.svg");

        Gsc.ok("plot", out, "--x", "n", "--y", "rg2", "--where", "seed = 1", "--out", ofOne);
        Gsc.ok("plot", out, "--x", "n", "--y", "rg2", "--out", ofAll);

        assertThat(ofAll).hasSameTextualContentAs(ofOne);
    }

    @Test
    void aForceTakesAPrecision() {
        JsonNode row = json("solve architecture=open n=20 force=1 precision=0.004");

        assertThat(row.get("rg2_error").asDouble() / row.get("rg2").asDouble()).isLessThanOrEqualTo(0.004);
    }

    @Test
    void aFolderOfGraphsIsAnAxis() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("graphs"));
        Gsc.write(folder.resolve("chain.txt"), "0 1\n1 2\n2 3\n");
        Gsc.write(folder.resolve("star.txt"), "0 1\n0 2\n0 3\n");

        assertThat(Gsc.number(
                        Gsc.sweep(scratch, "grid: {architecture: custom, topology: graphs}"),
                        "select count(distinct rg2) from points"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        architecture=open n=10 force=1 method=screened | needs `method: auto` or `mc`
        architecture=open n=10 force=1 partner=self | takes no `partner`
        architecture=open molar_mass=1000 | needs `bead_mass`
        architecture=open molar_mass=300 bead_mass=1000 | both in g/mol
        architecture=open n=10 ionic_strength=0.1 | give a `bead_length`
        architecture=open n=10 bead_length=1 ionic_strength=0.1 debye=2 | the one pair or the other
        architecture=random n=10 branch_points=4 | at least 13
        """)
    void aRefusalNamesItsCause(String arguments, String cause) {
        assertThat(Gsc.run((Object[]) ("solve " + arguments).split(" ", -1))
                        .expect(2)
                        .err())
                .contains(cause);
    }
}
