package org.gscsweep.kernel;

/** Why a converged result should not be trusted. Later releases may add reasons. */
public enum Warning {
    /** A bond is so short that much of its Gaussian lies inside the hard core. */
    SHORT_BONDS,
    /** The monomers are packed more densely than a liquid of hard spheres can be. */
    OVERPACKED,
    /** A lower minimum may well exist. */
    DOUBTFUL_SEARCH,
    /** The polymer, or a part of it, is in the middle of its collapse, where a mean field is least accurate. */
    NEAR_COLLAPSE,
    /** Oppositely charged stretches can bind, which the screened theory gets only roughly. */
    CHARGE_PATCHES,
    /** The screened theory's error is large for another reason: above all, that the polymer is unlike those of its calibration. */
    UNCALIBRATED,
    /** A protein, or a stretch of it, is as hydrophobic as a folded domain, but is solved as disordered. */
    HYDROPHOBIC,
    /** At this pH, residues whose charge the model holds fixed would have another. */
    UNTITRATED,
    /** The accuracy that was asked for needs more work than a point may take, so the errors are larger. */
    OVER_BUDGET
}
