package org.gscsweep.kernel;

/**
 * A FRET pair.
 *
 * @param donor a monomer, from 0, as is the acceptor
 * @param forsterRadius R₀, at which half of the energy is transferred
 */
public record Dyes(int donor, int acceptor, double forsterRadius) {
    public Dyes {
        if (donor == acceptor || Math.min(donor, acceptor) < 0 || !(forsterRadius > 0)) {
            throw new IllegalArgumentException("dyes need two different monomers and a positive Förster radius");
        }
    }

    double efficiencyAt(double distance) {
        double ratio = distance * distance / (forsterRadius * forsterRadius);
        return 1 / (1 + ratio * ratio * ratio);
    }
}
