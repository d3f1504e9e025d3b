package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;

/**
 * How the mean energy E answers to a factor on the attraction, whose energy is L. The derivative in the factor's logarithm is
 * ⟨L⟩ − cov(E, L), so the fluctuations of one run give it.
 */
public final class EnergySlope implements Serializable {
    // The product is taken about these, which lie near the means, so that its series has the covariance's own error.
    private double energyOrigin;
    private double attractionOrigin;

    private final CorrelatedSeries terms = new CorrelatedSeries();
    private double energies;
    private double attractions;
    private double samples;

    /** Takes its origins from the means of an earlier stretch. It must come before any sample. */
    public void centreOn(EnergySlope earlier) {
        energyOrigin = earlier.energyOrigin + earlier.energies / earlier.samples;
        attractionOrigin = earlier.attractionOrigin + earlier.attractions / earlier.samples;
    }

    void add(double energy, double attraction) {
        samples++;
        energies += energy - energyOrigin;
        attractions += attraction - attractionOrigin;
        terms.add(attraction - (energy - energyOrigin) * (attraction - attractionOrigin));
    }

    public double value() {
        return terms.estimate().mean() + energies / samples * attractions / samples;
    }

    public double error() {
        return terms.estimate().error();
    }
}
