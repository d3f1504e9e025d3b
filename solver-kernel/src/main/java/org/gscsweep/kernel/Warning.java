package org.gscsweep.kernel;

/** Why a converged result should not be trusted. Later releases may add reasons. */
public enum Warning {
    /** A bond is so short that much of its Gaussian lies inside the hard core. */
    SHORT_BONDS,
    /** The monomers are packed more densely than a liquid of hard spheres can be. */
    OVERPACKED,
    /** A lower minimum may well exist. */
    DOUBTFUL_SEARCH,
    /** The error is large, most likely because the polymer or a part of it collapses. */
    NEAR_COLLAPSE,
    /** The error is large, most likely because oppositely charged stretches bind. */
    CHARGE_PATCHES,
    /** The error is large for another reason: above all, that the polymer is unlike those of the data. */
    UNCALIBRATED,
    /** A protein, or a stretch of it, is as hydrophobic as a folded domain, but is solved as disordered. */
    HYDROPHOBIC,
    /** At this pH, residues whose charge the model holds fixed would have another. */
    UNTITRATED,
    /** The accuracy that was asked for needs more work than a point may take, so the errors are larger. */
    OVER_BUDGET,
    /** The networks know the second virial coefficient only to a factor of two or worse. */
    ROUGH_VIRIAL,
    /** The charges are so close that counterions would condense on them, which the model leaves out. */
    COUNTERIONS,
    /** The charges stretch the springs, so that the contour length is no longer that of the uncharged chain. */
    STRETCHED_BONDS
}
