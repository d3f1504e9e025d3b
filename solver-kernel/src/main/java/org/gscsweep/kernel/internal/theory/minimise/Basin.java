package org.gscsweep.kernel.internal.theory.minimise;

import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;

/** What tells one minimum from another. Mirror images and other symmetric copies count as one. */
public record Basin(double freeEnergy, double energy, double squaredRadiusOfGyration) {
    static Basin of(EnergyTerms terms, double squaredRadiusOfGyration) {
        return new Basin(terms.freeEnergy(), terms.energy(), squaredRadiusOfGyration);
    }

    boolean isSameAs(Basin other) {
        return has(other.freeEnergy, other.squaredRadiusOfGyration);
    }

    boolean has(double otherFreeEnergy, double otherSize) {
        return Math.abs(freeEnergy - otherFreeEnergy) < 1e-7 + 1e-10 * Math.abs(freeEnergy)
                && Math.abs(squaredRadiusOfGyration / otherSize - 1) < 1e-3;
    }
}
