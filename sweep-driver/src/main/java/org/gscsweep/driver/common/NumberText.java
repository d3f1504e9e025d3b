package org.gscsweep.driver.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as they appear in messages, whatever the locale. */
public final class NumberText {

    private NumberText() {}

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** "1 point", "2,000 points". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The shortest decimal that reads back as the same double; unlike Double.toString, the same on every JDK. */
    public static String exact(double value) {
        for (int digits = 1; Double.isFinite(value); digits++) {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return decimal(rounded);
            }
        }
        return Double.toString(value);
    }

    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? decimal(new BigDecimal(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    /** "2.260 ± 0.048", with both to the error's second digit; four digits of a value that has no error. */
    public static String withError(double value, double error) {
        if (!(error > 0 && Double.isFinite(error) && Double.isFinite(value))) {
            return rounded(value, 4);
        }
        if (Math.max(Math.abs(value), error) >= 1e7) {
            int power = (int) Math.log10(Math.max(Math.abs(value), error));
            return "(" + withError(value / Math.pow(10, power), error / Math.pow(10, power)) + ")e" + power;
        }
        BigDecimal margin = new BigDecimal(error).round(new MathContext(2));
        return new BigDecimal(value)
                        .setScale(margin.scale(), RoundingMode.HALF_UP)
                        .toPlainString() + " ± " + margin.toPlainString();
    }

    private static String decimal(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 12
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return rounded(seconds, 2) + " s";
        }
        if (seconds < 6000) {
            return rounded(seconds / 60, 2) + " min";
        }
        return seconds < 2e5 ? rounded(seconds / 3600, 2) + " h" : rounded(seconds / 86_400, 2) + " days";
    }

    public static String bytes(double bytes) {
        return bytes < 1e9 ? rounded(bytes / 1e6, 2) + " MB" : rounded(bytes / 1e9, 2) + " GB";
    }
}
