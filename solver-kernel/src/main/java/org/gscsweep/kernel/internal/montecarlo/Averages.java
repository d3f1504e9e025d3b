package org.gscsweep.kernel.internal.montecarlo;

import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.model.Topology;

/** What is measured after each sweep of one stretch of a run. */
public final class Averages {
    public static final int BINS = 120;
    private static final double BINS_IN_A_DEVIATION = 20;

    final CorrelatedSeries energy = new CorrelatedSeries();
    final CorrelatedSeries size = new CorrelatedSeries();

    private final int monomers;
    private final int farthest;
    private final int equivalentEnds;
    private final int startStride;
    private final int endStride;
    private final double binWidth;
    private final double[] squaredDistances;
    private final long[] histogram = new long[BINS];
    private double samples;
    private double bond;
    private double lennardJones;
    private double coulomb;
    private double inverseDistances;
    private double inverseSamples;

    /** The histogram is laid out for an end-to-end ⟨r²⟩ of about {@code span}. */
    Averages(ForceField forceField, double span) {
        Topology topology = forceField.topology();
        monomers = topology.size();
        farthest = topology.farthestMonomer();
        boolean ring = forceField.isUniform() && topology.shape() == Topology.Shape.RING;
        boolean star = forceField.isUniform() && topology.shape() == Topology.Shape.STAR;
        equivalentEnds = ring ? monomers - farthest : star ? topology.arms() : 1;
        startStride = ring ? 1 : 0;
        endStride = ring ? 1 : farthest;
        binWidth = Math.sqrt(span / 3) / BINS_IN_A_DEVIATION;
        squaredDistances = new double[monomers];
    }

    void add(Configuration configuration) {
        double[] at = configuration.positions;
        // Every pair counts for the hydrodynamic radius, so it is measured less often.
        if (samples++ % (1 + Math.floor(monomers / 48.0)) == 0) {
            addInverseDistances(at);
        }
        double springs = configuration.bondEnergy();
        bond += springs;
        lennardJones += configuration.lennardJones();
        coulomb += configuration.coulomb();
        energy.add(springs + configuration.lennardJones() + configuration.coulomb());
        double squares = 0;
        double[] centre = new double[3];
        for (int i = 1; i < monomers; i++) {
            double squared = Configuration.squaredDistance(at, 0, i);
            squaredDistances[i] += squared;
            squares += squared;
            for (int axis = 0; axis < 3; axis++) {
                centre[axis] += at[3 * i + axis] - at[axis];
            }
        }
        size.add((squares - (centre[0] * centre[0] + centre[1] * centre[1] + centre[2] * centre[2]) / monomers)
                / monomers);
        for (int k = 0; k < equivalentEnds; k++) {
            double bin =
                    Math.sqrt(Configuration.squaredDistance(at, k * startStride, farthest + k * endStride)) / binWidth;
            if (bin < BINS) {
                histogram[(int) bin]++;
            }
        }
    }

    private void addInverseDistances(double[] at) {
        for (int i = 1; i < monomers; i++) {
            for (int j = 0; j < i; j++) {
                inverseDistances += 2 / Math.sqrt(Configuration.squaredDistance(at, i, j));
            }
        }
        inverseSamples++;
    }

    public double bondEnergy() {
        return bond / samples;
    }

    public double lennardJonesEnergy() {
        return lennardJones / samples;
    }

    public double coulombEnergy() {
        return coulomb / samples;
    }

    public double hydrodynamicRadius() {
        return (double) monomers * monomers * inverseSamples / inverseDistances;
    }

    public double squaredDistanceTo(int monomer) {
        return squaredDistances[monomer] / samples;
    }

    public double squaredEndToEnd() {
        return squaredDistanceTo(farthest);
    }

    public double radius(int bin) {
        return (bin + 0.5) * binWidth;
    }

    public double density(int bin) {
        double shell = 4 * Math.PI / 3 * (Math.pow(bin + 1, 3) - Math.pow(bin, 3)) * Math.pow(binWidth, 3);
        return (double) histogram[bin] / (samples * equivalentEnds * shell);
    }
}
