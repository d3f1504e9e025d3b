package org.gscsweep.kernel.internal.theory.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stationary points that a search has met, and where its independent starts ended. */
final class Arrivals {
    // The lowest minimum is trusted if this share of the starts reach it. docs/internals/search.md has the evidence.
    private static final double CONVINCING_SHARE = 0.25;

    /** A stationary point, and the minimum that it led to: itself, unless it is a saddle. */
    private record Route(Basin point, Basin end) {}

    private final List<Route> routes = new ArrayList<>();
    private final List<Basin> ends = new ArrayList<>();

    Optional<Basin> endOf(double freeEnergy, double size) {
        return routes.stream()
                .filter(route -> route.point.has(freeEnergy, size))
                .map(Route::end)
                .findFirst();
    }

    void addRoute(List<Basin> points, Basin end) {
        points.forEach(point -> routes.add(new Route(point, end)));
    }

    int stationaryPoints() {
        return routes.size();
    }

    /** A start that disturbs a known minimum tends to fall back into it, and is not to be counted. */
    void countIndependent(Basin end) {
        ends.add(end);
    }

    /** If few starts reach the lowest minimum seen, a still lower one may have been missed altogether. */
    boolean isRarelyReached(Basin minimum) {
        return (double) ends.stream().filter(minimum::isSameAs).count() < CONVINCING_SHARE * ends.size();
    }
}
