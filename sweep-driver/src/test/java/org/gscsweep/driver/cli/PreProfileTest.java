package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How conf/pre-profile.sql numbers the residues of a construct. Its label is on residue 5. */
@Tag("slow")
class PreProfileTest {
    /** For each construct of region 3-10 of MKSYCEPGHRS, what is on each bead: its position, or 0 if it must have no row. */
    private static final Map<String, List<Integer>> BEADS = Map.of(
            "none", List.of(3, 4, 5, 6, 0, 8, 9, 10),
            "Y4P+P7A", List.of(3, 0, 5, 6, 7, 8, 9, 10),
            "Y4del+E6_P7del", List.of(3, 5, 8, 9, 10),
            "S3_Y4insGG+G8_H9dup", List.of(3, 0, 0, 4, 5, 6, 0, 8, 9, 0, 0, 10),
            "E6_P7delinsWWW+R10*", List.of(3, 4, 5, 0, 0, 0, 8, 9),
            "G8_H9insA*", List.of(3, 4, 5, 6, 0, 8, 0),
            "G8_H9delinsA*", List.of(3, 4, 5, 6, 0, 0),
            "C5del", List.of());

    @TempDir
    static Path scratch;

    private static Path out;

    @BeforeAll
    static void sample() {
        out = Gsc.sweep(
                scratch,
                "grid: {model: calvados2, sequence: MKSYCEPGHRS, region: 3-10, method: mc, precision: 0.1, mutations: ["
                        + String.join(", ", BEADS.keySet()) + "]}\noutputs: [distances]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "spark"})
    void eachResidueKeepsItsNumberAndGetsItsOwnBeadsRate(String engine) {
        List<JsonNode> profile = Gsc.ok(
                        "sql",
                        out,
                        "--file",
                        Gsc.HOME.resolve("conf/pre-profile.sql"),
                        "--engine",
                        engine,
                        "--format=json")
                .rows();
        List<JsonNode> distances = Gsc.sql(out, "select id, mutations, i, j, r6 from distances join points using (id)");

        BEADS.forEach((mutations, beads) -> {
            List<JsonNode> pairs = distances.stream()
                    .filter(row -> row.get("mutations").asText().equals(mutations))
                    .toList();
            Map<Integer, Double> rates = profile.stream()
                    .filter(row -> row.get("id").equals(pairs.get(0).get("id")))
                    .collect(Collectors.toMap(
                            row -> row.get("residue").asInt(),
                            row -> row.get("rate").asDouble()));
            assertThat(rates.keySet())
                    .as(mutations)
                    .containsExactlyInAnyOrderElementsOf(beads.stream()
                            .filter(position -> position != 0 && position != 5)
                            .toList());
            // At 600 MHz with 2 ns, a distance of 1 nm gives 99.7 a second.
            rates.forEach((residue, rate) -> assertThat(rate)
                    .as(mutations + " at " + residue)
                    .isCloseTo(
                            99.7 / Math.pow(distance(pairs, beads.indexOf(5), beads.indexOf(residue)), 6),
                            withinPercentage(0.1)));
        });
    }

    private static double distance(List<JsonNode> pairs, int one, int other) {
        return pairs.stream()
                .filter(row -> row.get("i").asInt() == Math.min(one, other)
                        && row.get("j").asInt() == Math.max(one, other))
                .findFirst()
                .orElseThrow()
                .get("r6")
                .asDouble();
    }
}
