package org.gscsweep.driver.input.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** The one place where text becomes a number. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern DIGIT_GROUPS = Pattern.compile("(?<=\\d)(_(?=\\d)|['’\u2009](?=\\d{3}(?!\\d)))");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}( \\d{3})+(\\.\\d*)?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PADDED_WITH_ZEROS = Pattern.compile("0\\d.*");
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
            text = SPACED_THOUSANDS.matcher(text).matches()
                    ? text.replace(" ", "")
                    : DIGIT_GROUPS.matcher(text).replaceAll("");
        }
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches() || parse(text).isPresent();
    }

    /** The numbers in a text such as {@code 50 100}, as NumPy prints an array; empty unless it is two or more. */
    public static List<String> partedBySpaces(String text) {
        List<String> words = text.indexOf(' ') < 0 ? List.of() : List.of(SPACES.split(text.strip(), -1));
        return words.size() > 1
                        && words.stream()
                                .allMatch(word -> isNumber(word)
                                        && !PADDED_WITH_ZEROS.matcher(word).matches())
                ? words
                : List.of();
    }

    public static BigDecimal decimal(SpecNode item, String what) {
        String given = item.asText(what);
        if (given.indexOf(' ') >= 0) {
            refuseSeveral(given, item.place(), what);
        }
        Optional<BigDecimal> number = parse(given);
        if (number.isPresent()) {
            return number.get();
        }
        String advice = given.contains(",") ? "; write decimals with a point, and lists in brackets: [0.5, 1]" : "";
        throw item.place().error(what + " must be a finite number, but is " + UserText.quote(given) + advice);
    }

    private static void refuseSeveral(String given, SourceLine place, String what) {
        if (given.contains(" ... ")) {
            throw place.error(what + " is " + UserText.quote(given)
                    + ", of which NumPy has left out the middle; print the array's tolist(), or write a range");
        }
        if (given.matches("(?s).*[\\d.] +[+−-]?\\.?\\d.*") && !isSurelyGroupedBySpaces(given)) {
            throw place.error(what + " is " + UserText.quote(given)
                    + ", whose spaces may part several numbers or group the digits of one; write a number with no spaces,"
                    + " and a list with commas, as in [50, 100], or with a row for each in a point list");
        }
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

    /** As 1 200 is, which may also be two numbers. */
    public static boolean mayBeGroupedBySpaces(String text) {
        return text.length() <= LONGEST
                && SPACED_THOUSANDS.matcher(text.replace('−', '-')).matches();
    }

    /** No list has a number such as 000, so 20 000 is one number. */
    public static boolean isSurelyGroupedBySpaces(String text) {
        return mayBeGroupedBySpaces(text) && !text.matches(".* [1-9].*");
    }
}
