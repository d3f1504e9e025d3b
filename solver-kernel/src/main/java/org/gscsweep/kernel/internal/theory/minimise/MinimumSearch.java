package org.gscsweep.kernel.internal.theory.minimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Stability;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.freeenergy.Sensitivity;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.PairFunction;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** Descends from a fixed sequence of starts, steps off any saddle, and keeps the lowest minimum. */
public final class MinimumSearch {

    /** The lowest state found, and the distinct minima, lowest first. The slopes are computed on demand, while the algebra is open.
     * It does not hold if it names a length to which the stretches of its blocks must shrink. */
    public record Result(
            Minimiser.Outcome outcome,
            EnergyTerms terms,
            PairStatistics statistics,
            Supplier<OptionalDouble> energySlope,
            DoubleSupplier freeEnergySlope,
            Supplier<Sensitivity> sensitivity,
            boolean leftSymmetry,
            Stability stability,
            boolean doubtful,
            List<Basin> minima,
            OptionalInt stretchLengthNeeded) {}

    private record Candidate(Basin basin, PairStatistics statistics, Minimiser space, boolean tested) {}

    private static final StoppingRule EXPLORING = new StoppingRule(1e-6, 200);
    private static final StoppingRule BEFORE_CORRECTION = new StoppingRule(0.05, 200);
    private static final double SWELLING = 4;

    private static final int MOST_SADDLES_IN_A_ROW = 8;
    private static final int WINDINGS_ALL_TRIED = 12;

    private final Theory theory;
    private final SearchHints hints;
    private final DenseAlgebra algebra;
    private final StoppingRule rule;
    private final Runnable cancelCheck;
    private final Minimiser own;
    private final Arrivals arrivals = new Arrivals();
    private final List<Basin> minima = new ArrayList<>();
    private Minimiser widest;
    private @Nullable Candidate lowest;
    private int iterations;
    private boolean regularStartsMissed;
    private boolean untriedStarts;

    public MinimumSearch(
            Theory theory,
            SearchHints hints,
            TrialState state,
            DenseAlgebra algebra,
            StoppingRule rule,
            Runnable cancelCheck) {
        this.theory = theory;
        this.hints = hints;
        this.algebra = algebra;
        this.rule = rule;
        this.cancelCheck = cancelCheck;
        own = new Minimiser(new FreeEnergy(theory, state, cancelCheck));
        widest = own;
    }

    public Result run(Search search) {
        return run(search, Optional.empty());
    }

    /** If an earlier search grouped monomers into blocks that proved too coarse, the first descent starts from its minimum. */
    public Result run(Search search, Optional<PairStatistics> coarser) {
        SearchBudget budget = SearchBudget.of(search);
        FreeEnergy freeEnergy = own.freeEnergy();
        if (coarser.filter(state -> freeEnergy.restore(state).isPositive()).isEmpty()) {
            FirstGuess.apply(hints, freeEnergy, cancelCheck);
        }
        Minimiser.Outcome first = counted(own.minimise(freeEnergy.isProvisional() ? BEFORE_CORRECTION : rule));
        if (freeEnergy.stretchLengthNeeded().isPresent()) {
            return result(own, first, Stability.UNCHECKED, true);
        }
        Landscape landscape = SearchBudget.assumed(search, hints);
        if (freeEnergy.isProvisional() && landscape != Landscape.ONE_MINIMUM) {
            first = counted(own.resume(EXPLORING));
        }
        boolean convex = first.converged() && freeEnergy.isEvidentlyConvex();
        if (landscape == Landscape.ONE_MINIMUM || (landscape == Landscape.ONE_MINIMUM_IF_CONVEX && convex)) {
            return result(
                    own, first, convex ? Stability.FULL : Stability.UNCHECKED, !convex && mayHideAnother(freeEnergy));
        }
        if (search != Search.THOROUGH
                && first.converged()
                && isFullSpace(own)
                && hints.curvatureIfAlone(freeEnergy.statistics()).stream()
                        .anyMatch(least -> own.leastCurvatureAgainst(least) == Saddles.Curvature.ABOVE)) {
            return result(own, first, Stability.FULL, false);
        }
        boolean rugged = landscape != Landscape.COIL_AND_GLOBULE;
        if (rugged && !isFullSpace(own) && theory.topology().size() <= budget.largestFullSpace()) {
            widest = new Minimiser(new FreeEnergy(theory, TrialState.dense(theory.topology(), algebra), cancelCheck));
        }
        Starts starts = new Starts(theory.topology(), hints, freeEnergy.statistics());
        arrivals.countIndependent(settle(own, first));
        tryBothExtremes(starts);
        if (hasBlocks()) {
            // The remaining starts prescribe the distance of every pair, which a state made of blocks cannot take.
            untriedStarts = landscape == Landscape.RUGGED && !isFeaturelessCoil();
        } else if (rugged && (search == Search.THOROUGH || !isFeaturelessCoil())) {
            tryRegularStarts(starts);
            tryIrregularStarts(starts, budget);
        }
        return polishLowest();
    }

