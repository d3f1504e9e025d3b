package org.gscsweep.kernel;

import java.util.Optional;
import org.gscsweep.kernel.model.Water;

/**
 * The second virial coefficient of two molecules, by any method.
 *
 * @param coefficient B₂ = −½∫⟨exp(−U₁₂) − 1⟩dR over isolated conformations
 * @param repulsion B₀, the part of it from places where U₁₂ is positive
 */
public record SecondVirial(Estimate coefficient, double repulsion) {
    // Below this multiple of −B₀, it hardly matters which states are called bound.
    private static final double BINDING = 2;

    /**
     * In mol/L, if lengths are in nm. Empty unless the attraction far outweighs the repulsion.
     *
     * @param areAlike whether the two are of one kind, so that K_d is [M]²/[M₂]
     */
    public Optional<Estimate> dissociationConstant(boolean areAlike) {
        double attraction = repulsion - coefficient.value();
        double constant = 1 / (Water.MOLAR * (areAlike ? 1 : 2) * attraction);
        return coefficient.value() < -BINDING * repulsion && attraction > 0
                ? Optional.of(new Estimate(constant, constant * coefficient.error() / attraction))
                : Optional.empty();
    }
}
