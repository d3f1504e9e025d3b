package org.gscsweep.kernel;

/** Why a converged result should not be trusted. Later releases may add reasons. */
public enum Warning {
    /** A bond is so short that much of its Gaussian lies inside the hard core. */
    SHORT_BONDS,
    /** The monomers are packed more densely than a liquid of hard spheres can be. */
    OVERPACKED,
    /** A lower minimum may well exist. */
    DOUBTFUL_SEARCH
}
