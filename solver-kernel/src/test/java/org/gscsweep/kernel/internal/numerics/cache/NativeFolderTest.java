package org.gscsweep.kernel.internal.numerics.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class NativeFolderTest {
    @TempDir
    Path scratch;

    private static void assertPrivate(Path folder) throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    void theCacheIsMadePrivate() throws IOException {
        Path chosen = NativeFolder.choose(scratch.resolve("cache/native"), scratch);

        assertThat(chosen).isEqualTo(scratch.toRealPath().resolve("cache/native"));
        assertPrivate(chosen);
    }

    @ParameterizedTest
    @CsvSource({"cache, rwxrwxrwx", "cache, rwxrwx---", "cache/native, rwxrwxrwx"})
    void aCacheThatOthersCanChangeIsPassedOverEvenBehindALink(String open, String mode) throws IOException {
        Files.setPosixFilePermissions(
                Files.createDirectories(scratch.resolve(open)), PosixFilePermissions.fromString(mode));
        Path link = Files.createSymbolicLink(scratch.resolve("link"), scratch.resolve("cache"));

        Path chosen = NativeFolder.choose(link.resolve("native"), scratch);

        assertThat(chosen).hasParentRaw(scratch).isNotEqualTo(NativeFolder.choose(link.resolve("native"), scratch));
        assertPrivate(chosen);
        assertThat(scratch.resolve(open)).isEmptyDirectory();
    }

    @Test
    void withNoHomeTheFolderIsTemporaryOrThereIsNone() throws IOException {
        Path unusable = Files.createFile(scratch.resolve("file")).resolve("below");

        assertThat(NativeFolder.choose(unusable, scratch)).hasParentRaw(scratch);
        assertThat(NativeFolder.choose(Path.of("?/.cache"), scratch)).hasParentRaw(scratch);
        assertThatThrownBy(() -> NativeFolder.choose(unusable, unusable)).hasMessageContaining("neither " + unusable);
    }
}
