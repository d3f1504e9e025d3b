package org.gscsweep.kernel.model;

/** Argument checks whose messages name the quantity. */
final class Checks {
    private Checks() {}

    static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(name + " must be a finite number", value);
        }
        return value;
    }

    static double nonNegative(String name, double value) {
        if (!(finite(name, value) >= 0)) {
            throw refusal(name + " must not be negative", value);
        }
        return value;
    }

    static double positive(String name, double value) {
        if (!(finite(name, value) > 0)) {
            throw refusal(name + " must be positive", value);
        }
        return value;
    }

    static void atLeast(String name, int value, int least) {
        if (value < least) {
            throw refusal(name + " must be at least " + least, value);
        }
    }

    private static IllegalArgumentException refusal(String rule, Number value) {
        return new IllegalArgumentException(rule + ", but is " + value);
    }

    static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw refusal(name + " must be from " + least + " to " + most, value);
        }
        return value;
    }
}
