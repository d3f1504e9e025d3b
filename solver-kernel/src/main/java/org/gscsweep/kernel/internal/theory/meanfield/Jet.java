package org.gscsweep.kernel.internal.theory.meanfield;

/** A function's value and its first two derivatives at one point. */
public record Jet(double value, double slope, double curvature) {
    public Jet plus(Jet other) {
        return new Jet(value + other.value, slope + other.slope, curvature + other.curvature);
    }

    public Jet plus(double constant) {
        return new Jet(value + constant, slope, curvature);
    }

    public Jet times(double factor) {
        return new Jet(factor * value, factor * slope, factor * curvature);
    }

    public Jet times(Jet other) {
        return new Jet(
                value * other.value,
                slope * other.value + value * other.slope,
                curvature * other.value + 2 * slope * other.slope + value * other.curvature);
    }

    /** By the chain rule, where this was taken at the inner function's value. */
    public Jet of(Jet inner) {
        return new Jet(value, slope * inner.slope, curvature * inner.slope * inner.slope + slope * inner.curvature);
    }
}
