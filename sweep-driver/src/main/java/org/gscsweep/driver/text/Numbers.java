package org.gscsweep.driver.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** The one place where text becomes a number. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern DIGIT_GROUPS = Pattern.compile("(?<=\\d)(_(?=\\d)|[ '’\u2009](?=\\d{3}(?!\\d)))");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,]\\d{3})+");
    private static final int LONGEST = 100;

    private Numbers() {}

    /** Empty if it is not a finite number. */
    public static Optional<BigDecimal> parse(String given) {
        String text = given.replace('−', '-').replace('–', '-');
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (!DECIMAL.matcher(text).matches()) {
            text = DIGIT_GROUPS.matcher(text).replaceAll("");
        }
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches() || parse(text).isPresent();
    }

    public static BigDecimal decimal(SpecNode item, String what) {
        String given = item.asText(what);
        Optional<BigDecimal> number = parse(given);
        if (number.isPresent()) {
            return number.get();
        }
        String advice = given.contains(",") ? "; write decimals with a point, and lists in brackets: [0.5, 1]" : "";
        throw item.place().error(what + " must be a finite number, but is " + UserText.quote(given) + advice);
    }

    /** For a count, where 10.000 may well be ten thousand. */
    public static BigDecimal count(SpecNode item, String what) {
        if (looksLikeThousands(item.asText(what))) {
            throw item.place()
                    .error(what + " is " + UserText.quote(item.asText(what))
                            + ", which may be thousands or a decimal; write it with no separator");
        }
        return decimal(item, what);
    }

    public static int wholeNumber(SpecNode item, String what, int least, int most) {
        double value = count(item, what).doubleValue();
        if (value != Math.rint(value) || value < least || value > most) {
            throw item.place()
                    .error(what + " must be a whole number from " + least + " to " + NumberText.count(most)
                            + ", but is " + UserText.quote(item.asText(what)));
        }
        return (int) value;
    }

    public static double within(SpecNode item, String what, double least, double most) {
        return requireWithin(decimal(item, what).doubleValue(), item.place(), what, least, most);
    }

    /** Returns the value with −0 as 0. */
    public static double requireWithin(double value, SourceLine place, String what, double least, double most) {
        if (value < least || value > most) {
            String rule = value > most ? "at most " + NumberText.exact(most) : "at least " + NumberText.exact(least);
            if (value <= 0 && least > 0 && least < 1) {
                rule = "positive";
            }
            throw place.error(what + " must be " + rule + ", but is " + NumberText.exact(value));
        }
        return value + 0.0;
    }

    public static boolean looksLikeThousands(String text) {
        return text.length() <= LONGEST && THOUSANDS.matcher(text).matches();
    }
}
