package org.gscsweep.kernel.internal.theory.validity;

import java.util.List;

/**
 * A way in which a theory misses a FRET efficiency, with the quantity that the miss is in proportion to. The weights are fitted to
 * sampled efficiencies; lab/README.md says how.
 */
public enum FretError implements ErrorTerm<FretError.Reading> {
    SIZE(0.887),
    /** The paper's theory claims a large error in size, most of which comes from distances that are too long for FRET. */
    SIZE_OF_A_GAUSSIAN(0.385),
    /** A plain Gaussian has no hole at short distances, so it overrates a low efficiency even where its size is right. */
    NO_HOLE(0.658),
    /** Labels on opposite charges are together for part of the time, which the overall size hardly shows. */
    BINDING(0.058);

    /**
     * An efficiency, and what its error depends on.
     *
     * @param sizeError the theory's in ln R_g²
     * @param isPlainGaussian whether it is from the paper's theory
     * @param binding in kT, between the charges around the two labels
     */
    public record Reading(double efficiency, double sizeError, boolean isPlainGaussian, double binding) {
        /** 1 for an efficiency of a half, and 0 where no change of the distance would move it. */
        private double sensitivity() {
            return 2 * Math.sqrt(efficiency * (1 - efficiency));
        }
    }

    public static final List<FretError> ALL = List.of(values());

    private final double weight;

    FretError(double weight) {
        this.weight = weight;
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double size(Reading at) {
        return switch (this) {
            case SIZE -> at.isPlainGaussian ? 0 : at.sensitivity() * at.sizeError;
            case SIZE_OF_A_GAUSSIAN -> at.isPlainGaussian ? at.sensitivity() * at.sizeError : 0;
            case NO_HOLE -> at.isPlainGaussian ? at.efficiency * Math.pow(1 - at.efficiency, 3) : 0;
            case BINDING -> at.sensitivity() * at.binding;
        };
    }
}
