package org.gscsweep.driver.imagefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Java refuses to load any font on a Linux with none installed, as on many servers, unless it is told to look for none. */
final class Fonts {
    private static final String PROPERTY = "sun.awt.fontconfig";

    private Fonts() {}

    static void withoutTheSystems() throws IOException {
        System.setProperty("java.awt.headless", "true");
        if (System.getProperty(PROPERTY) == null
                && System.getProperty("os.name").equals("Linux")) {
            Path empty = Files.createTempFile("gsc-fonts", ".properties");
            empty.toFile().deleteOnExit();
            System.setProperty(
                    PROPERTY,
                    Files.writeString(empty, "version=1\nsequence.allfonts=default\n")
                            .toString());
        }
    }
}
