package org.gscsweep.kernel.internal.numerics.algebra;

/** What an operation that needs a positive definite matrix found. If it was not, the result is undefined. */
public enum Definiteness {
    POSITIVE,
    NOT_POSITIVE;

    public static Definiteness of(boolean positive) {
        return positive ? POSITIVE : NOT_POSITIVE;
    }

    public boolean isPositive() {
        return this == POSITIVE;
    }
}
