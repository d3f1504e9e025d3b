package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.store.PlainTables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class CrashIT {
    // So many threads make so many files that merges run during the sweep and after it.
    private static final String MANY_BATCHES = "local[64]";
    private static Workload workload;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runUndisturbed(@TempDir Path directory) throws Exception {
        workload = Workload.in(directory, 1500);
        Child.gsc(directory, "prepare").finish().expect(0);
    }

    private Path out() {
        return scratch.resolve("out");
    }

    private Child start(String master) throws Exception {
        return Child.gsc(scratch, "run", workload.spec(), "--out", out(), "--master", master);
    }

    private void assertTheSameCommandFinishes(String master) throws Exception {
        PlainTables.assertPartOf(out(), workload.undisturbed());
        assertThat(start(master).finish().expect(0).err()).doesNotContain("waiting");
        PlainTables.assertSame(out(), workload.undisturbed());
    }

    @Test
    void pausedForLongerThanSparksHeartbeatTimeout() throws Exception {
        Map<String, String> impatient = Map.of(
                "GSC_JAVA_OPTS",
                "-Dspark.network.timeout=4s -Dspark.network.timeoutInterval=1s -Dspark.executor.heartbeatInterval=2s"
                        + " -Dspark.executor.heartbeat.maxFailures=3");

        try (Child run = new Child(scratch, impatient, Child.LAUNCHER, "run", workload.spec(), "--out", out())) {
            run.await(() -> Workload.hasStoredSomething(out()));
            Child.signal("STOP", run.handle());
            Thread.sleep(6000);
            Child.signal("CONT", run.handle());
            run.finish().expect(0);
        }

        PlainTables.assertSame(out(), workload.undisturbed());
    }

    @Test
    void killedAtRandomMoments() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int kill = 0; kill < 6; kill++) {
            try (Child run = start("local[6]")) {
                if (kill == 3) {
                    run.await(() -> Workload.hasStoredSomething(out()));
                }
                Thread.sleep(random.nextInt(kill == 3 ? 50 : 3500));
            }
            PlainTables.assertPartOf(out(), workload.undisturbed());
        }

        assertTheSameCommandFinishes("local[6]");
        assertThat(Gsc.sql(out(), "select distinct status from runs").toString())
                .contains("interrupted")
                .doesNotContain("running");
        assertThat(Gsc.number(out(), "select sum(converged) from runs")).isGreaterThanOrEqualTo(3000);
    }

    @Test
    @Tag("extended")
    void killedWhileMerging() throws Exception {
        try (Child run = start(MANY_BATCHES)) {
            int most = 0;
            // No pause between looks: the old files go within milliseconds.
            for (int files = 0;
                    files >= most;
                    files = PlainTables.files(out(), "points").size()) {
                most = files;
                assertThat(run.handle().isAlive())
                        .as("the run ended without a merge")
                        .isTrue();
            }
        }

        assertThat(Gsc.ok("status", out()).out()).contains("interrupted");
        assertTheSameCommandFinishes(MANY_BATCHES);
        assertThat(PlainTables.files(out(), "points")).hasSizeLessThanOrEqualTo(24);
    }

    @Test
    void interruptedFromTheKeyboard() throws Exception {
        try (Child run = start("local[2]")) {
            run.await(() -> Workload.hasStoredSomething(out()));
            // A shell's background jobs ignore INT, and the JVM treats TERM in the same way.
            Child.signal("TERM", run.handle());

            assertThat(run.finish().err()).contains("the same command resumes").doesNotContain("Exception");
        }

        assertThat(PlainTables.files(out(), "_work/locks")).isEmpty();
        assertThat(Gsc.sql(out(), "select status from runs").toString()).contains("interrupted");
        assertTheSameCommandFinishes("local[2]");
    }

    @Test
    void aDiskThatFillsUp() throws Exception {
        List<Object> limited = List.of("sh", "-c", "ulimit -f 700; exec \"$0\" \"$@\"", Child.LAUNCHER);

        Gsc full = new Child(scratch, Map.of(), limited, "run", workload.spec(), "--out", out())
                .finish()
                .expect(1);

        assertThat(full.err()).contains("File too large").doesNotContain("\tat ");
        assertTheSameCommandFinishes("local[2]");
    }

    @Test
    void aSecondRunIsRefusedWhileReadersAreServed() throws Exception {
        Path endless = Gsc.write(scratch.resolve("endless.yaml"), """
                grid:
                  - {architecture: open, n: 32000}
                  - {architecture: open, n: 200, u0: {from: 0, to: 1, count: 1000000}}
                """);
        try (Child first =
                new Child(scratch, Map.of("GSC_JAVA_OPTS", "-Xmx1g"), Child.LAUNCHER, "run", endless, "--out", out())) {
            first.await(() -> first.err().contains("failed: architecture=open n=32000: not enough memory"));

            assertThat(start("local[1]").finish().expect(1).err())
                    .contains(
                            "another run is writing",
                            "process " + first.handle().pid());

            assertThat(Gsc.ok("status", out()).out()).contains("running");
            assertThat(Gsc.number(out(), "select count(*) from points")).isPositive();
            assertThat(first.handle().isAlive()).isTrue();
        }
    }

    @Test
    void aLongPointGoesOnFromWhereATerminationSignalLeftIt() throws Exception {
        Path spec = Gsc.write(
                scratch.resolve("long.yaml"),
                "grid: {architecture: ring, n: 100, u0: 2.1, method: mc, precision: 0.005}");
        String numbers = "select rg2, rg2_error, energy from points";
        try (Child run = Child.gsc(scratch, "run", spec, "--out", out())) {
            run.await(() -> run.handle().info().totalCpuDuration().orElseThrow().toSeconds() >= 11);
            Child.signal("TERM", run.handle());
            run.finish();
        }
        assertThat(out().resolve("_work/state")).isNotEmptyDirectory();
        assertThat(Gsc.run("transition", out()).err()).contains("the sweep is incomplete");

        Gsc.ok("run", spec, "--out", out());
        Gsc.ok("run", spec, "--out", scratch.resolve("unbroken"));

        assertThat(Gsc.sql(out(), numbers)).isEqualTo(Gsc.sql(scratch.resolve("unbroken"), numbers));
        assertThat(out().resolve("_work/state")).isEmptyDirectory();
    }
}
