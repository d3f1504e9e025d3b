package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.points.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryTest {
    private static final String SPEC =
            "{grid: {architecture: ring, n: [50, 60], u0: {from: 0, to: 1, count: 40}}, outputs: profile}";

    @TempDir
    Path scratch;

    private static List<Path> tree(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            return paths.sorted().toList();
        }
    }

    private Gsc rerun(Path out) {
        return Gsc.run("run", scratch.resolve("spec.yaml"), "--out", out);
    }

    @Test
    void aForeignOrNewerDirectoryIsRefusedUntouched() throws IOException {
        Path newer = Gsc.sweep(scratch, SPEC);
        Gsc.write(newer.resolve("_gsc.json"), "{\"was\": {\"format_version\": 1}, \"format_version\": 5}");
        List<Path> before = tree(scratch);

        assertThat(rerun(newer).expect(2).err()).contains("format version 5", "newer gsc-sweep");
        assertThat(Gsc.run("sql", newer, "select 1").expect(2).err()).contains("format version 5");
        assertThat(rerun(scratch).expect(2).err()).contains("not a gsc result directory");
        assertThat(rerun(scratch.resolve("spec.yaml")).expect(2).err()).contains("is a file");
        assertThat(rerun(scratch.resolve("spec.yaml/below")).expect(1).err()).contains("cannot create");
        assertThat(tree(scratch)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[2]",
                "{\"format_version\": ",
                "{\"format_version\": \"2\"}",
                "{\"format_version\": 1.5}",
                "{\"format_version\": 0}"
            })
    void aDamagedMarkerIsNamed(String text) {
        Gsc.write(scratch.resolve("_gsc.json"), text);

        assertThat(Gsc.run("status", scratch).expect(2).err()).contains("_gsc.json is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "profile"})
    void aDamagedFileIsNamedAndItsPointsCanBeRecomputed(String table) throws IOException {
        Path undisturbed = Gsc.sweep(scratch, SPEC);
        Path out = FaultTest.copy(undisturbed, scratch.resolve("damaged"));
        Path file = PlainTables.files(out, table).get(0);
        byte[] bytes = Files.readAllBytes(file);

        bytes[bytes.length / 3] ^= 1;
        bytes[200] ^= 1;
        Files.write(file, bytes);
        assertThat(Gsc.run("status", out, "--verify").expect(1).err()).contains(file.toString());

        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        assertThat(Gsc.run("sql", out, "select * from " + table).expect(1).err())
                .contains(file.toString());
        assertThat(rerun(out).expect(1).err()).contains(file.toString(), "run the spec again");

        Files.delete(file);
        rerun(out).expect(0);
        PlainTables.assertSame(out, undisturbed);
    }

    @Test
    void whatAKilledRunStagedIsNeverCommitted() throws IOException {
        Path undisturbed = Gsc.sweep(scratch, SPEC);
        Path out = FaultTest.copy(undisturbed, scratch.resolve("killed"));
        Path abandoned = Files.createDirectories(out.resolve("_work/staging/dead-run"));
        Files.copy(PlainTables.files(out, "points").get(0), abandoned.resolve("part-whole.parquet"));
        Gsc.write(abandoned.resolve("part-stub.parquet"), "PAR1");

        rerun(out).expect(0);

        PlainTables.assertSame(out, undisturbed);
        assertThat(abandoned).doesNotExist();
    }

    @Test
    void manyBatchesEndAsFewFiles() throws IOException {
        Path undisturbed = Gsc.sweep(scratch, SPEC);
        Path out = scratch.resolve("many");

        Gsc.ok("run", scratch.resolve("spec.yaml"), "--out", out, "--master", "local[70]");

        assertThat(PlainTables.files(out, "points")).hasSizeLessThanOrEqualTo(24);
        assertThat(PlainTables.files(out, "profile")).hasSizeLessThanOrEqualTo(24);
        PlainTables.assertSame(out, undisturbed);
    }

    @Test
    void ofTwoWritersThatStartTogetherExactlyOneProceeds() throws IOException {
        ResultDirectory directory = ResultDirectory.openOrCreate(Location.of(scratch.toString()));

        List<CompletableFuture<Object>> attempts = Stream.of("first", "second")
                .map(run -> CompletableFuture.<Object>supplyAsync(
                        () -> {
                            try {
                                return Publisher.open(directory, run, notice -> {});
                            } catch (IOException | RunFailedException e) {
                                return e.getMessage();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();

        List<Object> outcomes = attempts.stream().map(CompletableFuture::join).toList();
        assertThat(outcomes)
                .filteredOn(String.class::isInstance)
                .singleElement()
                .asString()
                .contains("another run is writing");
        ((Publisher) outcomes.stream()
                        .filter(Publisher.class::isInstance)
                        .findFirst()
                        .orElseThrow())
                .close();
    }

    @Test
    void aPausedRunThatLostItsLeaseCannotCommit() throws IOException {
        ResultDirectory directory = ResultDirectory.openOrCreate(Location.of(scratch.toString()));
        try (Publisher paused = Publisher.open(directory, "paused", notice -> {})) {
            DataFile staged = paused.staging().newFile(Table.POINTS).finish();
            for (Path lease : PlainTables.files(scratch, "_work/locks")) {
                Files.setLastModifiedTime(lease, FileTime.from(Instant.now().minusSeconds(60)));
            }

            Publisher.open(directory, "successor", notice -> {}).close();

            assertThatThrownBy(() -> paused.publish(List.of(staged))).hasMessageContaining("took over");
            assertThat(PlainTables.files(scratch, "points")).isEmpty();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsOneMessageThatNamesTheFile() throws IOException {
        Path out = Gsc.sweep(scratch, SPEC);
        Path page = Files.createSymbolicLink(scratch.resolve("page.html"), Path.of("/dev/full"));

        assertThat(Gsc.run("report", out, "--out", page).expect(1).err())
                .isEqualTo("gsc: cannot write " + page + ": No space left on device\n");
    }

    @Test
    void noTwoColumnsDifferOnlyInCase() {
        for (Table table : Table.values()) {
            assertThat(table.columns())
                    .map(column -> column.name().toLowerCase(Locale.ROOT))
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("[a-z][a-z0-9_]*"));
        }
    }
}
