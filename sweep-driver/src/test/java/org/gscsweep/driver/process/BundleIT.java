package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the jar and its libraries hold of other people's code. */
class BundleIT {
    private static final Pattern GLIBC = Pattern.compile("GLIBC_2\\.(\\d+)");

    @Test
    void noNativeLibraryNeedsANewerLinuxThanTheManualSays() throws IOException {
        Map<String, Integer> needs = new TreeMap<>();
        for (String name : List.of("gsc-sweep.jar", "lib/duckdb_jdbc.jar", "lib/snappy-java.jar", "lib/zstd-jni.jar")) {
            try (ZipFile jar = new ZipFile(SparkHome.JAR.resolveSibling(name).toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().matches("(?i).*linux.(x86_64|amd64).*")
                            && entry.getName().contains(".so")) {
                        String bytes =
                                new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                        GLIBC.matcher(bytes)
                                .results()
                                .forEach(found ->
                                        needs.merge(entry.getName(), Integer.valueOf(found.group(1)), Math::max));
                    }
                }
            }
        }

        assertThat(needs)
                .hasSizeGreaterThan(2)
                .allSatisfy((library, minor) ->
                        assertThat(minor).as(library).isLessThanOrEqualTo(library.contains("duckdb") ? 25 : 17));
    }

    @Test
    void theJarCarriesEachLicenceThatItsListNames() throws IOException {
        try (ZipFile jar = new ZipFile(SparkHome.JAR.toFile())) {
            String list = new String(
                    jar.getInputStream(jar.getEntry("META-INF/licences/README.md"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);

            assertThat(Pattern.compile("\\(([\\w.-]+\\.txt)\\)")
                            .matcher(list)
                            .results()
                            .map(link -> link.group(1)))
                    .contains("OpenBLAS.txt", "JTransforms.txt", "JLargeArrays.txt", "GCC-runtime-exception.txt")
                    .allMatch(file -> jar.getEntry("META-INF/licences/" + file).getSize() > 1000);
        }
    }
}
