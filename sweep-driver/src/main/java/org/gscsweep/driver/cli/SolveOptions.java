package org.gscsweep.driver.cli;

import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code solve} share. */
final class SolveOptions {

    @Option(
            names = "--point-timeout",
            paramLabel = "TIME",
            description = "Record a point as failed after this long, as in 90, 90s, 10m or 2h. Default: no limit.")
    @Nullable
    String timeout;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "openblas or ejml. Default: openblas wherever it loads.")
    @Nullable
    Backend backend;

    SolveSettings settings() {
        if (backend != null && backend.problem().isPresent()) {
            throw new BadInputException("--backend " + Keywords.lowerCase(backend) + ": "
                    + backend.problem().get());
        }
        return SolveSettings.of(timeout, backend);
    }
}
