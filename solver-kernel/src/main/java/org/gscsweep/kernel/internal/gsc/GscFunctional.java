package org.gscsweep.kernel.internal.gsc;

import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.LENNARD_JONES_SLOPE;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP;
import static org.gscsweep.kernel.internal.pair.ShortRangeAverages.OVERLAP_SLOPE;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.freeenergy.Functional;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.pair.CoulombAverage;
import org.gscsweep.kernel.internal.pair.ShortRangeAverages;

/**
 * The Gaussian averages of the springs and of the Lennard-Jones and Coulomb tails, and for the hard cores the term of
 * Carnahan and Starling, Σ η(4 − 3η)/(1 − η)², which is defined for η &lt; 1.
 */
final class GscFunctional implements Functional {
    private static final double START_PACKING = 0.7;
    private static final double LEAST_SWELLING = 1.3;

    private final Springs springs;
    private final PairLayout layout;
    private final Run[] runs;
    private final PairConstants kinds;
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

    GscFunctional(BeadForceField beads, double packingFactor, PairLayout layout) {
        springs = new Springs(beads, layout);
        this.layout = layout;
        runs = layout.runs().toArray(new Run[0]);
        kinds = new PairConstants(beads, layout);
        attraction = beads.polymer().attraction();
        this.packingFactor = packingFactor;
        overlapSlope = new double[layout.pairs()];
        overlapCurvature = new double[layout.pairs()];
        energySlope = new double[layout.pairs()];
        curvature = new double[layout.pairs()];
        packing = new double[layout.sites()];
        pressure = new double[layout.sites()];
        compression = new double[layout.sites()];
        siteChange = new double[layout.sites()];
    }

    @Override
    public Optional<EnergyTerms> evaluate(double[] variances, double entropy) {
        Arrays.fill(packing, 0);
        stickyContacts = 0;
        coulomb = 0;
        for (Run run : runs) {
            for (int from = 0, to; from < run.length(); from = to) {
                to = kinds.endOfStretch(run, from);
                PairConstants.Entry kind = kinds.of(run, from);
                addShortRange(run, from, to, kind, variances);
                CoulombAverage average = kind.coulomb();
                if (average != null) {
                    addCoulomb(run, from, to, kind, average, variances);
                }
            }
        }
        // Adding zero turns the −0.0 of a good solvent into 0.0.
        return addHardSpheres()
                ? Optional.of(new EnergyTerms(
                        springs.energy(variances), attraction * stickyContacts + 0.0, coulomb, hardSphere, entropy))
                : Optional.empty();
    }

    @Override
    public OptionalDouble swellingBeforeDescent() {
        // The packing fraction of a dilute coil falls as the covariance to the power 3/2.
        double needed = Math.pow(largestPacking / START_PACKING, 2.0 / 3);
        return largestPacking <= START_PACKING
                ? OptionalDouble.empty()
                : OptionalDouble.of(needed > LEAST_SWELLING ? needed : LEAST_SWELLING);
    }

    @Override
    public void idealWeights(double[] out) {
        Arrays.fill(out, 0);
        springs.addTo(out);
    }

    private void addShortRange(Run run, int from, int to, PairConstants.Entry kind, double[] variances) {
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
            Run run, int from, int to, PairConstants.Entry kind, CoulombAverage average, double[] variances) {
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

    /** Returns whether every η is below 1. */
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

    @Override
    public void weights(double[] out) {
        System.arraycopy(energySlope, 0, out, 0, out.length);
        for (Run run : runs) {
            addSiteTerms(run, pressure, overlapSlope, out);
        }
        springs.addTo(out);
    }

    @Override
    public void weightChange(double[] change) {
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

    @Override
    public void energyWeights(double[] out) {
        System.arraycopy(energySlope, 0, out, 0, out.length);
        springs.addTo(out);
    }

    @Override
    public void attractionWeights(double[] variances, double[] out) {
        for (Run run : runs) {
            for (int k = 0; k < run.length(); k++) {
                PairConstants.Entry kind = kinds.of(run, k);
                double scale = kind.inverseContactSquared();
                ShortRangeAverages.evaluate(variances[run.start() + k] * scale, values);
                out[run.start() + k] = run.count() * kind.stickiness() * scale * values[LENNARD_JONES_SLOPE];
            }
        }
    }

    /** Σ D² times the curvature, over the pairs whose curvature is negative. */
    @Override
    public double concavity(double[] variances) {
        double sum = 0;
        for (int pair = 0; pair < curvature.length; pair++) {
            if (curvature[pair] < 0) {
                sum -= curvature[pair] * variances[pair] * variances[pair];
            }
        }
        return sum;
    }

    @Override
    public double energyAttractionDerivative() {
        return stickyContacts;
    }

    /** U⁰ enters through the mean energy alone. */
    @Override
    public double freeEnergyAttractionDerivative() {
        return stickyContacts;
    }

    @Override
    public double[] packingFractions() {
        return packing.clone();
    }
}
