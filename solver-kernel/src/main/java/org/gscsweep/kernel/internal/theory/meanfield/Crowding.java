package org.gscsweep.kernel.internal.theory.meanfield;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;

/**
 * A free energy Σ_i Φ_i(η_i) of each monomer's packing fraction, where η_i sums a share h(D) over its pairs. Pairs write
 * their share and its derivatives here, and then {@link #finish} gives the sum.
 */
public final class Crowding {
    /** Φ and its two derivatives. */
    public interface SiteTerm {
        Jet at(int site, double packing);
    }

    private static final double START_PACKING = 0.7;
    private static final double LEAST_SWELLING = 1.3;

    /** Of h in D, times the number of pairs in the class. */
    public final double[] shareSlope;

    public final double[] shareCurvature;
    /** Until {@link #finish}, the sum over all the monomers of a node. */
    public final double[] packing;

    private final PairLayout layout;
    private final Run[] runs;
    private final double[] pressure;
    private final double[] compression;
    private final double[] siteChange;
    private double largestPacking;

    public Crowding(PairLayout layout) {
        this.layout = layout;
        runs = layout.runs().toArray(new Run[0]);
        shareSlope = new double[layout.pairs()];
        shareCurvature = new double[layout.pairs()];
        packing = new double[layout.nodes()];
        pressure = new double[layout.nodes()];
        compression = new double[layout.nodes()];
        siteChange = new double[layout.nodes()];
    }

    /** The excess free energy of hard spheres by Carnahan and Starling, η(4 − 3η)/(1 − η)². */
    public static Jet hardSpheres(double eta) {
        double inverseFree = 1 / (1 - eta);
        double squared = inverseFree * inverseFree;
        return new Jet(
                eta * (4 - 3 * eta) * squared,
                (4 - 2 * eta) * squared * inverseFree,
                (10 - 4 * eta) * squared * squared);
    }

    /** Adds each pair's own part of the second derivative to {@code curvature}. Empty unless every η is below 1. */
    public OptionalDouble finish(SiteTerm term, double[] curvature) {
        double sum = 0;
        largestPacking = 0;
        layout.spread(packing);
        for (int site = 0; site < layout.sites(); site++) {
            int count = layout.siteCount(site);
            double eta = packing[site] / count;
            // Leaving from inside also keeps JDK 17 from vectorising this loop, which can crash its compiler.
            if (!(eta < 1)) {
                largestPacking = eta;
                return OptionalDouble.empty();
            }
            Jet phi = term.at(site, eta);
            packing[site] = eta;
            largestPacking = Math.max(largestPacking, eta);
            sum += count * phi.value();
            pressure[site] = phi.slope();
            compression[site] = phi.curvature() / count;
        }

        layout.average(pressure);
        for (Run run : runs) {
            addSiteTerms(run, pressure, shareCurvature, curvature);
        }
        return OptionalDouble.of(sum);
    }

    public OptionalDouble swellingBeforeDescent() {
        // The packing fraction of a dilute coil falls as the covariance to the power 3/2.
        double needed = Math.pow(largestPacking / START_PACKING, 2.0 / 3);
        return largestPacking <= START_PACKING
                ? OptionalDouble.empty()
                : OptionalDouble.of(needed > LEAST_SWELLING ? needed : LEAST_SWELLING);
    }

    /** For a part of the pairs, whose own η are incomplete: takes each site's Φ′ from a sum over all of them. */
    public void takePressures(Crowding whole) {
        System.arraycopy(whole.pressure, 0, pressure, 0, layout.sites());
    }

    public void addWeights(double[] out) {
        for (Run run : runs) {
            addSiteTerms(run, pressure, shareSlope, out);
        }
    }

    /** Replaces a change of the variances by that of the weights, given each pair's own second derivative. */
    public void weightChange(double[] curvature, double[] change) {
        Arrays.fill(siteChange, 0);
        for (Run run : runs) {
            gatherPackingChange(run, change);
        }
        layout.spread(siteChange);
        for (int site = 0; site < layout.sites(); site++) {
            siteChange[site] *= compression[site];
        }
        layout.average(siteChange);
        for (int pair = 0; pair < change.length; pair++) {
            change[pair] *= curvature[pair];
        }
        for (Run run : runs) {
            addSiteTerms(run, siteChange, shareSlope, change);
        }
    }

    /** Σ D² times the curvature, over the pairs whose curvature is negative; infinite if a site's is. */
    public double concavity(double[] curvature, double[] variances) {
        double sum = Arrays.stream(compression).anyMatch(second -> second < 0) ? Double.POSITIVE_INFINITY : 0;
        for (int pair = 0; pair < curvature.length; pair++) {
            if (curvature[pair] < 0) {
                sum -= curvature[pair] * variances[pair] * variances[pair];
            }
        }
        return sum;
    }

    private void gatherPackingChange(Run run, double[] change) {
        int start = run.start();
        int partner = run.partner();
        double sum = 0;
        if (run.partnerStep() == 0) {
            for (int pair = start; pair < start + run.length(); pair++) {
                sum += shareSlope[pair] * change[pair];
            }
            siteChange[partner] += sum;
        } else {
            for (int k = 0; k < run.length(); k++) {
                double term = shareSlope[start + k] * change[start + k];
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
}
