package org.gscsweep.kernel.model;

/** How the stickiness of a pair follows from that of its two monomers. */
public enum Mixing {
    GEOMETRIC,
    ARITHMETIC;

    public double mix(double first, double second) {
        if (first == second) {
            return first;
        }
        return this == GEOMETRIC ? Math.sqrt(first * second) : (first + second) / 2;
    }
}