    /** Whether the end of a single descent is a poor guess at the lowest minimum. */
    private boolean mayHideAnother(FreeEnergy descended) {
        return switch (hints.landscape()) {
            case ONE_MINIMUM, ONE_MINIMUM_IF_CONVEX -> false;
            case COIL_AND_GLOBULE -> true;
            case RUGGED, DISORDERED -> !hints.isOpenCoil(descended.statistics());
        };
    }

    private boolean hasBlocks() {
        return own.freeEnergy().state().layout().hasBlocks();
    }

    private void tryBothExtremes(Starts starts) {
        if (hasBlocks()) {
            own.freeEnergy().setTrapped(hints.globuleSquaredDistance());
            arrivals.countIndependent(settle(own, counted(own.minimise(EXPLORING))));
        } else {
            tryStart(own, starts.collapsed());
        }
        own.freeEnergy().setIdeal();
        own.freeEnergy().state().scale(SWELLING);
        arrivals.countIndependent(settle(own, counted(own.minimise(EXPLORING))));
    }

    /** A flexible polymer that reaches one dilute state from both extremes, with no soft mode, has no other. */
    private boolean isFeaturelessCoil() {
        PairStatistics only = lowest().statistics();
        return arrivals.stationaryPoints() == 1
                && hints.isOpenCoil(only)
                && enterWidest(own, only)
                && widest.leastCurvatureAgainst(SearchHints.SOFT) == Saddles.Curvature.ABOVE;
    }

    private boolean isFullSpace(Minimiser space) {
        return space.freeEnergy().state().layout().sites() == theory.topology().size();
    }

    private void tryRegularStarts(Starts starts) {
        Topology.Shape shape = theory.topology().shape();
        if (shape != Topology.Shape.GENERAL) {
            tryFamily(starts::wound, starts.windings());
        }
        if (shape == Topology.Shape.CHAIN || shape == Topology.Shape.STAR) {
            tryFamily(starts::folded, 2 * starts.windings());
        }
        if (shape != Topology.Shape.CHAIN && isFullSpace(widest)) {
            for (int mode = 0; mode < starts.modeCount(); mode += shape == Topology.Shape.RING ? 2 : 1) {
                tryStart(widest, starts.mode(mode));
            }
        }
    }

    /** Tries starts with 1, 2, 3, … turns or strands: every small number, ever fewer of the large ones, and then bisection around the best. */
    private void tryFamily(IntFunction<PairFunction> family, int last) {
        Map<Integer, Double> reached = new HashMap<>();
        int best = 1;
        for (int k = 1; k <= last; k += k < WINDINGS_ALL_TRIED ? 1 : k / 4) {
            reached.put(k, tryStart(own, family.apply(k)));
            best = reached.getOrDefault(k, 0.0) < reached.getOrDefault(best, 0.0) ? k : best;
        }
        for (int reach = best < WINDINGS_ALL_TRIED ? 0 : best / 4; reach > 0; ) {
            int centre = best;
            for (int k : new int[] {centre - reach, centre + reach}) {
                double value = reached.computeIfAbsent(
                        k,
                        member -> member < 1 || member > last
                                ? Double.POSITIVE_INFINITY
                                : tryStart(own, family.apply(member)));
                best = value < reached.getOrDefault(best, 0.0) - 1e-6 ? k : best;
            }
            reach = best == centre ? reach / 2 : reach;
        }
    }

    private void tryIrregularStarts(Starts starts, SearchBudget budget) {
        int inVain = 0;
        for (int number = 0;
                isFullSpace(widest) && inVain < budget.patience(minima.size(), hasPoorEvidence());
                number++) {
            Candidate before = lowest();
            if (Starts.isAfresh(number)) {
                tryStart(widest, starts.irregular(number, before.statistics()));
            } else {
                descend(widest, starts.irregular(number, before.statistics()));
            }
            boolean lower = !lowest().basin().isSameAs(before.basin());
            regularStartsMissed |= lower;
            inVain = lower ? 0 : inVain + 1;
        }
    }

    /** Each regular start aims at a minimum of its own, so where they cover the landscape a rare arrival means nothing. */
    private boolean hasPoorEvidence() {
        return (regularStartsMissed || hints.landscape() == Landscape.DISORDERED)
                && arrivals.isRarelyReached(lowest().basin());
    }

