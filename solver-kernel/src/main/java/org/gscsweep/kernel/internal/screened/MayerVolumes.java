package org.gscsweep.kernel.internal.screened;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gscsweep.kernel.internal.forcefield.Truncation;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/**
 * The integrals of a short-range potential's Mayer function, in units of those of a hard core with ε = 1.
 *
 * @param core over 4πσ³/3
 * @param first the term in ε, over −8πσ³/9
 * @param second the term in ε², over the same
 */
record MayerVolumes(double core, double first, double second) {
    private static final MayerVolumes HARD = new MayerVolumes(1, 1, 2.0 / 35);
    private static final GaussIntegrator RULE = Quadrature.overUnitInterval(24);
    private static final double MINIMUM = Math.pow(2, 1.0 / 6);
    // In σ. A soft core lets nothing closer.
    private static final double CLOSEST = 0.7;

    /** By σ. */
    static DoubleFunction<MayerVolumes> of(Optional<Truncation> truncation) {
        if (truncation.isEmpty()) {
            return diameter -> HARD;
        }
        Truncation cut = truncation.get();
        double core = Math.pow(CLOSEST, 3)
                + 3
                        * (MINIMUM - CLOSEST)
                        * RULE.integrate(t -> {
                            double r = CLOSEST + t * (MINIMUM - CLOSEST);
                            double inside = 2 / (r * r * r * r * r * r) - 1;
                            return -r * r * StrictMath.expm1(-cut.core() * inside * inside);
                        });
        // In the cube v of r/σ, the tail is −1/4 up to √2, and v⁻⁴ − v⁻² beyond.
        double root = Math.sqrt(2);
        double flat = root - core;
        double second = 0.75 * (flat / 16 + (1.0 / 6 - 1.0 / 10 + 1.0 / 56) / root);
        return diameter -> {
            double ratio = cut.cutOff() / diameter;
            double end = ratio * ratio * ratio;
            double tail = flat / 4 + (1 / root - 1 / end) - (1 / (2 * root) - 1 / (end * end * end)) / 3;
            return new MayerVolumes(core, 1.5 * (tail + cut.tailShift(diameter) * (end - core)), second);
        };
    }
}
