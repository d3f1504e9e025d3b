package org.gscsweep.kernel.internal.theory.gsc;

import static org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages.LENNARD_JONES;
import static org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages.LENNARD_JONES_SLOPE;
import static org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages.OVERLAP;
import static org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages.OVERLAP_SLOPE;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.pair.CoulombAverage;
import org.gscsweep.kernel.internal.numerics.pair.ShortRangeAverages;
import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.theory.freeenergy.Functional;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.SmearedShell;
import org.gscsweep.kernel.internal.theory.meanfield.Crowding;
import org.gscsweep.kernel.internal.theory.meanfield.PairConstants;

/**
 * The Gaussian averages of the springs and of the Lennard-Jones and Coulomb tails, and for the hard cores the term of
 * Carnahan and Starling, Σ η(4 − 3η)/(1 − η)², which is defined for η &lt; 1.
 */
final class GscFunctional implements Functional {

    private final Springs springs;
    private final PairLayout layout;
    private final Run[] runs;
    private final PairConstants kinds;
    private final double attraction;
    private final double packingFactor;
    private final double[] values = new double[Math.max(ShortRangeAverages.WIDTH, CoulombAverage.WIDTH)];

    private final Crowding crowding;
    private final double[] energySlope;
    private final double[] curvature;

    private double stickyContacts;
    private double coulomb;
    private double hardSphere;
    private double bond;

    GscFunctional(BeadForceField beads, double packingFactor, PairLayout layout) {
        springs = new Springs(beads, layout);
        this.layout = layout;
        runs = layout.runs().toArray(new Run[0]);
        kinds = new PairConstants(beads, layout);
        attraction = beads.polymer().attraction();
        this.packingFactor = packingFactor;
        crowding = new Crowding(layout);
        energySlope = new double[layout.pairs()];
        curvature = new double[layout.pairs()];
    }

    @Override
    public OptionalDouble evaluate(double[] variances) {
        Arrays.fill(crowding.packing, 0);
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
        OptionalDouble cores = crowding.finish((site, eta) -> Crowding.hardSpheres(eta), curvature);
        if (cores.isEmpty()) {
            return cores;
        }
        hardSphere = cores.getAsDouble();
        bond = springs.energy(variances);
        return OptionalDouble.of(bond + attraction * stickyContacts + coulomb + hardSphere);
    }

    @Override
    public double magnitude() {
        return Math.abs(bond) + Math.abs(attraction * stickyContacts) + Math.abs(coulomb) + hardSphere;
    }

    @Override
    public EnergyTerms terms(double[] variances, double entropy) {
        // Adding zero turns the −0.0 of a good solvent into 0.0.
        return new EnergyTerms(bond, attraction * stickyContacts + 0.0, coulomb, hardSphere, entropy);
    }

    @Override
    public OptionalDouble swellingBeforeDescent() {
        return crowding.swellingBeforeDescent();
    }

    @Override
    public void addIdealWeights(double[] out) {
        springs.addTo(out);
    }

    private void addShortRange(Run run, int from, int to, PairConstants.Entry kind, double[] variances) {
        double scale = kind.inverseContactSquared();
        double overlapWeight = run.count() * packingFactor;
        double energyWeight = run.count() * kind.stickiness() * attraction;
        double[] packing = crowding.packing;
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
            crowding.shareSlope[pair] = overlapWeight * scale * values[OVERLAP_SLOPE];
            crowding.shareCurvature[pair] =
                    overlapWeight * scale * scale * ShortRangeAverages.overlapCurvature(z, values);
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

    @Override
    public void weights(double[] out) {
        System.arraycopy(energySlope, 0, out, 0, out.length);
        crowding.addWeights(out);
    }

    @Override
    public void weightChange(double[] change) {
        crowding.weightChange(curvature, change);
    }

    @Override
    public void energyWeights(double[] variances, double[] out) {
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

    @Override
    public double concavity(double[] variances) {
        return crowding.concavity(curvature, variances);
    }

    @Override
    public double energyAttractionDerivative(double[] variances) {
        return stickyContacts;
    }

    /** U⁰ enters through the mean energy alone. */
    @Override
    public double freeEnergyAttractionDerivative(double[] variances) {
        return stickyContacts;
    }

    @Override
    public PairStatistics statistics(double[] variances) {
        return new PairStatistics(
                layout, variances, crowding.packing.clone(), (pair, variance) -> SmearedShell.gaussian(variance));
    }
}
