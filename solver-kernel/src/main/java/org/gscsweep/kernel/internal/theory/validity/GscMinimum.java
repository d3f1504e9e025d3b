package org.gscsweep.kernel.internal.theory.validity;

import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.model.Polymer;

/**
 * A minimum of the paper's theory, as the few numbers on which its error depends.
 *
 * @param packing the largest η
 * @param shortestBond the least ⟨r²⟩/σ² of a bond
 */
public record GscMinimum(
        Polymer polymer, EnergyTerms terms, double squaredRadius, double packing, double shortestBond) {
    // Chains shorter than this hardly swell.
    private static final double ONSET_OF_SWELLING = 60;
    // Added to the packing factor a, so that the paper's 0.9 gives a logarithm of 0 and a chain with no cores a finite
    // one.
    private static final double OFFSET_OF_PACKING_FACTOR = 0.1;

    /** The range of ln N over which a wrong exponent builds up an error. */
    double logLength() {
        return Math.log1p(polymer.size() / ONSET_OF_SWELLING);
    }

    /** Near 1 for a coil, and near 0 for a globule. */
    double openness() {
        return 1 / (1 + polymer.size() / (squaredRadius * Math.sqrt(squaredRadius)));
    }

    /** The hard spheres' free energy for a monomer. */
    double crowding() {
        return terms.hardSphere() / polymer.size();
    }

    /** The size of the Lennard-Jones energy for a monomer. */
    double attraction() {
        return Math.abs(terms.lennardJones()) / polymer.size();
    }

    /** The size of an energy against the hard spheres' free energy, from 0 to 1. */
    double shareBesideCores(double energy) {
        return energy == 0 ? 0 : Math.abs(energy) / (Math.abs(energy) + terms.hardSphere());
    }

    /** How far a is from the paper's value. */
    double packingFactorOff() {
        return Math.abs(Math.log(polymer.packingFactor() + OFFSET_OF_PACKING_FACTOR));
    }
}
