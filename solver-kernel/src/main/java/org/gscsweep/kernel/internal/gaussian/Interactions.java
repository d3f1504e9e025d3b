package org.gscsweep.kernel.internal.gaussian;

import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES_SLOPE;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP_SLOPE;

import java.util.Arrays;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.pair.CoulombAverage;
import org.gscsweep.kernel.internal.pair.ShortRangeAverages;
import org.gscsweep.kernel.model.Polymer;

/**
 * The non-bonded free energy as a function of the variances, with two derivatives: Lennard-Jones, Coulomb, and the
 * Carnahan-Starling term Σ η(4 − 3η)/(1 − η)². Arrays over pairs include the number of pairs in each class.
 */
final class Interactions {
    private final PairLayout layout;
    private final Run[] runs;
    private final PairKinds kinds;
    private final double attraction;
    private final double packingFactor;
    private final double[] values = new double[Math.max(ShortRangeAverages.WIDTH, CoulombAverage.WIDTH)];

    private final double[] overlapSlope;
    private final double[] overlapCurvature;
    private final double[] energySlope;
    private final double[] curvature;
    private final double[] packing;
    private final double[] pressure;
    private final double[] compression;
    private final double[] siteChange;

    private double stickyContacts;
    private double coulomb;
    private double hardSphere;
    private double largestPacking;

    Interactions(Polymer polymer, PairLayout layout) {
        this.layout = layout;
        runs = layout.runs().toArray(new Run[0]);
        kinds = new PairKinds(polymer, layout);
        attraction = polymer.attraction();
        packingFactor = polymer.packingFactor();
        overlapSlope = new double[layout.pairs()];
        overlapCurvature = new double[layout.pairs()];
        energySlope = new double[layout.pairs()];
        curvature = new double[layout.pairs()];
        packing = new double[layout.sites()];
        pressure = new double[layout.sites()];
        compression = new double[layout.sites()];
        siteChange = new double[layout.sites()];
    }

    /** Returns false if some packing fraction reaches 1, where the free energy is not defined. */
    boolean evaluate(double[] variances) {
        Arrays.fill(packing, 0);
        stickyContacts = 0;
        coulomb = 0;
        for (Run run : runs) {
            for (int from = 0, to; from < run.length(); from = to) {
                to = kinds.endOfStretch(run, from);
                PairKinds.Kind kind = kinds.of(run, from);
                addShortRange(run, from, to, kind, variances);
                CoulombAverage average = kind.coulomb();
                if (average != null) {
                    addCoulomb(run, from, to, kind, average, variances);
                }
            }
        }
        return addHardSpheres();
    }

    private void addShortRange(Run run, int from, int to, PairKinds.Kind kind, double[] variances) {
        double scale = kind.inverseContactSquared();
        double overlapWeight = run.count() * packingFactor;
        double energyWeight = run.count() * kind.stickiness() * attraction;
        double overlaps = 0;
        double contacts = 0;
        for (int k = from; k < to; k++) {
            int pair = run.start() + k;
            double ySquared = variances[pair] * scale;
            double z = 0.5 / ySquared;
            ShortRangeAverages.evaluate(ySquared, values);
            overlaps += values[OVERLAP];
            contacts += values[LENNARD_JONES];
            packing[run.partner() + k * run.partnerStep()] += overlapWeight * values[OVERLAP];
            overlapSlope[pair] = overlapWeight * scale * values[OVERLAP_SLOPE];
            overlapCurvature[pair] = overlapWeight * scale * scale * ShortRangeAverages.overlapCurvature(z, values);
            energySlope[pair] = energyWeight * scale * values[LENNARD_JONES_SLOPE];
            curvature[pair] = energyWeight * scale * scale * ShortRangeAverages.lennardJonesCurvature(z, values);
        }
        packing[run.site()] += overlapWeight * overlaps;
        stickyContacts += run.count() * kind.stickiness() * contacts;
    }

    private void addCoulomb(
            Run run, int from, int to, PairKinds.Kind kind, CoulombAverage average, double[] variances) {
        double scale = kind.inverseContactSquared();
        double weight = run.count() * kind.coulombStrength();
        double sum = 0;
        for (int pair = run.start() + from; pair < run.start() + to; pair++) {
            average.evaluate(variances[pair] * scale, values);
            sum += values[0];
            energySlope[pair] += weight * scale * values[1];
            curvature[pair] += weight * scale * scale * values[2];
        }
        coulomb += weight * sum;
    }

