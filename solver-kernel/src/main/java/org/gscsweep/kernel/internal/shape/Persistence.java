package org.gscsweep.kernel.internal.shape;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.gscsweep.kernel.model.Topology;

/**
 * The persistence length b(1 + c)/(2 − 2c), with b the mean length of a bond and c the mean cosine between neighbouring bonds.
 * For a stiff chain, that is the contour length over which its tangents lose their direction.
 */
public final class Persistence implements Serializable {

    private double lengths;
    private double cosines;
    private double joints;

    /** Counts each monomer that has just two bonds, so branch points are left out. */
    public Persistence add(Topology topology, SquaredDistances distances) {
        for (int joint = 0; joint < topology.size(); joint++) {
            if (topology.degree(joint) == 2) {
                int before = topology.neighbour(joint, 0);
                int after = topology.neighbour(joint, 1);
                double one = Math.sqrt(distances.between(before, joint));
                double other = Math.sqrt(distances.between(joint, after));
                lengths += (one + other) / 2;
                // Each joint is normalised by its own bonds, or a difference in their lengths would count as a bend.
                cosines += (distances.between(before, after) - one * one - other * other) / (2 * one * other);
                joints++;
            }
        }
        return this;
    }

    /** Empty with no joints, and for a straight rod. */
    public OptionalDouble length() {
        return joints > cosines
                ? OptionalDouble.of(lengths / joints * (joints + cosines) / (2 * (joints - cosines)))
                : OptionalDouble.empty();
    }
}
