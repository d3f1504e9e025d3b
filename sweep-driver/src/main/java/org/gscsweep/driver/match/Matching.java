package org.gscsweep.driver.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.Solution;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Table;

/**
 * A match by a point's own method. For {@code auto} the networks survey the whole range, and wherever {@code auto} would not keep
 * what they give at the best value, the sampler goes on from there.
 *
 * @param variation like the search, the one that gave the match
 */
public record Matching<S extends Matching.Search>(Variation variation, S search, Match match) {
    /** For one measurement along one variation. */
    public interface Search {
        Match match();
    }
    /**
     * A search for the value of one parameter that gives a measurement.
     *
     * @param compared the table that the measurement is set beside
     * @param progress is told before anything slow starts
     */
    public static <S extends Search> Matching<S> of(
            Point point,
            Function<Point, Variation> varying,
            Function<Variation, S> searching,
            Table compared,
            Consumer<String> progress) {
        Optional<Point> learning = Methods.approximatedByAuto(point);
        Variation first = varying.apply(learning.orElse(point));
        if (learning.isEmpty() && !Methods.of(point.template()).isEquilibriumTheory()) {
            progress.accept(
                    "this match samples several values outward from the given one, and finds the nearest fit; its interval includes their noise");
        }
        S search = searching.apply(first);
        Match found = search.match();
        if (learning.isEmpty()) {
            return new Matching<>(first, search, found);
        }
        double best = found.values().get(0).value();
        Solution learnt = first.solve(best).solution().orElseThrow();
        Point sampled = Methods.sampledLikeAuto(point);
        if (Methods.autoKeeps(learnt, point.with(first.parameter(), best), compared)
                || found.doubtsTheCurve()
                || Methods.sizeLimit(sampled.template()).isExceeded()) {
            progress.accept("this match is by the learnt sizes, and its interval includes their error");
            return new Matching<>(first, search, found);
        }
        progress.accept(
                "the learnt model gives " + first.parameter().column() + " = " + NumberText.rounded(best, 3)
                        + ", but is not sure to be within the `accuracy`, so values near that are sampled; the interval includes their noise");
        Variation second = first.sampledFrom(sampled, best);
        S refined = searching.apply(second);
        Match exact = refined.match();
        List<Match.Value> values = new ArrayList<>(exact.values());
        // The sampler has not been where the survey's other values are.
        found.values().stream()
                .skip(1)
                .filter(other ->
                        exact.values().stream().noneMatch(own -> own.whole().overlaps(other.whole())))
                .forEach(values::add);
        return new Matching<>(second, refined, new Match(values, exact.found(), exact.notices(), exact.warnings()));
    }
}
