package org.gscsweep.kernel.internal.sampler.energy;

/**
 * Metropolis' test in two factors, each odd under reversing the move, so that a cheap part of the cost can refuse it
 * alone. What is left of an exponential allowance after the first factor is exponential again.
 */
public final class DelayedAcceptance {
    private DelayedAcceptance() {}

    /**
     * What the rest may cost; −∞ if the move is already refused.
     *
     * @param shared how much of the first cost, either way, is tested together with the rest
     */
    public static double leftAfter(double cost, double shared, double allowance) {
        return cost - shared >= allowance ? Double.NEGATIVE_INFINITY : allowance - (cost > -shared ? cost : -shared);
    }
}
