package org.gscsweep.kernel.internal.theory.screened;

/**
 * What the terms between first and second neighbours make of one bond.
 *
 * @param variance D
 * @param correlation c, such that a chain whose bonds have the correlations cⁿ has this one's size
 * @param rigidity ρ, by how much more than a Gaussian it resists a change of ln D
 * @param logWeight ln z, which is (3/2) ln D for a bare spring
 */
record BondMoments(double variance, double correlation, double rigidity, double logWeight) {}
