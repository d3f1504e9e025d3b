package org.gscsweep.kernel.internal.sampler.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** The means of lengths, as against their squares, and the distances along an open chain. */
public final class MeanSizes implements Serializable {
    private static final double GOLDEN_FRACTION = 0.6180339887498949;

    private final CorrelatedSeries radius = new CorrelatedSeries();
    // Weighting by mass changes R_g little and needs every monomer, so that difference is measured less often.
    private final CorrelatedSeries weighting = new CorrelatedSeries();
    private final Skeleton skeleton;
    private final double[] masses;
    private final boolean weighted;
    private final double[] alongChain;
    private final int firstEnd;
    private final int otherEnd;
    private double endToEnd;
    private double samples;
    private double phase;

    MeanSizes(ForceField forceField, Skeleton skeleton) {
        this.skeleton = skeleton;
        Macromolecule molecule = forceField.molecule();
        masses = IntStream.range(0, skeleton.size)
                .mapToDouble(i -> molecule.mass(skeleton.monomerAt(i)))
                .toArray();
        weighted = Arrays.stream(masses).anyMatch(mass -> mass != masses[0]);
        alongChain = new double[molecule.topology().shape() == Topology.Shape.CHAIN ? skeleton.size : 0];
        firstEnd = skeleton.placeOf(0);
        otherEnd = skeleton.placeOf(molecule.topology().farthestMonomer());
    }

    void addSize(double squaredRadius) {
        radius.add(Math.sqrt(squaredRadius));
    }

    /** Takes one pair at each separation, from a start that moves on each time. */
    void addShape(float[] monomers, double squaredRadius) {
        samples++;
        endToEnd += Math.sqrt(LaneGroup.squaredDistance(monomers, firstEnd, otherEnd));
        phase = (phase + GOLDEN_FRACTION) % 1;
        for (int apart = 1; apart < alongChain.length; apart++) {
            int start = (int) (phase * (alongChain.length - apart));
            alongChain[apart] += squaredDistance(monomers, start, start + apart);
        }
        if (weighted) {
            weighting.add(weightedRadius(monomers) - Math.sqrt(squaredRadius));
        }
    }

    /** Sets the averages, with no error, for a molecule that has only one conformation. */
    void setExactly(float[] monomers, double squaredRadius) {
        addSize(squaredRadius);
        addShape(monomers, squaredRadius);
        for (int apart = 1; apart < alongChain.length; apart++) {
            int step = apart;
            alongChain[apart] = IntStream.range(step, alongChain.length)
                    .mapToDouble(i -> squaredDistance(monomers, i - step, i))
                    .average()
                    .orElseThrow();
        }
        radius.markExact();
        weighting.markExact();
    }

    private double squaredDistance(float[] monomers, int first, int second) {
        return LaneGroup.squaredDistance(monomers, skeleton.placeOf(first), skeleton.placeOf(second));
    }

    private double weightedRadius(float[] monomers) {
        double total = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        double squares = 0;
        for (int i = 0; i < masses.length; i++) {
            int at = LaneGroup.offset(i);
            double dx = monomers[at];
            double dy = monomers[at + LaneGroup.Y];
            double dz = monomers[at + LaneGroup.Z];
            total += masses[i];
            x += masses[i] * dx;
            y += masses[i] * dy;
            z += masses[i] * dz;
            squares += masses[i] * (dx * dx + dy * dy + dz * dz);
        }
        return Math.sqrt((squares - (x * x + y * y + z * z) / total) / total);
    }

    public double radiusOfGyration() {
        return radius.estimate().mean() + (weighted ? weighting.estimate().mean() : 0);
    }

    public double radiusOfGyrationError() {
        return Math.hypot(
                radius.estimate().error(), weighted ? weighting.estimate().error() : 0);
    }

    public double endToEnd() {
        return endToEnd / samples;
    }

    public OptionalDouble apparentExponent() {
        return ApparentExponent.of(
                Arrays.stream(alongChain).map(sum -> sum / samples).toArray());
    }
}
