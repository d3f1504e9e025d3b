package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.driver.analysis.Transition.Located;
import org.gscsweep.driver.analysis.Transition.NotFound;
import org.gscsweep.driver.common.NumberText;

/**
 * Finds where a scan takes its chain from coil to globule. The sizes say whether and roughly where that happens, and
 * only then do the energies give theta: a globule's energy has shoulders and jumps of its own.
 */
final class Collapse {
    /** What a transition is to the chain. */
    enum Kind {
        COLLAPSE,
        /** A jump before or after the collapse. */
        REARRANGEMENT,
        /** Where the second virial coefficient is 0. */
        VIRIAL
    }

    /**
     * One result of a scan.
     *
     * @param from with {@code to}, the values of u0 that it rests on
     * @param isPartial whether the chain has stopped shrinking and is still large
     */
    record Event(Transition transition, Kind kind, double from, double to, boolean isPartial) {}

    // As factors in rg2: a jump that may be the collapse; and one too large to be from one globule to another, since
    // a toroid that goes from two turns to three shrinks by 9/4.
    private static final double LARGE_JUMP = 1.25;
    private static final double JUMP_FROM_A_COIL = 2.5;
    private static final double WHOLE_COLLAPSE = 2;

    // Coils that collapse by a jump pack to 0.2 at most, and the loosest toroids to 0.23.
    private static final double DENSEST_COIL = 0.21;

    // The least −d(ln rg2)/d(ln u0) of a collapse. A ring of ten monomers reaches 0.45.
    static final double LEAST_CONTRACTION = 0.3;

    // As shares of the fastest contraction: at a theta point, and where the size has levelled off.
    private static final double AT_THETA = 0.5;
    private static final double LEVELLED_OFF = 0.2;

    // How many intervals to either side an event rests on.
    private static final int REACH = 2;

    private final Scan scan;
    private final Jumps jumps;
    private final int last;
    private final List<Integer> abrupt;
    private final List<Integer> missed;

    private Collapse(Scan scan) {
        this.scan = scan;
        jumps = new Jumps(scan);
        last = scan.intervals() - 1;
        abrupt = IntStream.rangeClosed(0, last).filter(jumps::isAbrupt).boxed().toList();
        missed = abrupt.stream().filter(jumps::missesTheLowest).toList();
    }

    /** In order of u0. Exactly one is the collapse, or says why it is not known. The scan must have an interval. */
    static List<Event> eventsIn(Scan scan) {
        return new Collapse(scan).events();
    }

    private List<Event> events() {
        int largeJump = abrupt.stream()
                .filter(i -> scan.shrinkage(i, i + 1) >= LARGE_JUMP)
                .findFirst()
                .orElse(last + 1);
        // Small jumps are left out, since refining one makes it as steep as one likes.
        Optional<Integer> fastest = IntStream.range(0, largeJump)
                .boxed()
                .filter(i -> !abrupt.contains(i))
                .max(Comparator.comparingDouble(scan::contraction));
        if (fastest.isPresent() && isPeakOfItsBranch(fastest.get()) && isStrong(fastest.get())) {
            return alongABranch(fastest.get());
        }
        if (largeJump <= last) {
            return byAJump(largeJump);
        }
        if (abrupt.isEmpty() && scan.u0.length < CurvaturePeak.FEWEST_POINTS) {
            return unseen(new CurvaturePeak(scan).near(scan.u0[0]));
        }
        if (fastest.isPresent() && (fastest.get() == last || isStrong(fastest.get()))) {
            int i = fastest.get();
            if (i == 0 || i == last) {
                return unseen(atEdge(i));
            }
            // A weak jump, at the top of a steep fall.
            int jump = abrupt.contains(i + 1) ? i + 1 : i - 1;
            if (jump > 0 && jump < last && scan.shrinkage(0, last + 1) >= LARGE_JUMP) {
                return byAJump(jump);
            }
        }
        return unseen(new NotFound(
                "the scan misses the transition: nowhere in it does the size fall as from coil to globule", List.of()));
    }

    private boolean isPeakOfItsBranch(int i) {
        return i > 0 && i < last && !abrupt.contains(i - 1) && !abrupt.contains(i + 1);
    }

    private boolean isStrong(int i) {
        return scan.contraction(i) * scan.middle(i) >= LEAST_CONTRACTION;
    }

    private Transition atEdge(int edge) {
        // The fastest fall may still hide in the interval, unless the rate is already changing slowly there.
        boolean smooth = last > 0 && scan.contraction(edge == 0 ? 1 : last - 1) > 0.9 * scan.contraction(edge);
        return NotFound.beyond(scan, edge, smooth || scan.step(edge) < 0.01 * scan.middle(edge));
    }

