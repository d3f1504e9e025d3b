package org.gscsweep.kernel.model;

/** Which ends of a protein are charged. A region cut out of a longer chain has none where it was cut. */
public enum Termini {
    BOTH,
    N,
    C,
    NONE
}
