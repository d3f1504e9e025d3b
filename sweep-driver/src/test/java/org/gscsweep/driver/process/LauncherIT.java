package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.cli.PaperTables;
import org.gscsweep.driver.store.Format1;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LauncherIT {
    @TempDir
    Path scratch;

    @BeforeAll
    static void prepareOnce(@TempDir Path directory) throws Exception {
        Child.gsc(directory, "prepare").finish().expect(0);
        assertThat(Child.gsc(directory, "--version").finish().expect(0).out()).startsWith("gsc-sweep ");
    }

    @Test
    void runsQuietlyThroughALinkFromAnotherDirectoryInTheCLocale() throws Exception {
        Path link = Files.createSymbolicLink(scratch.resolve("gsc"), Child.LAUNCHER);

        Gsc run = new Child(scratch, Map.of("LC_ALL", "C"), link, "run", PaperTables.SPEC, "--set", "name=é λ")
                .finish()
                .expect(0);

        assertThat(run.err().lines().filter(line -> !line.matches("\\d+% .*|note: method=gsc .*")))
                .hasSize(3)
                .allMatch(line -> line.contains("'results/é λ'"));
        PaperTables.assertReproducedIn(scratch.resolve("results/é λ"));
    }

    @Test
    void theCommandsThatLeaveSparkOutHaveAllThatTheyNeed() throws Exception {
        Path out =
                Gsc.sweep(scratch, "{grid: {architecture: star, f: 3, n: [9, 12], u0: [0, 1, 2]}, outputs: profile}");

        for (List<?> command : List.of(
                List.of("--help"),
                List.of("plan", "spec.yaml", "--out", out),
                List.of("status", out, "--verify"),
                List.of("fit", out),
                List.of("transition", out),
                List.of("branching", out),
                List.of("report", out))) {
            Gsc launched = Child.gsc(scratch, command.toArray()).finish().expect(0);

            assertThat(launched.out()).isNotEmpty();
            assertThat(launched.err().lines()).allMatch(line -> line.startsWith("note: "));
        }
    }

    @Test
    void autoSamplesWhatTheTheoryHasNoMemoryFor() throws Exception {
        Gsc solved = new Child(
                        scratch,
                        Map.of("GSC_JAVA_OPTS", "-Xmx64m"),
                        Child.LAUNCHER,
                        "solve",
                        "architecture=comb",
                        "n=200",
                        "spacing=3",
                        "side_length=6",
                        "method=auto",
                        "accuracy=0.2",
                        "--format",
                        "json")
                .finish()
                .expect(0);

        assertThat(solved.json().get("solved_by").asText()).isEqualTo("mc");
    }

    @Test
    void theChosenBackEndServesTheTablesToo() throws Exception {
        Path spec = Gsc.write(
                scratch.resolve("spec.yaml"),
                "{grid: {model: calvados2, sequence: (GSFEQ)8}, outputs: [condensation]}");
        Path loaded = scratch.resolve("classes.log");

        new Child(
                        scratch,
                        Map.of("GSC_JAVA_OPTS", "-Xlog:class+load:file=" + loaded),
                        Child.LAUNCHER,
                        "run",
                        spec,
                        "--out",
                        "out",
                        "--backend",
                        "ejml")
                .finish()
                .expect(0);

        assertThat(loaded).content().contains("EjmlAlgebra").doesNotContain("org.bytedeco.openblas");
    }

    @Test
    void aFallbackSaysWhy() throws Exception {
        Map<String, String> noNatives = Map.of("GSC_JAVA_OPTS", "-Dorg.bytedeco.javacpp.platform=plan9-mips");

        Gsc run = new Child(scratch, noNatives, Child.LAUNCHER, "run", PaperTables.SPEC, "--out", "out")
                .finish()
                .expect(0);

        assertThat(run.err()).containsOnlyOnce("slower EJML back end: OpenBLAS did not load");
        assertThat(Gsc.sql(scratch.resolve("out"), "select backend, backend_note from runs")
                        .toString())
                .contains("\"ejml\"", "did not load");
    }

    @Test
    void sqlFallsBackToSparkWhereDuckDbCannotLoad() throws Exception {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: [5, 6]}");

        Gsc query = SparkHome.current(scratch)
                .submit(List.of(), "sql", out, "select sum(n) as total from points", "--format", "csv")
                .finish()
                .expect(0);

        assertThat(query.out()).isEqualTo("total\n11\n");
        assertThat(query.err()).contains("DuckDB cannot load");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void localModeListensOnLoopbackOnly() throws Exception {
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"), "grid: {architecture: open, n: 200, u0: {from: 0, to: 1, count: 100000}}");
        // Even on a machine that is set up to offer Spark to the network.
        try (Child run = new Child(scratch, Map.of("SPARK_LOCAL_IP", "0.0.0.0"), Child.LAUNCHER, "run", spec)) {
            run.await(() -> run.err().contains("%"));

            assertThat(listeningAddresses(run.handle().pid()))
                    .isNotEmpty()
                    .allMatch(address -> address.endsWith("0100007F"));
        }
    }

    @Test
    void theYoungGenerationLeavesMostOfTheHeapToThePointsOnAnyNumberOfProcessors() throws Exception {
        Path getconf = Files.writeString(scratch.resolve("getconf"), "#!/bin/sh\necho 128\n");
        assertThat(getconf.toFile().setExecutable(true)).isTrue();
        Map<String, String> manyProcessors = Map.of(
                "PATH",
                scratch + ":" + System.getenv("PATH"),
                "GSC_JAVA_OPTS",
                "-XX:ActiveProcessorCount=128 -Xmx4g -XX:+PrintFlagsFinal");

        Gsc flags = new Child(scratch, manyProcessors, Child.LAUNCHER, "run", "--help")
                .finish()
                .expect(0);

        assertThat(flags.out()).containsPattern(" MaxNewSize += " + (1 << 30) + " ");
    }

    @Test
    void anUnusableTemporaryDirectoryIsAvoidedOrNamed() throws Exception {
        Path unusable = Files.createFile(scratch.resolve("file")).resolve("below");
        String options = "-Djava.io.tmpdir=" + unusable;

        Gsc avoided = new Child(
                        scratch,
                        Map.of("GSC_JAVA_OPTS", options, "XDG_CACHE_HOME", scratch.toString()),
                        Child.LAUNCHER,
                        "status",
                        Format1.RESULTS)
                .finish()
                .expect(0);
        Gsc named = new Child(
                        scratch,
                        Map.of("GSC_JAVA_OPTS", options, "XDG_CACHE_HOME", unusable.toString()),
                        Child.LAUNCHER,
                        "status",
                        Format1.RESULTS)
                .finish()
                .expect(1);

        assertThat(avoided.out()).containsPattern("converged +9");
        assertThat(named.err())
                .contains("gsc: Snappy", unusable.toString(), "GSC_JAVA_OPTS")
                .doesNotContain("\tat ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aUserWithNoAccountRunsASweep() throws Exception {
        List<String> nameless = List.of("unshare", "--map-user=54321");
        assumeTrue(new Child(scratch, Map.of(), nameless, "true").finish().code() == 0, "user namespaces are off");
        Path spec = Gsc.write(scratch.resolve("spec.yaml"), "grid: {architecture: ring, n: 9}");

        new Child(scratch, Map.of(), nameless, Child.LAUNCHER, "run", spec, "--out", "out")
                .finish()
                .expect(0);

        assertThat(Gsc.number(scratch.resolve("out"), "select n from points")).isEqualTo(9);
        assertThat(scratch.resolve("?")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoHomeNativeCodeIsLoadedFromPrivateFoldersThatAreThenRemoved() throws Exception {
        Path shared = Files.createDirectory(scratch.resolve("shared")).toRealPath();
        Path noHome = Files.createFile(scratch.resolve("file"));
        Map<String, String> homeless = Map.of(
                "XDG_CACHE_HOME",
                "",
                "GSC_JAVA_OPTS",
                "-Duser.home=" + noHome + " -Djava.io.tmpdir=" + shared + " -Xlog:library=info:stdout");

        String log = new Child(scratch, homeless, Child.LAUNCHER, "solve", "architecture=open", "n=30")
                        .finish()
                        .expect(0)
                        .out()
                + new Child(scratch, homeless, Child.LAUNCHER, "sql", Format1.RESULTS, "select count(*) from points")
                        .finish()
                        .expect(0)
                        .out()
                + new Child(scratch, homeless, Child.LAUNCHER, "status", Format1.RESULTS)
                        .finish()
                        .expect(0)
                        .out();

        assertThat(log.lines().filter(line -> line.contains("Loaded library " + shared)))
                .allMatch(line -> line.contains(shared + "/gsc-"))
                .anyMatch(line -> line.contains("openblas"))
                .anyMatch(line -> line.contains("snappy"))
                .anyMatch(line -> line.contains("duckdb"));
        assertThat(shared).isEmptyDirectory();
    }

    @Test
    void aMissingOrOldJavaIsNamedWithTheFix() throws Exception {
        Path old = Files.createDirectories(scratch.resolve("old/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'openjdk full version \"1.8.0_292-b10\"' >&2\n");
        assertThat(old.toFile().setExecutable(true)).isTrue();

        for (String home : List.of("old", "missing")) {
            Gsc refusal = new Child(
                            scratch, Map.of("JAVA_HOME", scratch.resolve(home).toString()), Child.LAUNCHER, "--help")
                    .finish()
                    .expect(1);
            assertThat(refusal.err())
                    .contains("install Java 17")
                    .contains(home.equals("old") ? "is Java 8" : "no bin/java");
        }
    }

    private static List<String> listeningAddresses(long pid) throws IOException {
        Set<String> sockets = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid + "/fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    sockets.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // Listening sockets stay open.
                }
            }
        }
        List<String> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6")) {
            Path file = Path.of("/proc/net", table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] fields = line.strip().split("\\s+", -1);
                if (fields[3].equals("0A") && sockets.contains("socket:[" + fields[9] + "]")) {
                    addresses.add(fields[1].substring(0, fields[1].indexOf(':')));
                }
            }
        }
        return addresses;
    }
}