    private List<Event> alongABranch(int fastest) {
        int first = abrupt.stream()
                .filter(i -> i < fastest)
                .mapToInt(i -> i + 1)
                .max()
                .orElse(0);
        int end = abrupt.stream()
                .filter(i -> i > fastest)
                .mapToInt(i -> i - 1)
                .min()
                .orElse(last);
        Transition peak = new CurvaturePeak(scan.over(first, end)).near(scan.middle(fastest));
        if (!(peak instanceof Located found)) {
            return isNearAMiss(fastest, REACH) ? List.of(zigzag(Kind.COLLAPSE)) : around(peak, fastest);
        }
        int holder = IntStream.rangeClosed(first, end)
                .filter(i -> scan.u0[i + 1] >= found.theta())
                .findFirst()
                .orElse(end);
        return scan.contraction(holder) >= AT_THETA * scan.contraction(fastest)
                ? around(peak, holder)
                : unseen(new NotFound(
                        "the size falls fastest near u0 = " + NumberText.rounded(scan.middle(fastest), 3)
                                + ", where the energy's curvature has no peak",
                        List.of()));
    }

    private List<Event> byAJump(int jump) {
        if (isNearAMiss(jump, 1)) {
            return List.of(zigzag(Kind.COLLAPSE));
        }
        boolean fromACoil = scan.u0[0] == 0
                || scan.packing[0] <= DENSEST_COIL
                || scan.shrinkage(jump, jump + 1) >= JUMP_FROM_A_COIL;
        return fromACoil
                ? around(jumps.locate(jump), jump)
                : unseen(new NotFound(
                        "the scan misses the transition, or cannot show it: the chain is already dense at u0 = "
                                + NumberText.exact(scan.u0[0]) + ", so the jump near "
                                + NumberText.rounded(scan.middle(jump), 3)
                                + " may be from one globule to another; start the scan at 0",
                        List.of()));
    }

    private boolean isNearAMiss(int interval, int reach) {
        return missed.stream().anyMatch(i -> Math.abs(i - interval) <= reach);
    }

    /** The collapse, and the scan's other jumps. */
    private List<Event> around(Transition collapse, int interval) {
        boolean levelledOff = scan.contraction(last) < LEVELLED_OFF * scan.contraction(interval)
                && scan.contraction(last) * scan.middle(last) < LEAST_CONTRACTION / 2;
        boolean fromTheStart = scan.u0[0] == 0 || scan.contraction(0) < AT_THETA * scan.contraction(interval);
        boolean partial = levelledOff && fromTheStart && scan.shrinkage(0, last + 1) < WHOLE_COLLAPSE;
        List<Event> events = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (i == interval) {
                events.add(event(collapse, Kind.COLLAPSE, i, i, partial));
            } else if (abrupt.contains(i) && !isNearAMiss(i, 1)) {
                events.add(event(jumps.locate(i), Kind.REARRANGEMENT, i, i, false));
            } else if (!missed.isEmpty() && missed.get(0) == i) {
                events.add(zigzag(Kind.REARRANGEMENT));
            }
        }
        return events;
    }

    /** With no collapse in the scan, no jump in it gets a theta. */
    private List<Event> unseen(Transition why) {
        if (missed.isEmpty()) {
            return List.of(event(why, Kind.COLLAPSE, 0, last, false));
        }
        // Finer steps would only find more of the zigzag.
        NotFound zigzag = zigzagBetweenMinima();
        String also = why instanceof NotFound miss ? ". Besides, " + miss.reason() : "";
        return List.of(event(new NotFound(zigzag.reason() + also, List.of()), Kind.COLLAPSE, 0, last, false));
    }

    private Event zigzag(Kind kind) {
        return event(zigzagBetweenMinima(), kind, missed.get(0), missed.get(missed.size() - 1), false);
    }

    private NotFound zigzagBetweenMinima() {
        return new NotFound(
                "the scan " + (missed.size() > 1 ? "zigzags" : "slips") + " between minima from u0 = "
                        + NumberText.exact(scan.u0[missed.get(0)]) + " to "
                        + NumberText.exact(scan.u0[missed.get(missed.size() - 1) + 1])
                        + ": the free energy is not continuous, so the search missed the lowest; try `search: thorough`",
                List.of());
    }

    private Event event(Transition transition, Kind kind, int first, int end, boolean partial) {
        return new Event(
                transition,
                kind,
                scan.u0[Math.max(0, first - REACH)],
                scan.u0[Math.min(last, end + REACH) + 1],
                partial);
    }
}
