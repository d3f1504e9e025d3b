package org.gscsweep.driver.common;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A file that a command writes, whose ending says what kind it is. */
public record OutputFile<K extends Enum<K>>(Location location, K kind) {
    /** Writes all of it. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    public static <K extends Enum<K>> OutputFile<K> named(String path, K[] kinds) {
        Location location = Location.of(path);
        for (K kind : kinds) {
            if (location.fileName().toLowerCase(Locale.ROOT).endsWith("." + Keywords.lowerCase(kind))) {
                return new OutputFile<>(location, kind);
            }
        }
        throw new BadInputException("--out " + location + " must end in one of "
                + Arrays.stream(kinds)
                        .map(kind -> "." + Keywords.lowerCase(kind))
                        .collect(Collectors.joining(", ")));
    }

    /** Call it only when nothing can be refused any more, since it replaces the file. */
    public void write(Content content) throws IOException {
        try (OutputStream stream = location.fileSystem().create(location.hadoopPath(), true)) {
            content.writeTo(stream);
        }
    }
}
