package org.gscsweep.kernel.internal.cost;

import org.gscsweep.kernel.Representation;

/**
 * The size of a problem, known without building a polymer that may have millions of monomers.
 *
 * @param blockRows of the largest dense block; 0 for a ring
 */
public record PolymerOutline(Representation representation, long monomers, long blockRows) {
    /** How many pairs the symmetry leaves distinct. */
    public double pairClasses() {
        return representation == Representation.RING
                ? monomers / 2.0
                : blocks() * (double) blockRows * (double) blockRows / 2;
    }

    int blocks() {
        return representation == Representation.DENSE ? 1 : 2;
    }
}
