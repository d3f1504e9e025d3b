package org.gscsweep.kernel.internal.theory.validity;

import java.util.Optional;
import org.gscsweep.kernel.Warning;

/**
 * What a theory expects of its own error.
 *
 * @param error one standard error of ln R_g²
 * @param cause of most of it; empty for a theory whose error is large as a rule, where a warning would single nothing out
 */
public record Claim(double error, Optional<Warning> cause) {
    // A tenth is then within two standard errors.
    private static final double LARGE = 0.05;

    public Optional<Warning> warning() {
        return cause.filter(any -> error > LARGE);
    }
}
