package org.gscsweep.driver.store;

import java.io.IOException;
import java.nio.file.Path;

/** A directory that release 0.1.0 wrote, and its spec. Never write it again. */
public final class Format1 {
    private static final Path ROOT = Path.of("src/test/resources/format-1").toAbsolutePath();

    public static final Path SPEC = ROOT.resolve("spec.yaml");
    public static final Path RESULTS = ROOT.resolve("results");

    /** Its Monte Carlo points lack the other two outputs of its spec, which that release could not give them. */
    public static final String OUTPUTS_HELD = "outputs=[profile,rdf,minima]";

    private Format1() {}

    public static Path copyTo(Path directory) throws IOException {
        return FaultTest.copy(RESULTS, directory);
    }
}
