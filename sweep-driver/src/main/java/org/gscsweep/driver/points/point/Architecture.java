package org.gscsweep.driver.points.point;

import static org.gscsweep.driver.points.point.Parameter.ARM_LENGTH;
import static org.gscsweep.driver.points.point.Parameter.F;
import static org.gscsweep.driver.points.point.Parameter.GENERATIONS;
import static org.gscsweep.driver.points.point.Parameter.N;
import static org.gscsweep.driver.points.point.Parameter.SIDE_LENGTH;
import static org.gscsweep.driver.points.point.Parameter.SPACER;
import static org.gscsweep.driver.points.point.Parameter.SPACING;

import java.util.Locale;
import java.util.Set;
import org.gscsweep.kernel.model.Topology;

/** The built-in graphs: which parameters each takes, how many monomers it has, and its builder. */
public enum Architecture {
    RING,
    OPEN,
    STAR,
    COMB,
    DENDRIMER,
    POMPOM,
    RANDOM,
    CUSTOM;

    /** From its stored name. */
    public static Architecture named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    public Set<Parameter> parameters() {
        return switch (this) {
            case RING, OPEN -> Set.of(N);
            case STAR -> Set.of(N, F, ARM_LENGTH);
            case COMB -> Set.of(N, SPACING, SIDE_LENGTH);
            case DENDRIMER -> Set.of(F, GENERATIONS, SPACER);
            case POMPOM -> Set.of(N, F, ARM_LENGTH);
            case RANDOM -> Set.of(N, F, Parameter.BRANCH_POINTS, Parameter.REALISATION);
            case CUSTOM -> Set.of(Parameter.TOPOLOGY);
        };
    }

    /** Known without building the graph, which may be absurdly large. */
    long monomers(PointTemplate template) {
        return switch (this) {
            case RING, OPEN, RANDOM -> template.integer(N);
            case POMPOM -> template.integer(N) + 2L * (template.integer(F) - 1) * template.integer(ARM_LENGTH);
            case STAR -> template.integer(N) + 1L;
            case COMB ->
                template.integer(N)
                        + ((template.integer(N) - 1L) / template.integer(SPACING) + 1) * template.integer(SIDE_LENGTH);
            case DENDRIMER ->
                (long) (1 + branches(template.integer(F), template.integer(GENERATIONS)) * template.integer(SPACER));
            case CUSTOM -> template.graph().size();
        };
    }

    Topology topology(PointTemplate template) {
        return switch (this) {
            case RING -> Topology.ring(template.integer(N));
            case OPEN -> Topology.chain(template.integer(N));
            case STAR -> Topology.star(template.integer(F), template.integer(ARM_LENGTH));
            case COMB -> Topology.comb(template.integer(N), template.integer(SPACING), template.integer(SIDE_LENGTH));
            case DENDRIMER ->
                Topology.dendrimer(template.integer(F), template.integer(GENERATIONS), template.integer(SPACER));
            case POMPOM -> Topology.pompom(template.integer(N), template.integer(F), template.integer(ARM_LENGTH));
            case RANDOM ->
                Topology.random(
                        template.integer(N),
                        template.integer(Parameter.BRANCH_POINTS),
                        template.integer(F),
                        template.integer(Parameter.REALISATION));
            case CUSTOM -> template.graph().topology();
        };
    }

    private static double branches(double f, int generations) {
        return f == 2 ? 2.0 * generations : Math.rint(f * (Math.pow(f - 1, generations) - 1) / (f - 2));
    }
}
