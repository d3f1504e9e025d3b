package org.gscsweep.driver.figures.image;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.RunFailedException;

/** The one font of every figure. It comes with PDFBox, and has the widths of Arial and Helvetica. */
final class Fonts {
    static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String PROPERTY = "sun.awt.fontconfig";

    private Fonts() {}

    static InputStream open() {
        return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE));
    }

    static Font load() {
        try (InputStream in = open()) {
            withoutTheSystems();
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            // Java reports a missing library as a fault of the font's data, and hides the cause.
            throw new RunFailedException(
                    "no figure can be drawn, since Java cannot load a font (" + Causes.rootCause(e)
                            + "). It needs FreeType, as in Debian's libfreetype6, and a temporary directory that it can write",
                    e);
        }
    }

    /** Java refuses to load any font on a Linux with none installed, as on many servers, unless it is told to look for none. */
    private static void withoutTheSystems() throws IOException {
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
