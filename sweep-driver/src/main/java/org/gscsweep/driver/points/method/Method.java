package org.gscsweep.driver.points.method;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.jspecify.annotations.Nullable;

/** One way to solve a point. Everything that differs between methods is asked here; {@link Methods} lists them. */
public interface Method {
    /** Where its results have statistical errors. */
    enum Noise {
        NONE,
        /** The column {@code solved_by} says which. */
        IN_SOME_ROWS,
        IN_EVERY_ROW
    }

    /** In specs, ids and tables. */
    String name();

    /** Those that it takes beside the architecture's and the model's. */
    Set<Parameter> parameters();

    /** Those of its parameters that no spec can set. */
    default Map<Parameter, Object> fixedParameters(Model model) {
        return Map.of();
    }

    /** Whether it is defined for a model. */
    boolean solves(Model model);

    /** Why it cannot solve a template of a model for which it is defined. */
    default Optional<String> refusal(PointTemplate template) {
        return Optional.empty();
    }

    /** The optional tables that it can fill. */
    Set<Table> tables();

    /** Whether a table of this point comes from the sampler, whichever method gives the row. */
    default boolean samples(Table table, Point point) {
        return isSampled();
    }

    /** The optional tables that are its main result, and are written whether or not the spec asks. */
    default Set<Table> unaskedTables() {
        return Set.of();
    }

    /** Whether its results are averages in equilibrium. */
    boolean givesEquilibria();

    default Noise noise() {
        return Noise.NONE;
    }

    default boolean isSampled() {
        return noise() == Noise.IN_EVERY_ROW;
    }

    /** Whether its conformations are Monte Carlo's, and not draws of a Gaussian. */
    default boolean samplesConformations() {
        return noise() != Noise.NONE;
    }

    /** Whether it may work for this table while it solves for the row, so that a failure can be the table's alone. */
    default boolean gathers(Table table) {
        return noise() != Noise.NONE && MonteCarloMethod.GATHERED.contains(table);
    }

    default boolean isEquilibriumTheory() {
        return givesEquilibria() && noise() == Noise.NONE;
    }

    /** One line that says which theory it is, and how to get the exact value; empty if it vouches for its rows. */
    default Optional<String> reminder() {
        return Optional.empty();
    }

    default Swelling swelling() {
        return Swelling.REAL;
    }

    /**
     * Why such a point would be solved on this JVM more slowly than it could be. Asking may load a library.
     *
     * @param backend null for the fastest that works
     */
    Optional<String> slowPath(PointTemplate template, @Nullable Backend backend);

    SizeLimit sizeLimit(PointTemplate template);

    /** The likely time on one core. */
    double seconds(Point point);

    /** The likely time of work that these tables share, beyond the row's. */
    default double secondsBeforeTables(Point point, Collection<Table> tables) {
        return 0;
    }

    /** The likely memory, heap and native together. */
    double bytes(Point point);

    /** Solves on the calling thread. */
    Solution solve(Point point, Request request);

    /** The optional tables that every method fills, and these. */
    static Set<Table> commonTablesAnd(Table... own) {
        Set<Table> tables = EnumSet.of(
                Table.PROFILE,
                Table.DISTANCES,
                Table.FORM_FACTOR,
                Table.RDF,
                Table.CONFORMATIONS,
                Table.STRUCTURE,
                Table.CONDENSATION);
        tables.addAll(List.of(own));
        return Collections.unmodifiableSet(tables);
    }
}
