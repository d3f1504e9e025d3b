package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every class and member of release 0.1.0 must still be there, with the same signature. released-api.txt is the output
 * of {@code javap -protected -constants} on the API's classes at commit a144b66. A release adds its lines; none is ever
 * removed.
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
                .run(out, out, "-protected", "-constants", "-cp", "target/classes", name);

        // A class that had no interface may gain one.
        Stream<String> lines =
                listing.toString().lines().flatMap(line -> Stream.of(line, line.replaceFirst(" implements .*", " {")));
        assertThat(lines).containsAll(released.lines().toList());
        // Users may have stored an ordinal, or switched over all the constants.
        assertThat(constants(listing.toString())).isEqualTo(constants(released));
    }

    private static List<String> constants(String listing) {
        return listing.contains("extends java.lang.Enum")
                ? listing.lines()
                        .filter(line -> line.startsWith("  public static final"))
                        .toList()
                : List.of();
    }
}
