package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlTest {
    private static Path out;

    @BeforeAll
    static void sweep(@TempDir Path scratch) throws Exception {
        Path awkward = Files.createDirectory(scratch.resolve("it's \"é\" [1] {a,b}* n=5 %20#"));
        out = Gsc.sweep(
                awkward,
                "{name: '=1+1', grid: {architecture: [ring, star], n: 12, f: 3, u0: [0, 1]}, outputs: profile}");
    }

    @Test
    void bothEnginesGiveTheSameRows() {
        String query =
                "select p.*, k, r2, started_at from points p join profile using (id) join runs using (run_id) order by p.id, k;";

        Gsc duck = Gsc.ok("sql", out, query, "--format", "json", "--engine", "duckdb");
        Gsc spark = Gsc.ok("sql", out, query, "--format", "json", "--engine", "spark");

        assertThat(duck.rows()).hasSize(50).isEqualTo(spark.rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "spark"})
    void aFaultyQueryIsBadInput(String engine) {
        Gsc result = Gsc.run("sql", out, "select entropi from points", "--engine", engine)
                .expect(2);

        assertThat(result.err()).contains("entropi").contains("entropy").doesNotContain("\tat ");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void theNotebookQueriesRunUnchangedOnBothEngines(@TempDir Path scratch) throws Exception {
        Path scans = Gsc.sweep(scratch, "grid: {architecture: ring, n: [20, 30, 40], u0: [0, 2, 4, 6], a: [0.9, 1]}");
        try (Stream<Path> files = Files.list(Gsc.HOME.resolve("notebooks"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".sql")))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> assertThat(
                                    Gsc.ok("sql", scans, "--file", file, "--format", "json", "--engine", "spark")
                                            .rows())
                            .isNotEmpty()
                            .isEqualTo(Gsc.ok("sql", scans, "--file", file, "--format", "json", "--engine", "duckdb")
                                    .rows()));
        }
    }

    @Test
    void csvKeepsPrecisionAndTextStaysText() {
        String query = "select name, -0.1::double - 0.2::double as x, null as nothing, 'a,\"b\"' as \"=t\" from runs";

        assertThat(Gsc.ok("sql", out, query, "--format", "csv").out())
                .isEqualTo("name,x,nothing,'=t\n'=1+1,-0.30000000000000004,,\"a,\"\"b\"\"\"\n");
    }

    @Test
    void csvTellsNullFromEmptyTextAndQuotesOnlySeparators() {
        String query = "select '#1' as a, '' as b, null as c, 'x;y' as d, 'x' || chr(9) as e, 'x' || chr(10) as f";

        assertThat(Gsc.ok("sql", out, query, "--format", "csv").out())
                .isEqualTo("a,b,c,d,e,f\n#1,\"\",,\"x;y\",\"x\t\",\"x\n\"\n");
        assertThat(Gsc.ok("sql", out, "select null as a", "--format", "csv").out())
                .isEqualTo("a\n\n");
    }

    @Test
    void aTableIsAlignedAndAnEmptyResultIsStillValid() {
        assertThat(Gsc.ok("sql", out, "select distinct architecture, f, 1 / 3 as x from points order by 1")
                        .out())
                .isEqualTo("""
                        architecture  f          x
                        ------------  -  ---------
                        ring             0.3333333
                        star          3  0.3333333
                        """);
        assertThat(Gsc.sql(out, "select * from points where n = 0")).isEmpty();
    }
}
