package org.gscsweep.kernel.internal.shape;

import java.util.OptionalDouble;
import org.gscsweep.kernel.model.Topology;

/** The persistence length b(1 + c)/(2 − 2c) of the freely rotating chain that has the same bonds and joints. */
public final class Persistence {
    /** ⟨r²⟩, or r² in one conformation. */
    public interface SquaredDistances {
        double between(int first, int second);
    }

    private double squares;
    private double products;
    private double joints;

    /** Counts each monomer that has just two bonds, so branch points are left out. */
    public Persistence add(Topology topology, SquaredDistances distances) {
        for (int joint = 0; joint < topology.size(); joint++) {
            if (topology.degree(joint) == 2) {
                int before = topology.neighbour(joint, 0);
                int after = topology.neighbour(joint, 1);
                double square = (distances.between(before, joint) + distances.between(joint, after)) / 2;
                squares += square;
                products += distances.between(before, after) / 2 - square;
                joints++;
            }
        }
        return this;
    }

    /** Empty with no joints, and for a straight rod. */
    public OptionalDouble length() {
        return squares > products
                ? OptionalDouble.of(Math.sqrt(squares / joints) * (squares + products) / (2 * (squares - products)))
                : OptionalDouble.empty();
    }
}
