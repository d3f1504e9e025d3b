package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchTest {
    private static final String SEQUENCE = "MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTK";

    @TempDir
    Path scratch;

    private static Gsc match(String arguments) {
        return Gsc.run((Object[]) ("match --format json " + arguments).split(" ", -1));
    }

    // An ideal ring has rg2 = (N² − 1)/(4Nκ).
    @Test
    void aSizeGivesItsValueAndInterval() {
        JsonNode found = match("architecture=ring n=20 a=0 --vary kappa --to rg2=10+-2")
                .expect(0)
                .json();

        assertThat(Stream.of("kappa", "low", "high")
                        .mapToDouble(key -> found.get(key).asDouble())
                        .toArray())
                .containsExactly(new double[] {4.9875 / 10, 4.9875 / 12, 4.9875 / 8}, within(1e-5));
        assertThat(match("architecture=ring n=20 a=0 --vary kappa --to rg2=500")
                        .expect(1)
                        .err())
                .contains("cannot be reached", "from 0.9975 to 99.75 ℓ²");
        assertThat(match("architecture=ring n=20 --vary debye --to rg2=5")
                        .expect(2)
                        .err())
                .contains("does not depend on debye");
        assertThat(match("architecture=ring n=20 method=kinetics times=1 --vary u0 --to rg2=5")
                        .expect(2)
                        .err())
                .contains("needs an equilibrium");
    }

    // Its net charge runs from +10 to −10, so it is smallest in between.
    @Test
    void everyValueIsGiven() {
        String protein = "model=calvados2 ionic_strength=0.01 sequence=" + "HHHHEE".repeat(5);
        double size = Gsc.ok((Object[]) ("solve --format json ph=6.6 " + protein).split(" ", -1))
                .json()
                .get("rg")
                .asDouble();
        JsonNode found = match(protein + " --vary ph --to rg=" + size).expect(0).json();

        assertThat(found.get("values")).hasSize(2);
        assertThat(found.get("ph").asDouble()).isCloseTo(6.6, within(1e-4));
        assertThat(found.get("values").get(1).get("value").asDouble()).isLessThan(6);
    }

    @Test
    void aNoisyCurveOfMonteCarloGivesBackItsValue() {
        Ensemble truth = MonteCarlo.seeded(1)
                .withPrecision(0.005)
                .sample(Protein.of(SEQUENCE).stickinessScale(1.3).build());
        Random noise = new Random(1);
        StringBuilder text = new StringBuilder("Sample description: 1 mg/ml\n# q I error\n");
        for (int k = 2; k < 400; k++) {
            double q = 0.002 * (k >> 1);
            text.append(q + "\t" + (50 * truth.formFactor(10 * q) - 3 + 0.7 * noise.nextGaussian()) + "\t0.7\n");
        }
        String arguments = "model=calvados2 sequence=" + SEQUENCE + " --vary stickiness_scale --curve "
                + Gsc.write(scratch.resolve("c.dat"), text + "creator-version: 1.1\n");
        Gsc fit = match(arguments + " --q-unit angstrom --out " + scratch.resolve("fit.svg"))
                .expect(0);

        assertThat(fit.err()).doesNotContain("warning");
        // The theory's 2% in Rg is about 0.1 in the scale.
        assertThat(fit.json().get("stickiness_scale").asDouble()).isCloseTo(1.3, within(0.15));
        assertThat(fit.json().get("rg").asDouble()).isCloseTo(truth.radiusOfGyration(), withinPercentage(3));
        assertThat(fit.json().get("chi2").asDouble()).isBetween(0.75, 1.25);
        assertThat(fit.json().get("scale").asDouble()).isCloseTo(50, within(1.5));
        assertThat(scratch.resolve("fit.svg")).isNotEmptyFile();
        assertThat(match(arguments + " --q-unit nm").err()).contains("suggests --q-unit angstrom");
        assertThat(match(arguments).expect(2).err()).contains("--q-unit");
    }

    private Path sphere(String header, double error) {
        // Of Rg = 2 nm, with q in 1/Å.
        return Gsc.write(
                scratch.resolve("sphere.dat"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(k -> {
                            double x = 0.005 * k * 20 * Math.sqrt(5.0 / 3);
                            return 0.005 * k + " " + 10 * Math.pow(3 * (Math.sin(x) - x * Math.cos(x)) / (x * x * x), 2)
                                    + " " + error;
                        })
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    @Test
    void aGoodFitFarFromTheStartingValueIsNoWrongUnit() {
        String ring = "architecture=ring n=200 method=screened --vary u0 --ell 0.6 --curve ";
        Gsc fit = match(ring + sphere("q(1/A) I err", 0.1)).expect(0);

        assertThat(fit.err()).doesNotContain("Guinier", "--q-unit");
        assertThat(fit.json().get("guinier_rg").asDouble()).isCloseTo(2 / 0.6, withinPercentage(2));
        assertThat(match(ring + sphere("q(1/A) I err", 1) + " --q-unit angstrom")
                        .err())
                .contains("chi2 is far below 1");
        assertThat(match(ring + sphere("q(1/nm) I err", 0.1) + " --q-unit angstrom")
                        .err())
                .contains("the file says that q is in 1/nm");
    }

    @Test
    void aFigureThatFailsLosesNoFit() {
        Path below = Gsc.write(scratch.resolve("file"), "").resolve("fit.svg");
        Gsc fit = match("architecture=ring n=20 --vary u0 --q-unit angstrom --curve " + sphere("", 0.1) + " --out "
                        + below)
                .expect(1);

        assertThat(fit.json().has("chi2")).isTrue();
        assertThat(fit.err()).contains("cannot write " + below);
        assertThat(match("architecture=ring n=[20,30] --vary u0 --to rg=2")
                        .expect(2)
                        .err())
                .doesNotContain("gsc run");
    }
}
