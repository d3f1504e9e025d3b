package org.gscsweep.kernel.internal.forcefield;

/**
 * Turns a {@link PairPotential} into that of Ashbaugh and Hatch. With x = (σ/r)⁶, the core becomes ε₀(2x − 1)² inside
 * the minimum, where the tail stays at its depth. The tail and the Coulomb term are each shifted to end at a cut-off.
 *
 * @param core ε₀
 */
public record Truncation(double core, double cutOff, double coulombCutOff) {
    public double energy(PairPotential pair, double distance) {
        double sixth = sixthPower(pair.diameter() / distance);
        double inside = Math.max(0, 2 * sixth - 1);
        double outside = Math.min(0.5, sixth);
        double energy = distance < cutOff
                ? core * inside * inside + pair.strength() * (outside * (outside - 1) - tailShift(pair.diameter()))
                : 0;
        return distance < coulombCutOff && pair.chargeProduct() != 0
                ? energy
                        + pair.chargeProduct()
                                * (StrictMath.exp(-distance / pair.debyeLength()) / distance
                                        - coulombShift(pair.debyeLength()))
                : energy;
    }

    /** The tail at its cut-off, for ε = 1. */
    public double tailShift(double diameter) {
        double sixth = sixthPower(diameter / cutOff);
        return sixth * (sixth - 1);
    }

    /** The Coulomb term at its cut-off, for C = 1. */
    public double coulombShift(double debyeLength) {
        return StrictMath.exp(-coulombCutOff / debyeLength) / coulombCutOff;
    }

    private static double sixthPower(double x) {
        double cube = x * x * x;
        return cube * cube;
    }
}
