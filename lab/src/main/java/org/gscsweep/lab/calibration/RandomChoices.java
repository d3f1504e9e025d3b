package org.gscsweep.lab.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The kinds of random choice that the surveys make. Its numbers are specified, and so the same on every JDK. */
final class RandomChoices {
    private final Random random;

    RandomChoices(long seed) {
        // The first numbers of neighbouring seeds would be nearly equal.
        random = new Random(new Random(seed).nextLong());
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** Both ends included, as in the next three. */
    int whole(int from, int to) {
        return from + random.nextInt(to - from + 1);
    }

    int wholeByLog(int from, int to) {
        return (int) (from * StrictMath.pow((to + 1.0) / from, random.nextDouble()));
    }

    double evenly(double from, double to) {
        return threeDigits(from + (to - from) * random.nextDouble());
    }

    double byLog(double from, double to) {
        return threeDigits(from * StrictMath.pow(to / from, random.nextDouble()));
    }

    private static double threeDigits(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    char letterOf(String letters) {
        return letters.charAt(random.nextInt(letters.length()));
    }

    String word(String letters, int length) {
        return joined(length, () -> String.valueOf(letterOf(letters)));
    }

    /** As many pieces as fill the length, with the last one cut. */
    static String joined(int length, Supplier<String> piece) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(piece.get());
        }
        return text.substring(0, length);
    }

    /** A block of each alphabet in turn, with lengths about a common one: in one repeated unit, or each drawn anew. */
    String blocks(int length, String... alphabets) {
        int typical = wholeByLog(1, Math.max(1, length / alphabets.length));
        boolean equal = oneIn(2);
        Supplier<String> unit = () -> Arrays.stream(alphabets)
                .map(letters -> word(letters, equal ? typical : whole((typical + 1) / 2, 3 * typical / 2)))
                .collect(Collectors.joining());
        String first = unit.get();
        return joined(length, oneIn(3) ? unit : () -> first);
    }
}
