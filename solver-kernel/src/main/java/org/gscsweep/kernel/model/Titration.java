package org.gscsweep.kernel.model;

/** Which groups of a protein take their charge from the pH. */
public enum Titration {
    /** And the phosphorylated residues, as in the published models. */
    HISTIDINE,
    /** Also D, E, K, R and the termini, each with its usual pKa. */
    ALL
}
