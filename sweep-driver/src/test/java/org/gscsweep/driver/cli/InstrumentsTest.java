package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentsTest {
    private static final String LINKER = "GSGSCSGGYGSERGGGYGSERGGEKEKGSQRSGCTLGPR";

    @TempDir
    Path scratch;

    private static JsonNode solve(String arguments) {
        return Gsc.ok((Object[]) ("solve " + arguments + " --format json").split(" ", -1))
                .json();
    }

    @Test
    void thePapersTheoryHasAGaussiansEfficiency() {
        JsonNode row = solve("architecture=open n=30 labels=1-30 forster_radius=9");
        double variance = row.get("re2").asDouble() / 3;
        double exact = 0;
        for (double r = 0.005; r < 100; r += 0.01) {
            exact += 0.01
                    * Math.sqrt(2 / Math.PI)
                    * r
                    * r
                    * Math.exp(-r * r / (2 * variance))
                    / Math.pow(variance, 1.5)
                    / (1 + Math.pow(r / 9, 6));
        }

        assertThat(row.get("fret_efficiency").asDouble()).isCloseTo(exact, within(1e-5));
    }

    @Test
    void theScreenedEfficiencyIsTheSamplersAndCanBeMatched() {
        String point = "model=calvados2 sequence=" + LINKER + " labels=34-5 forster_radius=3.5 dye_length=9";
        double efficiency = solve(point + " stickiness_scale=0.8 method=screened")
                .get("fret_efficiency")
                .asDouble();

        assertThat(solve(point + " stickiness_scale=0.8 method=mc")
                        .get("fret_efficiency")
                        .asDouble())
                .isCloseTo(efficiency, within(0.025));
        JsonNode found = Gsc.ok((Object[]) ("match " + point + " method=screened --vary stickiness_scale --to fret="
                                + efficiency + " --format json")
                        .split(" ", -1))
                .json();
        assertThat(found.get("stickiness_scale").asDouble()).isCloseTo(0.8, within(1e-4));
        assertThat(found.get("high").asDouble()).isGreaterThan(0.81);
    }

    @Test
    void aRigidPairHasItsOwnEfficiency() {
        // They are 2.7 nm apart.
        assertThat(solve("model=calvados3 structure_file=" + Gsc.HOME.resolve("conf/two-helices.pdb")
                                + " domains=4-28 accuracy=0.3 region=3-40 labels=5-23 forster_radius=2.7")
                        .get("fret_efficiency")
                        .asDouble())
                .isCloseTo(0.5, within(0.002));
    }

    @Test
    void thePersistenceLengthIsThatOverWhichTheTangentsDecay() {
        Path out = Gsc.sweep(
                scratch,
                "{grid: {architecture: open, n: 60, stiffness: 11, method: [screened, mc]}, outputs: [conformations], frames: 1000}");

        double decay = Gsc.number(out, """
                with bonds as (
                    select a.frame, a.k, b.x - a.x as x, b.y - a.y as y, b.z - a.z as z,
                           sqrt(pow(b.x - a.x, 2) + pow(b.y - a.y, 2) + pow(b.z - a.z, 2)) as length
                    from conformations a join conformations b on (a.id, a.frame, a.k + 1) = (b.id, b.frame, b.k)
                    join points on points.id = a.id where method = 'mc')
                select -8 * avg(a.length) / ln(avg((a.x * b.x + a.y * b.y + a.z * b.z) / a.length / b.length))
                from bonds a join bonds b on (a.frame, a.k + 8) = (b.frame, b.k)""");

        assertThat(decay).isCloseTo(23.3, withinPercentage(4));
        assertThat(Gsc.sql(out, "select persistence_length from points"))
                .hasSize(2)
                .allSatisfy(row ->
                        assertThat(row.get("persistence_length").asDouble()).isCloseTo(23.3, withinPercentage(2)));
    }

    @Test
    void theRecipeForAPreProfileFollowsSolomonAndBloembergen() {
        Path out = Gsc.sweep(
                scratch,
                "grid: {model: calvados2, sequence: " + LINKER
                        + ", method: [mc, screened], precision: 0.005}\noutputs: [distances]");
        List<JsonNode> profile = Gsc.ok(
                        "sql", out, "--file", Gsc.HOME.resolve("conf/pre-profile.sql"), "--format", "json")
                .rows();

        // The label's own residue and the one proline have no row.
        assertThat(profile).hasSize(LINKER.length() - 2);
        // Residue 6 is one bond from the label, and at 600 MHz with 2 ns, 1 nm gives 99.7 a second.
        assertThat(profile.get(4).get("rate").asDouble()).isCloseTo(99.7 / Math.pow(0.38, 6), withinPercentage(3));
        assertThat(profile.get(36).get("intensity_ratio").asDouble())
                .isBetween(profile.get(10).get("intensity_ratio").asDouble(), 1.0);
        assertThat(Gsc.number(out, "select count(r6) from distances join points using (id) where method = 'screened'"))
                .isZero();
    }

    @Test
    void aStarsViscosityRatioIsThatOfSimulations() {
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: star, f: 6, arm_length: 15, method: auto, accuracy: 0.04}\noutputs: [hydrodynamics]");

        // Six arms have 0.57 to 0.63 in good solvent, by Roovers's measurements and Zimm's simulations; short ones a
        // little more.
        assertThat(Gsc.number(out, "select g_prime from branching")).isBetween(0.52, 0.72);
        assertThat(Gsc.number(out, "select stokes_radius / rg from hydrodynamics join points using (id)"))
                .isBetween(0.7, 1.0);
    }

    @Test
    void aMatchWithNothingVariedJudgesTheModel() {
        String point = "model=calvados2 sequence=" + LINKER;
        JsonNode own = solve(point);
        double error = Math.hypot(
                0.1, own.get("rg").asDouble() * own.get("theory_error").asDouble() / 2);

        assertThat(Gsc.ok((Object[]) ("match " + point + " --to rg=2+-0.1 --format json").split(" ", -1))
                        .json()
                        .get("chi2")
                        .asDouble())
                .isCloseTo(Math.pow((own.get("rg").asDouble() - 2) / error, 2), withinPercentage(1e-6));
    }

    @Test
    void everyWayOutOfATheorysConformationsSaysWhatTheyAre() {
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"), "grid: {architecture: open, n: 10}\noutputs: [conformations]\nframes: 1");
        Path out = scratch.resolve("out");

        assertThat(Stream.of(
                        Gsc.ok("run", spec, "--out", out),
                        Gsc.ok("sql", out, "select x from conformations"),
                        Gsc.ok("export", out, "--out", scratch.resolve("a.xyz"))))
                .allSatisfy(call -> assertThat(call.err()).contains("not for FRET", "method: mc"));
    }
}
