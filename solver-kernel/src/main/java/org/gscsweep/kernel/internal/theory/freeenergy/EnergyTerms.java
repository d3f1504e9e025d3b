package org.gscsweep.kernel.internal.theory.freeenergy;

/** The parts of the free energy at one state, in kT. */
public record EnergyTerms(double bond, double lennardJones, double coulomb, double hardSphere, double entropy) {
    public double energy() {
        return bond + lennardJones + coulomb;
    }

    public double freeEnergy() {
        return energy() + hardSphere - entropy;
    }
}
