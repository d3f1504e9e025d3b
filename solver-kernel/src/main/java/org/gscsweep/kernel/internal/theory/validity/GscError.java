package org.gscsweep.kernel.internal.theory.validity;

import java.util.List;

/**
 * A way in which the paper's theory misses ln R_g², with the quantity that the miss is in proportion to. The weights are fitted to
 * the beads' training set; lab/README.md says how.
 */
public enum GscError implements ErrorTerm<GscMinimum> {
    /** Its exponent in a good solvent is 2/3, where the real one is 0.588. */
    SWELLING(0.358),
    /** A Gaussian bond reaches into the hard core. */
    SHORT_BONDS(0.42),
    ATTRACTION(0.262),
    UNEVEN_ATTRACTION(0.935),
    DENSITY(0.334),
    CHARGES(0.17),
    /** The exact chain has no packing factor, so any change that it makes is an error. */
    PACKING_FACTOR(0.376),
    PACKING_FACTOR_OF_A_GLOBULE(2.49);

    public static final List<GscError> ALL = List.of(values());
    // The hard spheres' free energy for a monomer of a coil of standard beads.
    private static final double USUAL_CROWDING = 0.3;

    private final double weight;

    GscError(double weight) {
        this.weight = weight;
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double size(GscMinimum at) {
        return switch (this) {
            case SWELLING ->
                at.logLength() * at.openness() * at.openness() * at.crowding() / (at.crowding() + USUAL_CROWDING);
            case SHORT_BONDS -> 1 / (at.shortestBond() * at.shortestBond());
            case ATTRACTION -> at.shareBesideCores(at.terms().lennardJones());
            case UNEVEN_ATTRACTION -> at.polymer().isUniform() ? 0 : ATTRACTION.size(at) * at.logLength();
            case DENSITY -> at.packing();
            case CHARGES -> at.shareBesideCores(at.terms().coulomb()) * at.logLength();
            case PACKING_FACTOR -> at.packingFactorOff() * Math.log(at.polymer().size()) / at.shortestBond();
            case PACKING_FACTOR_OF_A_GLOBULE -> at.packingFactorOff() * Math.log1p(at.attraction());
        };
    }
}
