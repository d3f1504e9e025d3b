package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every released class and member must still be there, with the same signature. Each file of released-api is the output
 * of {@code javap -protected -constants} on the API's classes at the commit that names it, and is never changed.
 */
class ReleasedApiTest {
    private static final Pattern DECLARATION = Pattern.compile("(?ms)^public [a-z ]+ (org[\\w.$]+).*?^}");

    static Stream<Arguments> releasedClasses() throws IOException {
        List<Arguments> classes = new ArrayList<>();
        for (String commit : List.of("a144b66", "a591a45")) {
            DECLARATION
                    .matcher(Files.readString(Path.of("src/test/resources/released-api", commit + ".txt")))
                    .results()
                    .forEach(found -> classes.add(Arguments.of(found.group(1), commit, found.group())));
        }
        return classes.stream();
    }

    @ParameterizedTest(name = "{0} of {1}")
    @MethodSource("releasedClasses")
    void keepsAllThatWasReleased(String name, String commit, String released) {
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
        List<String> now = constants(listing.toString());
        List<String> then = constants(released);
        // Warning alone was released with the word that it may grow.
        boolean mayGrow = name.equals(Warning.class.getName());
        assertThat(mayGrow ? now.subList(0, then.size()) : now).isEqualTo(then);
    }

    private static List<String> constants(String listing) {
        return listing.contains("extends java.lang.Enum")
                ? listing.lines()
                        .filter(line -> line.startsWith("  public static final"))
                        .toList()
                : List.of();
    }
}
