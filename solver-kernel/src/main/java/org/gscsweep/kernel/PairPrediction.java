package org.gscsweep.kernel;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.correction.PairNetworks;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.model.Protein;

/** What networks that were trained on Monte Carlo expect of two disordered proteins. The order of the two does not matter. Immutable. */
public final class PairPrediction {
    private static final double ERROR_TO_WARN_OF = 0.7;

    private final PairNetworks networks;
    private final Protein one;
    private final Protein other;

    private PairPrediction(Protein one, Protein other) {
        this.one = one;
        this.other = other;
        networks = new PairNetworks(one, other);
    }

    /** Empty unless {@link Prediction#covers} both. Throws {@link IllegalArgumentException} where {@link MonteCarlo#requirePair} does. */
    public static Optional<PairPrediction> of(Protein one, Protein other) {
        MonteCarlo.requirePair(one, other);
        return Prediction.covers(one) && Prediction.covers(other)
                ? Optional.of(new PairPrediction(one, other))
                : Optional.empty();
    }

    public List<Protein> chains() {
        return List.of(one, other);
    }

    public SecondVirial secondVirial() {
        return networks.secondVirial();
    }

    /** One standard error of asinh(B₂/R_g³). That is the relative error of a large B₂. */
    public double error() {
        return networks.error();
    }

    /** As {@link Complex#contactProbability}, with a row for each residue of the first. It is found afresh at each call. */
    public double[][] contacts() {
        return networks.contacts();
    }

    /** Those of the model for either chain, and that of a large error. */
    public Set<Warning> warnings() {
        Set<Warning> warnings =
                error() > ERROR_TO_WARN_OF ? EnumSet.of(Warning.ROUGH_VIRIAL) : EnumSet.noneOf(Warning.class);
        Stream.of(one, other)
                .forEach(chain -> warnings.addAll(ForceField.of(chain).warnings()));
        return warnings;
    }

    /** asinh(B₂/R_g³), with the R_g of typical chains of these lengths. */
    Estimate reduced() {
        return new Estimate(networks.reduced(), error());
    }
}
