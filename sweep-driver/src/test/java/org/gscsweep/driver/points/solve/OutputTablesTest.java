package org.gscsweep.driver.points.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ideal polymers, whose structure is known exactly. */
class OutputTablesTest {
    private static Path out;
    private static JsonNode plan;

    @BeforeAll
    static void sweep(@TempDir Path scratch) {
        out = Gsc.sweep(scratch, """
                grid: [{architecture: open, n: 400, a: 0}, {architecture: star, f: 5, arm_length: 80, a: 0}]
                outputs: [distances, form_factor, rdf]
                """);
        plan = Gsc.ok("plan", scratch.resolve("spec.yaml"), "--out", scratch.resolve("new"), "--format", "json")
                .rows()
                .get(0);
    }

    private static double worst(String error, String table, String condition) {
        String rows = " from " + table + " join points using (id) where " + condition;
        assertThat(Gsc.number(out, "select count(*)" + rows)).isPositive();
        assertThat(Gsc.number(out, "select count(*) - count(" + error + ")" + rows))
                .as("nulls")
                .isZero();
        return Gsc.number(out, "select max(abs(" + error + "))" + rows);
    }

    @Test
    void theFormFactorOfAChainIsDebyesAndOfAStarIsBenoits() {
        String debye = "p / (2 * (exp(-q*q*rg2) - 1 + q*q*rg2) / pow(q*q*rg2, 2)) - 1";
        String v = "(q*q*80/2)";
        String benoit = "p / (2 / (5*V*V) * (V - 1 + exp(-V) + 2 * pow(1 - exp(-V), 2))) - 1".replace("V", v);

        // The formulas are for continuous chains, and differ from beads by about 1/N.
        assertThat(worst(debye, "form_factor", "f is null and q between 0.005 and 0.3"))
                .isLessThan(1.0 / 400);
        assertThat(worst(benoit, "form_factor", "f = 5 and q between 0.005 and 0.3"))
                .isLessThan(2.0 / 80);
    }

    @Test
    void theFormFactorFollowsGuinierAtSmallQAndTendsToOneOverN() {
        assertThat(worst("(1 - p) / (q*q*rg2/3) - 1", "form_factor", "q < 2e-5"))
                .isLessThan(1e-6);
        assertThat(worst("p * monomers - 1", "form_factor", "q = 10")).isLessThan(1e-12);
    }

    @Test
    void distancesCountTheBondsBetweenMonomers() {
        String path =
                "case when i = 0 or (i-1)//80 = (j-1)//80 then (j-1)%80 - (i-1)%80 else (j-1)%80 + (i-1)%80 + 2 end";

        assertThat(worst("r2 / (3 * (j - i)) - 1", "distances", "f is null")).isLessThan(1e-8);
        assertThat(worst("r2 / (3 * " + path + ") - 1", "distances", "f = 5")).isLessThan(1e-8);
        // A chi-squared variable with three degrees of freedom is below 1 with this probability.
        assertThat(worst("contact_probability - 0.198748043099", "distances", "f is null and j = i + 1"))
                .isLessThan(1e-9);
    }

    @Test
    void theRadialDistributionIsNormalisedAndGivesRe2() {
        List<JsonNode> rows = Gsc.sql(out, """
                select sum(4 * pi() * r*r * g) * max(r) / (count(*) - 1) as total,
                       sum(pow(r, 4) * g) / sum(r*r * g) / (3 * coalesce(arm_length, 399)) as moment
                from rdf join points using (id) group by id, arm_length
                """);
        assertThat(rows).hasSize(2);
        for (JsonNode row : rows) {
            assertThat(row.get("total").doubleValue()).isCloseTo(1, within(1e-6));
            assertThat(row.get("moment").doubleValue()).isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void planShowsTheirSizeAndRefusesTheAbsurd(@TempDir Path scratch) {
        for (String table : new String[] {"distances", "form_factor", "rdf"}) {
            assertThat(plan.get(table + "_rows").doubleValue())
                    .isPositive()
                    .isEqualTo(Gsc.number(out, "select count(*) from " + table));
        }
        Path absurd =
                Gsc.write(scratch.resolve("s.yaml"), "{grid: {architecture: ring, n: 1e6}, outputs: [distances]}");
        assertThat(Gsc.run("run", absurd, "--out", scratch).expect(2).err()).contains("499,999,500,000 rows");
    }
}
