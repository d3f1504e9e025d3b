package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultTest {
    private static final String SPEC = "{grid: {architecture: ring, n: [5, 6, 7], u0: [0, 1]}, outputs: profile}";

    @TempDir
    Path scratch;

    @Test
    void whicheverOperationFailsTheSameCommandFinishesTheJob() throws IOException {
        Path undisturbed = Gsc.sweep(scratch, SPEC);
        Path spec = scratch.resolve("spec.yaml");
        FaultyFileSystem.fail(operation -> false);
        Gsc.ok("run", spec, "--out", FaultyFileSystem.uri(scratch.resolve("counted")), "--master", "local[1]");
        int operations = FaultyFileSystem.repair(scratch);
        assertThat(operations).isGreaterThan(25);

        for (int n = 0; n < operations; n++) {
            int first = n;
            IntPredicate once = operation -> operation == first;
            IntPredicate fromThenOn = operation -> operation >= first;
            Path out = scratch.resolve("fault-" + n);
            Object[] command = {"run", spec, "--out", FaultyFileSystem.uri(out), "--master", "local[1]"};
            FaultyFileSystem.fail(n % 2 == 0 ? once : fromThenOn);
            Gsc disturbed = Gsc.run(command);
            FaultyFileSystem.repair(out);

            // A missed heartbeat is the one fault that a run outlives.
            assertThat(disturbed.code() == 0 || disturbed.err().contains("injected fault"))
                    .as(disturbed.err())
                    .isTrue();
            Gsc.ok(command);
            PlainTables.assertSame(out, undisturbed);
            assertThat(PlainTables.files(out, "_work/staging")).isEmpty();
        }
    }

    @Test
    void aCrashAtAnyStepOfAMergeLosesAndRepeatsNothing() throws IOException {
        Path original = scratch.resolve("original");
        Gsc.ok("run", Gsc.write(scratch.resolve("s.yaml"), SPEC), "--out", original, "--master", "local[3]");
        assertThat(PlainTables.files(original, "points")).hasSizeGreaterThan(1);

        boolean crashed = true;
        for (int n = 0; crashed; n++) {
            Path out = copy(original, scratch.resolve("crash-" + n));
            ResultDirectory directory = ResultDirectory.open(Location.of(FaultyFileSystem.uri(out)));
            int first = n;
            FaultyFileSystem.fail(operation -> operation >= first);
            try (Publisher publisher = Publisher.open(directory, "merging", notice -> {})) {
                publisher.replace(publisher.staging().merge(publisher.snapshot().files(Table.POINTS), row -> true));
            } catch (IOException | RuntimeException e) {
                assertThat(Causes.rootCause(e)).contains("injected fault");
            }
            crashed = FaultyFileSystem.repair(out) > n;

            assertThat(PlainTables.rows(out, "points")).doesNotHaveDuplicates();
            List<Object> ids = new ArrayList<>();
            new Snapshot(directory.layout()).scan(Table.POINTS, List.of(Table.ID), row -> ids.add(row[0]));
            assertThat(ids).hasSize(6).doesNotHaveDuplicates();
            Publisher.open(directory, "recovering", notice -> {}).close();
            assertThat(PlainTables.rows(out, "points")).isEqualTo(PlainTables.rows(original, "points"));
            assertThat(crashed || PlainTables.files(out, "points").size() == 1).isTrue();
        }
    }

    @Test
    void aRunNeedsNoEmptyDirectoryToExist() {
        Path undisturbed = Gsc.sweep(scratch, SPEC);
        Path out = scratch.resolve("bucket");

        FaultyFileSystem.hideEmptyDirectories(true);
        try {
            Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", FaultyFileSystem.uri(out));
        } finally {
            FaultyFileSystem.hideEmptyDirectories(false);
        }

        PlainTables.assertSame(out, undisturbed);
    }

    @Test
    void aFailedReadIsNotCalledDamage() throws IOException {
        String out = FaultyFileSystem.uri(Format1.copyTo(scratch.resolve("out")));

        FaultyFileSystem.failReads(true);
        try {
            assertThat(Gsc.run("status", out).expect(1).err())
                    .contains("the file system failed", ".parquet", "Read timed out", "try again")
                    .doesNotContain("damaged");
        } finally {
            FaultyFileSystem.failReads(false);
        }

        Gsc.ok("status", out, "--verify");
    }

    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()));
            }
        }
        return to;
    }
}