    /** Returns the free energy reached from an independent start. */
    private double tryStart(Minimiser space, PairFunction start) {
        Optional<Basin> end = descend(space, start);
        end.ifPresent(arrivals::countIndependent);
        return end.map(Basin::freeEnergy).orElse(Double.POSITIVE_INFINITY);
    }

    /** Descends from these mean squared distances. The result is empty if no Gaussian has them. */
    private Optional<Basin> descend(Minimiser space, PairFunction start) {
        return space.freeEnergy().setMeanSquaredDistances(start).isPositive()
                ? Optional.of(settle(space, counted(space.minimise(EXPLORING))))
                : Optional.empty();
    }

    /** Follows a stationary point down to a true minimum, unless it has been met before, and records that. */
    private Basin settle(Minimiser start, Minimiser.Outcome reached) {
        Minimiser space = start;
        Minimiser.Outcome outcome = reached;
        List<Basin> met = new ArrayList<>();
        while (true) {
            PairStatistics statistics = space.freeEnergy().statistics();
            double size = statistics.squaredRadiusOfGyration();
            Optional<Basin> known = arrivals.endOf(space.freeEnergy().value(), size);
            if (known.isPresent()) {
                arrivals.addRoute(met, known.get());
                return known.get();
            }
            // The energy is found only for a new point, since it can cost several evaluations of the free energy.
            Basin basin = Basin.of(space.freeEnergy().terms(), size);
            met.add(basin);
            boolean testable =
                    outcome.converged() && met.size() <= MOST_SADDLES_IN_A_ROW && enterWidest(space, statistics);
            Saddles.Verdict verdict = testable ? widest.leaveSaddle() : Saddles.Verdict.UNDECIDED;
            if (verdict != Saddles.Verdict.LEFT_DOWNHILL) {
                keep(new Candidate(basin, statistics, space, verdict == Saddles.Verdict.MINIMUM));
                arrivals.addRoute(met, basin);
                return basin;
            }
            space = widest;
            outcome = counted(space.resume(EXPLORING));
        }
    }

    private boolean enterWidest(Minimiser space, PairStatistics statistics) {
        return space.equals(widest)
                || (widest.freeEnergy()
                                .setMeanSquaredDistances(statistics::meanSquaredDistance)
                                .isPositive()
                        && Double.isFinite(widest.freeEnergy().evaluate()));
    }

    /** A descent that has not ended is no minimum, but may still be the way to the lowest one. */
    private void keep(Candidate candidate) {
        if (candidate.tested()) {
            minima.add(candidate.basin());
        }
        if (lowest == null || candidate.basin().freeEnergy() < lowest.basin().freeEnergy()) {
            lowest = candidate;
        }
    }

    private Candidate lowest() {
        return Objects.requireNonNull(lowest);
    }

    private Result polishLowest() {
        Candidate best = lowest();
        Minimiser space = best.space();
        if (!space.freeEnergy().restore(best.statistics()).isPositive()) {
            throw new ArithmeticException("the lowest minimum is too ill-conditioned for double precision");
        }
        Minimiser.Outcome outcome = counted(space.resume(rule));
        Stability stability =
                isFullSpace(widest) || space.freeEnergy().isEvidentlyConvex() ? Stability.FULL : Stability.SYMMETRIC;
        minima.remove(best.basin());
        return result(
                space,
                outcome,
                best.tested() && outcome.converged() ? stability : Stability.UNCHECKED,
                !best.tested() || untriedStarts || hasPoorEvidence());
    }

    private Minimiser.Outcome counted(Minimiser.Outcome outcome) {
        iterations += outcome.iterations();
        return outcome;
    }

    private Result result(Minimiser space, Minimiser.Outcome reached, Stability stability, boolean doubtful) {
        Minimiser.Outcome outcome = reached;
        OptionalInt stretchLengthNeeded = space.freeEnergy().stretchLengthNeeded();
        if (space.freeEnergy().isProvisional() && stretchLengthNeeded.isEmpty()) {
            space.freeEnergy().correctHere();
            outcome = counted(space.resume(rule));
        }
        PairStatistics statistics = space.freeEnergy().statistics();

        Basin answer = Basin.of(space.freeEnergy().terms(), statistics.squaredRadiusOfGyration());
        minima.removeIf(answer::isSameAs);
        minima.sort(Comparator.comparingDouble(Basin::freeEnergy));
        minima.add(0, answer);
        return new Result(
                new Minimiser.Outcome(outcome.converged(), outcome.residual(), iterations),
                space.freeEnergy().terms(),
                statistics,
                outcome.converged() ? space::energySlope : OptionalDouble::empty,
                space.freeEnergy()::freeEnergyAttractionDerivative,
                space::sensitivity,
                !space.equals(own),
                stability,
                doubtful,
                List.copyOf(minima),
                stretchLengthNeeded);
    }
}
