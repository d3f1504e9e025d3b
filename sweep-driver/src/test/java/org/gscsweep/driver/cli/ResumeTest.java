package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A point that is stopped keeps what it has, and the next run goes on from there. */
class ResumeTest {
    private static final String SPEC = "grid: {architecture: ring, n: 60, u0: 2.2, method: mc, precision: 0.008}";
    private static final String NUMBERS = "select status, rg2, rg2_error, energy, de_du0, iterations from points";

    @TempDir
    static Path scratch;

    private static Path spec;
    private static JsonNode unbroken;

    @BeforeAll
    static void runItUnbroken() {
        spec = Gsc.write(scratch.resolve("ring.yaml"), SPEC);
        Gsc.ok("run", spec, "--out", scratch.resolve("unbroken"));
        unbroken = Gsc.sql(scratch.resolve("unbroken"), NUMBERS).get(0);
    }

    private static Gsc briefly(Path out) {
        return Gsc.run("run", spec, "--out", out, "--point-timeout", "250ms", "--retry-failed");
    }

    private static List<Path> states(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out.resolve("_work"))) {
            return files.filter(file -> file.toString().endsWith(".gz")).toList();
        }
    }

    // An attempt is too short to finish from nothing, so the loop ends only if each goes on from the last.
    @Test
    @Timeout(120)
    void shortAttemptsKeepTheirEstimatesAndEndWithTheUnbrokenResult() throws IOException {
        Path out = scratch.resolve("short");
        assertThat(briefly(out).expect(3).err()).contains("timed out");
        JsonNode early = Gsc.sql(out, NUMBERS).get(0);
        assertThat(early.get("status").asText()).isEqualTo("not_converged");
        assertThat(early.get("rg2").asDouble())
                .isCloseTo(
                        unbroken.get("rg2").asDouble(),
                        within(4 * early.get("rg2_error").asDouble()));
        assertThat(states(out)).hasSize(1);

        while (briefly(out).code() != 0) {
            assertThat(states(out)).hasSize(1);
        }

        assertThat(Gsc.sql(out, NUMBERS)).containsExactly(unbroken);
        assertThat(states(out)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "flipped", "empty", "foreign"})
    void aStateThatIsDamagedOrOfAnotherPointIsDropped(String damage) throws IOException {
        Path out = scratch.resolve(damage);
        briefly(out).expect(3);
        Path state = states(out).get(0);
        byte[] bytes = Files.readAllBytes(state);
        if (damage.equals("foreign")) {
            Path other = scratch.resolve("other");
            Gsc.run("run", spec, "--out", other, "--point-timeout", "100ms", "--set", "seed=2")
                    .expect(3);
            bytes = Files.readAllBytes(states(other).get(0));
        }
        bytes[bytes.length / 2] ^= (byte) (damage.equals("flipped") ? 1 : 0);
        Files.write(
                state,
                Arrays.copyOf(
                        bytes, damage.equals("cut") ? bytes.length - 3 : damage.equals("empty") ? 0 : bytes.length));

        Gsc.ok("run", spec, "--out", out, "--retry-failed");

        assertThat(Gsc.sql(out, NUMBERS)).containsExactly(unbroken);
    }
}
