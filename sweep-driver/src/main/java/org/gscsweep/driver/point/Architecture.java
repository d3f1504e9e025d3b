package org.gscsweep.driver.point;

import static org.gscsweep.driver.point.Parameter.ARM_LENGTH;
import static org.gscsweep.driver.point.Parameter.F;
import static org.gscsweep.driver.point.Parameter.N;

import java.util.Set;
import org.gscsweep.kernel.model.Topology;

/** The built-in graphs: which parameters each takes, how many monomers it has, and its builder. */
public enum Architecture {
    RING,
    OPEN,
    STAR;

    public Set<Parameter> parameters() {
        return switch (this) {
            case RING, OPEN -> Set.of(N);
            case STAR -> Set.of(N, F, ARM_LENGTH);
        };
    }

    /** Known without building the graph, which may be absurdly large. */
    long monomers(Shape shape) {
        return switch (this) {
            case RING, OPEN -> shape.integer(N);
            case STAR -> shape.integer(N) + 1L;
        };
    }

    Topology topology(Shape shape) {
        return switch (this) {
            case RING -> Topology.ring(shape.integer(N));
            case OPEN -> Topology.chain(shape.integer(N));
            case STAR -> Topology.star(shape.integer(F), shape.integer(ARM_LENGTH));
        };
    }
}
