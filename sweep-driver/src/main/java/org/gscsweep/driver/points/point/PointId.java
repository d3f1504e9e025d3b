package org.gscsweep.driver.points.point;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A point's id: the first 128 bits, in hex, of the SHA-256 of one {@code name=value} line for each identifying
 * parameter that applies and is not at its default, in order of name. A real value is written as the 16 hex digits of
 * its bits, since JDKs print doubles differently. Stored results depend on this never changing.
 */
public final class PointId {
    private static final HexFormat HEX = HexFormat.of();
    private static final List<Parameter> BY_NAME = Arrays.stream(Parameter.values())
            .filter(Parameter::isIdentifying)
            .sorted(Comparator.comparing(Parameter::column))
            .toList();

    private PointId() {}

    public static String of(Function<Parameter, @Nullable Object> columns) {
        StringBuilder lines = new StringBuilder(128);
        for (Parameter parameter : BY_NAME) {
            Object value = columns.apply(parameter);
            if (value != null && !isDefault(parameter, value)) {
                lines.append(parameter.column())
                        .append('=')
                        .append(value instanceof Double real ? HEX.toHexDigits(Double.doubleToLongBits(real)) : value)
                        .append('\n');
            }
        }
        return digest(lines.toString());
    }

    public static boolean isDefault(Parameter parameter, Object value) {
        return parameter.isCondition()
                ? ((Number) value).doubleValue() == parameter.conditionDefault()
                : value.equals(parameter.fallback());
    }

    /** It gives neighbouring points independent random numbers, and so independent errors. */
    public static long seed(String id) {
        return HexFormat.fromHexDigitsToLong(id, 0, 16);
    }

    static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HEX.formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
