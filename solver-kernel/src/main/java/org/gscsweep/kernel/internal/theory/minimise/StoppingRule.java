package org.gscsweep.kernel.internal.theory.minimise;

/**
 * When a minimisation ends.
 *
 * @param tolerance the largest residual that counts as converged
 * @param maxIterations Newton steps, rejected ones included
 */
public record StoppingRule(double tolerance, int maxIterations) {
    public static final StoppingRule DEFAULT = new StoppingRule(1e-8, 1000);

    public StoppingRule {
        if (!(tolerance > 0) || maxIterations < 0) {
            throw new IllegalArgumentException("the tolerance must be positive and the iteration cap not negative");
        }
    }
}
