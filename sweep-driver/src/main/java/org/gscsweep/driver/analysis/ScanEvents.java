package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/**
 * What one scan of u0 shows, by one method.
 *
 * @param sizes the values of rg2 against u0 that it rests on
 * @param solvedBy empty unless the method is {@code auto}
 */
record ScanEvents(List<Collapse.Event> events, List<Sample> sizes, Optional<String> solvedBy, boolean leavesOutRows) {
    /** None for a scan of too few values of u0. One with a partner is asked for its virial coefficient's zero. */
    static ScanEvents of(PointGroup scan, int fewestPoints) {
        if (scan.value(Parameter.PARTNER) != null) {
            return ofVirial(scan, Parameter.U0);
        }
        List<Size> stored = sizesOf(scan);
        List<Sample> values = stored.stream().map(Size::value).toList();
        if (stored.size() < fewestPoints) {
            return new ScanEvents(List.of(), values, Optional.empty(), false);
        }
        if (scan.method().noise() == Method.Noise.NONE) {
            Scan energies = Scan.of(scan);
            return new ScanEvents(
                    energies.intervals() + 1 < fewestPoints ? List.of() : Collapse.eventsIn(energies),
                    values,
                    Optional.empty(),
                    false);
        }
        if (OneMethod.areMixed(stored)) {
            // It is the collapse that `auto` samples, so those rows may be all that is needed.
            ScanEvents sampled = by(OneMethod.Route.SAMPLED_ROWS_ALONE, scan);
            if (sampled.isLocated()) {
                return new ScanEvents(sampled.events, sampled.sizes, sampled.solvedBy, false);
            }
        }
        return by(scan.results().oneMethod().routeFor(stored), scan);
    }

    /** The same for scans whose results are to be compared, and so must all be by one method. */
    static List<ScanEvents> ofEach(List<PointGroup> scans) {
        List<ScanEvents> apart = scans.stream().map(scan -> of(scan, 2)).toList();
        if (apart.stream()
                        .filter(ScanEvents::isLocated)
                        .map(ScanEvents::solvedBy)
                        .distinct()
                        .count()
                < 2) {
            return apart;
        }
        // Only the scans that the theory gave need to change, if they can be sampled.
        OneMethod oneMethod = scans.get(0).results().oneMethod();
        Optional<String> bySampler = Optional.of(Methods.MONTE_CARLO.name());
        IntPredicate isSampled = k -> apart.get(k).solvedBy.equals(bySampler);
        List<Size> needed = IntStream.range(0, scans.size())
                .boxed()
                .flatMap(k -> sizesOf(scans.get(k)).stream().filter(size -> size.isSampled() || !isSampled.test(k)))
                .toList();
        OneMethod.Route route = oneMethod.routeFor(needed);
        return IntStream.range(0, scans.size())
                .mapToObj(k ->
                        route == OneMethod.Route.SAMPLER && isSampled.test(k) ? apart.get(k) : by(route, scans.get(k)))
                .toList();
    }

    static ScanEvents ofVirial(PointGroup scan, Parameter axis) {
        return new ScanEvents(VirialZeros.along(scan, axis), List.of(), Optional.empty(), false);
    }

    private static List<Size> sizesOf(PointGroup scan) {
        return Size.along(scan, k -> scan.number(Parameter.U0, k), Measure.RG2);
    }

    /** Even where `auto` has sampled nothing it goes by the sizes, so that all its scans have theta by one definition. */
    private static ScanEvents by(OneMethod.Route route, PointGroup scan) {
        List<Size> stored = sizesOf(scan);
        List<Sample> sizes = scan.results().oneMethod().by(route, stored);
        // A theory's curve is smooth however far off it is, so no more than the accuracy counts as its noise.
        double accuracy = scan.number(Parameter.ACCURACY, 0);
        List<Sample> noisy = sizes.stream()
                .map(size -> Double.isNaN(size.systematic())
                        ? size
                        : new Sample(size.x(), size.y(), Math.min(size.systematic(), accuracy * size.y())))
                .toList();

        return new ScanEvents(
                noisy.isEmpty() ? List.of() : List.of(new SampledCollapse(noisy).event(SampledWidth.rowsOf(scan))),
                sizes,
                OneMethod.solvedBy(route, stored),
                route.leavesOutRows());
    }

    private boolean isLocated() {
        return events.stream().anyMatch(event -> event.transition() instanceof Transition.Located);
    }

    /** The change of u0 that would move the size by the theory's error. Nothing tells that of a jump. */
    Optional<Double> systematic(Collapse.Event event) {
        if (!(event.transition() instanceof Transition.Located found) || found instanceof Transition.FirstOrder) {
            return Optional.empty();
        }
        return IntStream.range(1, sizes.size())
                .filter(k -> sizes.get(k).x() >= found.theta())
                .mapToObj(k -> {
                    Sample from = sizes.get(k - 1);
                    Sample to = sizes.get(k);
                    return (from.systematic() / from.y() + to.systematic() / to.y())
                            / 2
                            * (to.x() - from.x())
                            / Math.log(from.y() / to.y());
                })
                .findFirst()
                .filter(error -> error > 0);
    }
}
