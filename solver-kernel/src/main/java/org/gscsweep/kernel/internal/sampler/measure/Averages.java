package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.energy.Pull;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.shape.Persistence;
import org.gscsweep.kernel.internal.shape.SquaredDistances;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** What is measured in one stretch of a run. */
public final class Averages implements Serializable {
    public static final int BINS = 120;
    private static final int SHAPES_BETWEEN_JOINTS = 4;
    private static final double BINS_IN_A_DEVIATION = 20;

    public final CorrelatedSeries energy = new CorrelatedSeries();
    public final CorrelatedSeries size = new CorrelatedSeries();

    private final CorrelatedSeries endToEnd = new CorrelatedSeries();
    private final CorrelatedSeries extension = new CorrelatedSeries();
    private final Pull pull;
    private final CorrelatedSeries ofOnePair = new CorrelatedSeries();
    public final EnergySlope slope = new EnergySlope();

    private final Persistence persistence = new Persistence();
    private final Topology topology;
    private final Skeleton skeleton;
    private final int monomers;
    private final PairDistances pairDistances;
    private final MeanSizes meanSizes;
    private final int farthest;
    private final int equivalentEnds;
    private final int startStride;
    private final int endStride;
    private final double binWidth;
    private final double[] squaredDistances;
    private final long[] histogram = new long[BINS];
    private ExtraMeasurements.@Nullable OnePair onePair;
    private double samples;
    private double bond;
    private double lennardJones;
    private double coulomb;
    private double energySamples;

    /** The histogram is laid out for an end-to-end ⟨r²⟩ of about {@code span}. */
    public Averages(ForceField forceField, Skeleton skeleton, double span) {
        this.skeleton = skeleton;
        pull = Pull.of(forceField, skeleton);
        pairDistances = new PairDistances(skeleton.size);
        meanSizes = new MeanSizes(forceField, skeleton);
        topology = forceField.topology();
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

    public void watch(ExtraMeasurements.@Nullable OnePair wanted) {
        onePair = wanted;
    }

    public void addSize(double squaredRadius) {
        size.add(squaredRadius);
        meanSizes.addSize(squaredRadius);
    }

    /** Sets every average, with no error, for a molecule that has only one conformation. */
    public void setExactly(Configuration only) {
        float[] positions = only.tree.monomers();
        size.add(only.tree.squaredRadiusOfGyration());
        meanSizes.setExactly(positions, only.tree.squaredRadiusOfGyration());
        pairDistances.setExactly(positions);
        addDistances(positions);
        addEnergy(only.energy());
        List.of(size, energy, endToEnd, extension, ofOnePair).forEach(CorrelatedSeries::markExact);
    }

    public void addShape(float[] positions, double squaredRadius) {
        meanSizes.addShape(positions, squaredRadius);
        pairDistances.add(positions);
        addDistances(positions);
    }

    private void addDistances(float[] positions) {
        SquaredDistances squares =
                (one, other) -> LaneGroup.squaredDistance(positions, skeleton.placeOf(one), skeleton.placeOf(other));
        if (samples++ % SHAPES_BETWEEN_JOINTS == 0) {
            persistence.add(topology, squares);
        }
        if (onePair != null) {
            ofOnePair.add(
                    onePair.function().applyAsDouble(Math.sqrt(squares.between(onePair.first(), onePair.second()))));
        }
        int origin = skeleton.placeOf(0);
        endToEnd.add(LaneGroup.squaredDistance(positions, origin, skeleton.placeOf(farthest)));
        if (pull.force() > 0) {
            extension.add(pull.extension(Math.sqrt(squares.between(0, farthest))));
        }
        for (int i = 0; i < monomers; i++) {
            squaredDistances[i] += LaneGroup.squaredDistance(positions, origin, i);
        }
        for (int k = 0; k < equivalentEnds; k++) {
            double bin = Math.sqrt(LaneGroup.squaredDistance(
                            positions, skeleton.placeOf(k * startStride), skeleton.placeOf(farthest + k * endStride)))
                    / binWidth;
            if (bin < BINS) {
                histogram[(int) bin]++;
            }
        }
    }

    public void addEnergy(Configuration.Energy parts) {
        energySamples++;
        bond += parts.bond();
        lennardJones += parts.lennardJones();
        coulomb += parts.coulomb();
        energy.add(parts.total());
        slope.add(parts.total(), parts.lennardJones());
    }

    public double bondEnergy() {
        return bond / energySamples;
    }

    public double lennardJonesEnergy() {
        return lennardJones / energySamples;
    }

    public double coulombEnergy() {
        return coulomb / energySamples;
    }

    public MeanSizes meanSizes() {
        return meanSizes;
    }

    public PairDistances pairDistances() {
        return pairDistances;
    }

    public double squaredDistanceTo(int monomer) {
        return squaredDistances[skeleton.placeOf(monomer)] / samples;
    }

    public double squaredEndToEnd() {
        return squaredDistanceTo(farthest);
    }

    public double squaredEndToEndError() {
        return endToEnd.estimate().error();
    }

    /** Empty with no force. */
    public Optional<CorrelatedSeries.Summary> extension() {
        return pull.force() > 0 ? Optional.of(extension.estimate()) : Optional.empty();
    }

    public double radius(int bin) {
        return (bin + 0.5) * binWidth;
    }

    public double density(int bin) {
        double shell = 4 * Math.PI / 3 * (Math.pow(bin + 1, 3) - Math.pow(bin, 3)) * Math.pow(binWidth, 3);
        return (double) histogram[bin] / (samples * equivalentEnds * shell);
    }

    public OptionalDouble persistenceLength() {
        return persistence.length();
    }

    /** The mean of the function of one pair that {@link #watch} was given, if there was one. */
    public Optional<CorrelatedSeries.Summary> ofOnePair() {
        return Optional.ofNullable(onePair).map(pair -> ofOnePair.estimate());
    }
}
