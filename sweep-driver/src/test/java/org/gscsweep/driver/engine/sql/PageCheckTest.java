package org.gscsweep.driver.engine.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.List;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Format1;
import org.gscsweep.driver.store.PlainTables;
import org.gscsweep.driver.store.ResultDirectory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageCheckTest {
    private static final LocalDate DAY = LocalDate.of(2030, 1, 1);

    @TempDir
    Path scratch;

    @BeforeEach
    void copyResults() throws IOException {
        Format1.copyTo(scratch.resolve("out"));
    }

    private List<DataFile> filesRead(long smallBytes, String receipts, LocalDate day) throws IOException {
        return ResultDirectory.open(Location.of(scratch.resolve("out").toString()))
                .read(snapshot ->
                        new PageCheck(smallBytes, scratch.resolve(receipts), day).verify(snapshot, Table.POINTS));
    }

    @Test
    void onlyALargeTableIsTrustedAndOnlyForADay() throws IOException {
        assertThat(filesRead(0, "cache", DAY)).hasSize(2);
        assertThat(filesRead(0, "cache", DAY)).isEmpty();
        assertThat(filesRead(1 << 20, "cache", DAY)).hasSize(2);
        assertThat(filesRead(0, "cache", DAY.plusDays(1))).hasSize(2);
        assertThat(filesRead(0, "out/_gsc.json/unwritable", DAY)).hasSize(2);
    }

    @Test
    void aFileThatIsDamagedAfterItsCheckIsRefusedEveryTime() throws IOException {
        filesRead(0, "cache", DAY);
        Path file = PlainTables.files(scratch.resolve("out"), "points").get(0);
        FileTime modified = Files.getLastModifiedTime(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[100] ^= 1;
        Files.setLastModifiedTime(Files.write(file, bytes), modified);

        for (int query = 0; query < 2; query++) {
            assertThatThrownBy(() -> filesRead(0, "cache", DAY)).hasMessageContaining(file + " cannot be read");
        }
    }
}
