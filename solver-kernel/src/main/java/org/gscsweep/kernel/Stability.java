package org.gscsweep.kernel;

/** The changes against which a state was shown to be a minimum and not a saddle. */
public enum Stability {
    /** None: no second derivative was examined, or the test did not pass. */
    UNCHECKED,
    /** Those that keep the representation's symmetry; the full space was too large. */
    SYMMETRIC,
    /** Every change of the covariance. */
    FULL
}
