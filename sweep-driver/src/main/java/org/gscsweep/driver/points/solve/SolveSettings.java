package org.gscsweep.driver.points.solve;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Request;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;

/**
 * How points are solved. None of it changes what a point means.
 *
 * @param timeLimitSeconds for one point; may be infinite
 * @param backend null for the fastest that works
 */
public record SolveSettings(
        double timeLimitSeconds, @Nullable Backend backend, int frames) implements Serializable {
    private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*(?:e-?\\d+)?|\\.\\d+)\\s*(ms|s|m|min|h|d|)");

    public SolveSettings(double timeLimitSeconds, @Nullable Backend backend) {
        this(timeLimitSeconds, backend, Request.DEFAULT_FRAMES);
    }

    public SolveSettings withFrames(int count) {
        return new SolveSettings(timeLimitSeconds, backend, count);
    }

    public Backend backendHere() {
        return backend != null ? backend : Backend.fastest();
    }

    /** Why such a point is solved here more slowly than it could be. */
    public Optional<String> slowPath(PointTemplate template) {
        return Methods.of(template).slowPath(template, backend);
    }

    /** The timeout is as in 90s or 2h, or null for none. */
    public static SolveSettings of(@Nullable String timeout, @Nullable Backend backend) {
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
