package org.gscsweep.driver.input.structures;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/** A simulation's box, with its first edge along x and its second in the xy plane. Lengths are in nm. */
public final class PeriodicBox {
    // A smaller cell holds no protein. Predictions and NMR models write a cube of 1 Å in place of a box.
    private static final double SHORTEST_EDGE = 1.5;

    private final double[][] edges;

    private PeriodicBox(double[][] edges) {
        this.edges = edges;
    }

    /** From the lengths a, b and c in ångströms and the angles α, β and γ in degrees. Empty if they make no box. */
    static Optional<PeriodicBox> of(double[] cell) {
        double[] cosines = Arrays.stream(cell, 3, 6)
                .map(degrees -> Math.cos(Math.toRadians(degrees)))
                .toArray();
        double sinGamma = Math.sin(Math.toRadians(cell[5]));
        double y = (cosines[0] - cosines[1] * cosines[2]) / sinGamma;
        double z = Math.sqrt(1 - cosines[1] * cosines[1] - y * y);
        double[][] edges = {
            {cell[0] / 10, 0, 0},
            MathArrays.scale(cell[1] / 10, new double[] {cosines[2], sinGamma, 0}),
            MathArrays.scale(cell[2] / 10, new double[] {cosines[1], y, z})
        };
        return edges[0][0] > SHORTEST_EDGE && edges[1][1] > SHORTEST_EDGE && edges[2][2] > SHORTEST_EDGE
                ? Optional.of(new PeriodicBox(edges))
                : Optional.empty();
    }

    /**
     * The sum of whole edges that brings a point next to an anchor. That is its nearest image wherever one lies within
     * half of the box's narrowest width.
     */
    public double[] shiftTowards(double[] anchor, double[] point) {
        double[] shift = new double[3];
        for (int axis = 2; axis >= 0; axis--) {
            double boxes = Math.rint((anchor[axis] - point[axis] - shift[axis]) / edges[axis][axis]);
            shift = MathArrays.ebeAdd(shift, MathArrays.scale(boxes, edges[axis]));
        }
        return shift;
    }
}
