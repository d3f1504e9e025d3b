package org.gscsweep.kernel.internal.cost;

import org.gscsweep.kernel.internal.sampler.run.Simulation;

/** What the measures cost that a solve leaves out unless asked, on the same core as {@link Costs}. */
public final class OutputCosts {
    private OutputCosts() {}

    /** A theory's, at so many wave numbers. */
    public static Cost formFactors(PolymerOutline outline, int waveNumbers) {
        return new Cost(1.5e-8 * outline.pairClasses() * waveNumbers, 0);
    }

    /** A theory's contact probability for every pair. */
    public static Cost contacts(PolymerOutline outline) {
        return new Cost(2e-7 * pairs(outline), 0);
    }

    /** A Cholesky factor, packed and in the back end's square, and its product with the noise of each frame. */
    public static Cost draws(PolymerOutline outline, int frames) {
        return new Cost(
                pairs(outline) * (2e-8 + 1.5e-11 * (double) outline.monomers() + 1e-9 * frames), 24 * pairs(outline));
    }

    /** The sampler keeps two doubles and an int for every pair, and adds to them twice for each independent sample. */
    public static Cost pairMap(PolymerOutline outline, double precision) {
        // A long chain's run goes on for its energy, while its size is renewed ever more often.
        double samples = Math.max(independentSamples(precision), 0.2 * (double) outline.monomers());
        return new Cost(2e-9 * pairs(outline) * 2 * samples, 20 * pairs(outline));
    }

    /** Each is an array for each monomer, and follows the last by one and a half independent samples. */
    public static Cost sampledFrames(PolymerOutline outline, double samplingSeconds, double precision, int frames) {
        return new Cost(
                frames * secondsForAFrame(samplingSeconds, precision), 44.0 * frames * (double) outline.monomers());
    }

    /** Its conformations, and the walks round each. */
    public static Cost hydrodynamics(PolymerOutline outline, double samplingSeconds, double precision) {
        double bodies = Math.max(Simulation.fewestSamples(precision), Math.pow(0.2 / precision, 2));
        return new Cost(
                bodies
                        * (secondsForAFrame(samplingSeconds, precision)
                                + 1.5e-4 * Math.sqrt((double) outline.monomers())),
                0);
    }

    /** A frame waits for the slowest measure, of which a run has between its fewest samples and those of its size. */
    private static double secondsForAFrame(double samplingSeconds, double precision) {
        return 1.5 * samplingSeconds / Math.sqrt(independentSamples(precision) * Simulation.fewestSamples(precision));
    }

    private static double pairs(PolymerOutline outline) {
        return Math.pow((double) outline.monomers(), 2) / 2;
    }

    /** A coil's R_g² varies by about two fifths of itself. */
    private static double independentSamples(double precision) {
        return Math.max(Simulation.fewestSamples(precision), Math.pow(0.4 / precision, 2));
    }
}
