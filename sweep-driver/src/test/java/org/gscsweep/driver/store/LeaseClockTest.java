package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.gscsweep.driver.common.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseClockTest {
    @TempDir
    Path scratch;

    /** A lease of a process on another machine. */
    private Path remoteLease(String runId, Instant modified) throws IOException {
        Path locks = Files.createDirectories(scratch.resolve("_work/locks"));
        return Files.setLastModifiedTime(
                Files.createFile(locks.resolve(runId + ".elsewhere.space.1.lease")), FileTime.from(modified));
    }

    @Test
    void aReaderTellsLiveRunsFromDeadOnesWhateverTheFileSystemsClockSays() throws Exception {
        ResultDirectory directory = ResultDirectory.openOrCreate(Location.of(scratch.toString()));
        Duration skew = Duration.ofHours(1);
        Path beating = remoteLease("live", Instant.now().minus(skew));
        remoteLease("dead", Instant.now().plus(skew));

        FutureTask<Set<String>> live = new FutureTask<>(directory::liveRuns);
        new Thread(live).start();
        while (!live.isDone()) {
            Files.setLastModifiedTime(beating, FileTime.from(Instant.now().minus(skew)));
            Thread.sleep(50);
        }

        assertThat(live.get()).containsExactly("live");
    }
}
