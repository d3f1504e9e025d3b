package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What docs/library.md shows must stay, with the same signatures. released-api.txt is the output of {@code javap -public -constants}
 * for the classes that the page named at the last release.
 */
class ReleasedApiTest {
    private static final Pattern DECLARATION = Pattern.compile("(?ms)^public [a-z ]+ (org[\\w.$]+).*?^}");

    static Stream<Arguments> releasedClasses() throws IOException {
        return DECLARATION
                .matcher(Files.readString(Path.of("src/test/resources/released-api.txt")))
                .results()
                .map(found -> Arguments.of(found.group(1), found.group()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releasedClasses")
    void keepsAllThatWasReleased(String name, String released) {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing, true);

        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(out, out, "-public", "-constants", "-cp", "target/classes", name);

        // A class that had no interface may gain one.
        Stream<String> lines =
                listing.toString().lines().flatMap(line -> Stream.of(line, line.replaceFirst(" implements .*", " {")));
        assertThat(lines).containsAll(released.lines().toList());
    }
}
