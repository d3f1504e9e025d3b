package org.gscsweep.driver.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.solve.SolveSettings;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code solve} share. */
final class SolveOptions {
    private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*(?:e-?\\d+)?|\\.\\d+)\\s*(ms|s|m|min|h|d|)");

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
        return new SolveSettings(timeout == null ? Double.POSITIVE_INFINITY : seconds(timeout), backend);
    }

    private static double seconds(String text) {
        Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
        if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
            throw new BadInputException(
                    "--point-timeout must be a positive time such as 90s, 10m or 2h, but is " + UserText.quote(text));
        }
        double unit = switch (time.group(2)) {
            case "ms" -> 1e-3;
            case "m", "min" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
        };
        return unit * Double.parseDouble(time.group(1));
    }
}