    private boolean addHardSpheres() {
        hardSphere = 0;
        largestPacking = 0;
        for (int site = 0; site < packing.length; site++) {
            int count = layout.siteCount(site);
            double eta = packing[site] / count;
            // Leaving from inside also keeps JDK 17 from vectorising this loop, which can crash its compiler.
            if (!(eta < 1)) {
                largestPacking = eta;
                return false;
            }
            double inverseFree = 1 / (1 - eta);
            double squared = inverseFree * inverseFree;
            packing[site] = eta;
            largestPacking = Math.max(largestPacking, eta);
            hardSphere += count * eta * (4 - 3 * eta) * squared;
            pressure[site] = (4 - 2 * eta) * squared * inverseFree;
            compression[site] = (10 - 4 * eta) * squared * squared / count;
        }
        for (Run run : runs) {
            addSiteTerms(run, pressure, overlapCurvature, curvature);
        }
        return true;
    }

    /** The first derivative in each variance. */
    void weights(double[] out) {
        System.arraycopy(energySlope, 0, out, 0, out.length);
        for (Run run : runs) {
            addSiteTerms(run, pressure, overlapSlope, out);
        }
    }

    /** Replaces a change of the variances by the change of {@link #weights} that it causes. */
    void weightChange(double[] change) {
        Arrays.fill(siteChange, 0);
        for (Run run : runs) {
            gatherPackingChange(run, change);
        }
        for (int site = 0; site < siteChange.length; site++) {
            siteChange[site] *= compression[site];
        }
        for (int pair = 0; pair < change.length; pair++) {
            change[pair] *= curvature[pair];
        }
        for (Run run : runs) {
            addSiteTerms(run, siteChange, overlapSlope, change);
        }
    }

    private void gatherPackingChange(Run run, double[] change) {
        int start = run.start();
        int partner = run.partner();
        double sum = 0;
        if (run.partnerStep() == 0) {
            for (int pair = start; pair < start + run.length(); pair++) {
                sum += overlapSlope[pair] * change[pair];
            }
            siteChange[partner] += sum;
        } else {
            for (int k = 0; k < run.length(); k++) {
                double term = overlapSlope[start + k] * change[start + k];
                sum += term;
                siteChange[partner + k] += term;
            }
        }
        siteChange[run.site()] += sum;
    }

    /** Adds (s_i + s_j)·f to each pair (i, j) of a run. */
    private static void addSiteTerms(Run run, double[] siteValues, double[] pairValues, double[] out) {
        int start = run.start();
        int partner = run.partner();
        double own = siteValues[run.site()];
        if (run.partnerStep() == 0) {
            double both = own + siteValues[partner];
            for (int pair = start; pair < start + run.length(); pair++) {
                out[pair] += both * pairValues[pair];
            }
        } else {
            for (int k = 0; k < run.length(); k++) {
                out[start + k] += (own + siteValues[partner + k]) * pairValues[start + k];
            }
        }
    }

    /** The first derivative of the Lennard-Jones and Coulomb energy alone. */
    void energyWeights(double[] out) {
        System.arraycopy(energySlope, 0, out, 0, out.length);
    }

    /** The derivative of {@link #weights} in U⁰. */
    void attractionWeights(double[] variances, double[] out) {
        for (Run run : runs) {
            for (int k = 0; k < run.length(); k++) {
                PairKinds.Kind kind = kinds.of(run, k);
                double scale = kind.inverseContactSquared();
                ShortRangeAverages.evaluate(variances[run.start() + k] * scale, values);
                out[run.start() + k] = run.count() * kind.stickiness() * scale * values[LENNARD_JONES_SLOPE];
            }
        }
    }

    /** Σ D² times the curvature, over the pairs whose curvature is negative. */
    double concavity(double[] variances) {
        double sum = 0;
        for (int pair = 0; pair < curvature.length; pair++) {
            if (curvature[pair] < 0) {
                sum -= curvature[pair] * variances[pair] * variances[pair];
            }
        }
        return sum;
    }

    /** The Lennard-Jones energy for each unit of U⁰. */
    double stickyContacts() {
        return stickyContacts;
    }

    double lennardJones() {
        // Adding zero turns the −0.0 of a good solvent into 0.0.
        return attraction * stickyContacts + 0.0;
    }

    double coulomb() {
        return coulomb;
    }

    double hardSphere() {
        return hardSphere;
    }

    /** After a failed {@link #evaluate}, the first that reached 1. */
    double largestPacking() {
        return largestPacking;
    }

    double[] packingFractions() {
        return packing.clone();
    }
}
