package org.gscsweep.driver.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.driver.points.table.Measure;

/**
 * Gives sizes that are to be compared by one method. The "theory" here is whatever {@code auto} did not sample. Where it has taken that for some and sampled others, the
 * theory's error would otherwise count as a difference between them.
 */
final class OneMethod {
    /** How to get them. */
    enum Route {
        AS_STORED,
        THEORY,
        SAMPLER,
        SAMPLED_ROWS_ALONE,
        THEORY_ROWS_ALONE;

        boolean leavesOutRows() {
            return this == SAMPLED_ROWS_ALONE || this == THEORY_ROWS_ALONE;
        }
    }

    /** What an analysis says when a route has left rows out. */
    static final String LEFT_OUT =
            "`auto` sampled only some of the points that are compared, and the rest take too long to sample here,"
                    + " so the rows of one method were left out; to use them all, run the spec with `method: mc`";

    // A theory that is more accuracies than this from a sample is too far off to stand in for it.
    private static final double TOLERABLE_MISS = 3;

    private final References references = new References(References.PATIENTLY);
    private final Map<String, Optional<Sample>> solved = new HashMap<>();

    static boolean areMixed(List<Size> sizes) {
        return sizes.stream().anyMatch(Size::isSampled) && !sizes.stream().allMatch(Size::isSampled);
    }

    /** The first that serves: a theory that the samples confirm, sampling that is quick, a theory that is near, and fewer rows. */
    Route routeFor(List<Size> sizes) {
        if (!areMixed(sizes)) {
            return Route.AS_STORED;
        }
        double worstMiss = sizes.stream()
                .mapToDouble(size -> byTheory(size).map(size::missBy).orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
        if (worstMiss <= 1) {
            return Route.THEORY;
        }
        if (areQuickToSample(sizes)
                && sizes.stream().allMatch(size -> bySampler(size).isPresent())) {
            return Route.SAMPLER;
        }
        if (worstMiss <= TOLERABLE_MISS) {
            return Route.THEORY;
        }
        return sizes.stream().filter(Size::isSampled).count() > 1 ? Route.SAMPLED_ROWS_ALONE : Route.THEORY_ROWS_ALONE;
    }

    /** The route must be one for these sizes, or for more that include them. */
    List<Sample> by(Route route, List<Size> sizes) {
        return sizes.stream()
                .flatMap(size -> (switch (route) {
                            case AS_STORED -> Optional.of(size.value());
                            case THEORY -> byTheory(size);
                            case SAMPLER -> bySampler(size);
                            case SAMPLED_ROWS_ALONE -> Optional.of(size.value()).filter(value -> size.isSampled());
                            case THEORY_ROWS_ALONE -> Optional.of(size.value()).filter(value -> !size.isSampled());
                        })
                        .stream())
                .toList();
    }

    /** For the column {@code solved_by}; empty unless the method is {@code auto}. */
    static Optional<String> solvedBy(Route route, List<Size> sizes) {
        boolean isSampled = switch (route) {
            case AS_STORED -> sizes.stream().allMatch(Size::isSampled);
            case SAMPLER, SAMPLED_ROWS_ALONE -> true;
            case THEORY, THEORY_ROWS_ALONE -> false;
        };
        // A protein beyond the networks' data has the theory's row, as has any in a directory from before them.
        Optional<String> unsampled = sizes.stream()
                .filter(size -> !size.isSampled())
                .map(size -> size.solver().name())
                .distinct()
                .sorted()
                .reduce((first, second) -> first + "," + second);
        return sizes.stream().anyMatch(size -> size.accuracy() > 0)
                ? Optional.of(isSampled ? Methods.MONTE_CARLO.name() : unsampled.orElse(Methods.LEARNT.name()))
                : Optional.empty();
    }

    /** Where there is a sample too, that tells the theory's error. */
    Optional<Sample> byTheory(Size size) {
        Sample stored = size.value();
        if (!size.isSampled()) {
            return Optional.of(stored);
        }
        Optional<Double> value = Double.isNaN(size.ofTheory())
                ? size.point()
                        .get()
                        .filter(point -> !References.isOfAnotherCalibration(point))
                        .flatMap(point -> solve(Methods.under(Methods.LEARNT, point), size.measure()))
                        .map(Sample::y)
                : Optional.of(size.ofTheory());
        return value.map(y ->
                new Sample(stored.x(), y, Double.NaN, Math.hypot(y - stored.y(), stored.error()), stored.isWarned()));
    }

    Optional<Sample> bySampler(Size size) {
        Sample stored = size.value();
        return size.isSampled()
                ? Optional.of(stored)
                : toSample(size)
                        .flatMap(point -> solve(point, size.measure()))
                        .map(run -> new Sample(stored.x(), run.y(), run.error(), Double.NaN, stored.isWarned()));
    }

    private static Optional<Point> toSample(Size size) {
        return size.point().get().map(Methods::sampledLikeAuto);
    }

    private boolean areQuickToSample(List<Size> sizes) {
        return references.canAfford(sizes.stream()
                .filter(size -> !size.isSampled())
                .mapToDouble(size -> toSample(size)
                        .map(point -> solved.containsKey(key(point, size.measure())) ? 0 : CostModel.seconds(point))
                        .orElse(Double.POSITIVE_INFINITY))
                .sum());
    }

    private Optional<Sample> solve(Point point, Measure measure) {
        return solved.computeIfAbsent(
                key(point, measure),
                key -> references.solve(
                        point,
                        Map.of(),
                        result -> Optional.of(References.sample(result, measure)),
                        why -> Optional.empty()));
    }

    private static String key(Point point, Measure measure) {
        return point.id() + measure;
    }
}
