package org.gscsweep.kernel.internal.hamiltonian;

import java.util.function.DoubleFunction;
import org.gscsweep.kernel.internal.numerics.pair.Quadrature;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/**
 * The potential of Ashbaugh and Hatch. With x = (σ/r)⁶, the core is ε₀(2x − 1)² inside the minimum, where the tail
 * ε·x(x − 1) stays at its depth. The tail and the Coulomb term are each shifted to end at a cut-off.
 *
 * @param core ε₀
 * @param chargedDiameter stands for every σ in the Coulomb average, whose table is costly under a cut-off
 */
public record AshbaughHatch(double core, double cutOff, double coulombCutOff, double chargedDiameter)
        implements PotentialShape {
    private static final GaussIntegrator CORE_RULE = Quadrature.overUnitInterval(24);
    private static final GaussIntegrator COULOMB_RULE = Quadrature.overUnitInterval(16);
    private static final double MINIMUM = Math.pow(2, 1.0 / 6);
    // In σ. The core lets nothing closer.
    private static final double CLOSEST = 0.7;
    // For 1/r shifted to end at a cut-off, the square of that over the square of the Debye length with the same ⟨r²⟩.
    private static final double CUT_OFF_RATIO = 20;

    @Override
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

    @Override
    public PotentialShape timesCore(double factor) {
        return new AshbaughHatch(factor * core, cutOff, coulombCutOff, chargedDiameter);
    }

    @Override
    public DoubleFunction<MayerVolumes> mayerVolumes() {
        double excluded = Math.pow(CLOSEST, 3)
                + 3
                        * (MINIMUM - CLOSEST)
                        * CORE_RULE.integrate(t -> {
                            double r = CLOSEST + t * (MINIMUM - CLOSEST);
                            double inside = 2 / (r * r * r * r * r * r) - 1;
                            return -r * r * StrictMath.expm1(-core * inside * inside);
                        });
        // In the cube v of r/σ, the tail is −1/4 up to √2, and v⁻⁴ − v⁻² beyond.
        double root = Math.sqrt(2);
        double flat = root - excluded;
        double second = 0.75 * (flat / 16 + (1.0 / 6 - 1.0 / 10 + 1.0 / 56) / root);
        return diameter -> {
            double ratio = cutOff / diameter;
            double end = ratio * ratio * ratio;
            double tail = flat / 4 + (1 / root - 1 / end) - (1 / (2 * root) - 1 / (end * end * end)) / 3;
            return new MayerVolumes(excluded, 1.5 * (tail + tailShift(diameter) * (end - excluded)), second);
        };
    }

    @Override
    public ChargeReach chargeReach(double debyeLength, double diameter) {
        double screening = 1 / debyeLength;
        double shift = coulombShift(debyeLength);
        double volume = 4
                * Math.PI
                * (coulombCutOff - diameter)
                * COULOMB_RULE.integrate(t -> {
                    double r = diameter + t * (coulombCutOff - diameter);
                    return r * (StrictMath.exp(-screening * r) - shift * r);
                });
        return new ChargeReach(
                1 / Math.sqrt(screening * screening + CUT_OFF_RATIO / (coulombCutOff * coulombCutOff)),
                Math.exp(-screening * diameter) - shift * diameter,
                volume);
    }

    @Override
    public double coulombDiameter(double diameter) {
        return chargedDiameter;
    }

    @Override
    public double coulombShift(double debyeLength) {
        return StrictMath.exp(-coulombCutOff / debyeLength) / coulombCutOff;
    }

    /** The tail at its cut-off, for ε = 1. */
    private double tailShift(double diameter) {
        double sixth = sixthPower(diameter / cutOff);
        return sixth * (sixth - 1);
    }

    private static double sixthPower(double x) {
        double cube = x * x * x;
        return cube * cube;
    }

    @Override
    public boolean hasSoftCore() {
        return true;
    }
}
