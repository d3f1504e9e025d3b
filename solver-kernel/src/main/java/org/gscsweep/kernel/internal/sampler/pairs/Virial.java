package org.gscsweep.kernel.internal.sampler.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.run.Stepwise;
import org.jspecify.annotations.Nullable;

/**
 * The second virial coefficient of two molecules. Putting isolated conformations side by side at random finds their
 * repulsion, but misses bound states. So a {@link Dimer} is sampled too, and {@link Encounters} joins the two.
 */
public final class Virial implements Stepwise {
    /**
     * B₂ with its standard error, which are NaN until the two have met and parted often enough to tell.
     *
     * @param repulsion B₀, the part of B₂ from places where the energy is positive
     * @param shortfall empty if the run has finished
     */
    public record Result(double value, double error, double repulsion, Optional<String> shortfall) {
        public static Result unknown(String why) {
            return new Result(Double.NaN, Double.NaN, Double.NaN, Optional.of(why));
        }
    }

    private static final int FEWEST_BLOCKS = 24;
    private static final int BLOCKS_BETWEEN_LOOKS = 6;
    // Conformations are taken far more often than they are renewed, since even a small change makes another pair.
    private static final double SPANS_BETWEEN_PAIRS = 0.125;
    private static final int FIRST_PAIRS_IN_A_BLOCK = (int) (5 / SPANS_BETWEEN_PAIRS);
    private static final int FIRST_PLACES = 16;
    // Random placings get this multiple of the work of renewing the conformations. The dimer gets the next multiple of
    // both together.
    private static final double PLACING = 2;
    private static final double BINDING = 0.5;
    // Where a bias is needed, bound states decide B₂, so the dimer gets at least this multiple of its usual work.
    private static final int MORE_WHEN_BOUND = 6;
    // The jackknife joins blocks until each has about so many independent samples, as long as it has the next number of
    // them.
    private static final double SAMPLES_IN_A_BLOCK = 5;
    private static final int FEWEST_TO_COMPARE = 8;
    private static final double SAMPLES_TO_FINISH = 150;
    private static final double LEAST_OVERLAP = 60;
    private static final double LARGEST_DRIFT = 3;
    // The error is itself uncertain, and a run that stopped at the first lucky one would claim too little.
    private static final double CAUTION = 0.9;
    private static final long WORK_OF_A_STEP = 1_000_000;
    // A run that is coarser than this needs fewer samples in proportion, down to the next share of them.
    private static final double FINE_PRECISION = 0.1;
    private static final double LEAST_THOROUGHNESS = 0.25;
    // A biased walk has been through every state in each of its samples, so it needs only this share of them.
    private static final double WITH_A_BIAS = 0.5;

    private final Isolated one;
    private final Isolated other;
    private final double precision;

    private final double isolatedAtTheStart;
    private final WorkMeter work = new WorkMeter();
    private final Tether tether;

    private final Dimer free;
    private final @Nullable Dimer bound;
    private final RigidMotion placing = new RigidMotion();
    private final List<Encounters> blocks = new ArrayList<>();
    private CorrelatedSeries binding = new CorrelatedSeries();

    private int pairsInABlock;
    private int placesForAPair = FIRST_PLACES;
    private long roundsInABlock;
    private double lowestEnergy;
    private boolean hasEquilibrated;

    // The block that is being filled, and how far it has come.
    private Encounters block = new Encounters();
    private int pairsDone;
    private long roundsDone;

    // What the last look at the blocks showed.
    private double value = Double.NaN;
    private double error = Double.NaN;
    private double repulsion = Double.NaN;
    private double lackOfPrecision = Double.POSITIVE_INFINITY;
    private double lackOfMixing = Double.POSITIVE_INFINITY;
    private boolean isFinished;

    /** The precision is relative to |B₂| + R_g³. */
    public Virial(Isolated one, Isolated other, Lanes lanes, RandomStream random, double precision) {
        this.one = one;
        this.other = other;
        this.precision = precision;

        isolatedAtTheStart = isolatedSeconds();
        pairsInABlock = (int) (thoroughness() * FIRST_PAIRS_IN_A_BLOCK);
        tether = one.tetherTo(other);
        free = new Dimer(one.forceField(), other.forceField(), tether, false, lanes, random, work);
        bound = free.ofSecond.attracts()
                ? new Dimer(one.forceField(), other.forceField(), tether, false, lanes, random, work)
                : null;
    }

    /** Throws {@link IllegalArgumentException} where the integral has no value. */
    public static void requireFinite(ForceField one, ForceField other) {
        for (ForceField field : List.of(one, other)) {
            double net = IntStream.range(0, field.molecule().size())
                    .mapToDouble(field.molecule()::charge)
                    .sum();
            if (Math.abs(net) > 1e-9
                    && one.isCharged()
                    && other.isCharged()
                    && Double.isInfinite(field.debyeLength())) {
                throw new IllegalArgumentException(
                        "with a net charge and no salt, the second virial coefficient diverges; set "
                                + field.howToScreen());
            }
        }
    }

    private double thoroughness() {
        return Math.max(LEAST_THOROUGHNESS, Math.min(1, FINE_PRECISION / precision));
    }

    @Override
    public void step(Runnable cancelCheck) {
        if (!hasEquilibrated) {
            equilibrate(cancelCheck);
            hasEquilibrated = true;

        } else if (bound != null && bound.bias().isLearning()) {
            learnTheBias(bound);
        } else if (pairsDone < pairsInABlock) {
            addFreePair(block, cancelCheck);
            pairsDone++;
        } else if (bound != null && roundsDone < roundsInABlock) {
            for (long end = work.done() + WORK_OF_A_STEP;
                    work.done() < end && roundsDone < roundsInABlock;
                    roundsDone++) {
                addBoundPair(bound);
            }
        } else {
            blocks.add(block);
            block = new Encounters();
            pairsDone = 0;
            roundsDone = 0;
            if (blocks.size() >= FEWEST_BLOCKS && blocks.size() % BLOCKS_BETWEEN_LOOKS == 0) {
                judgeTheBlocks();
            }
        }
    }

    private void learnTheBias(Dimer pair) {
        for (long end = work.done() + WORK_OF_A_STEP;
                work.done() < end && pair.bias().isLearning();
                roundsDone++) {
            pair.round(false);
            lowestEnergy = Math.min(lowestEnergy, pair.energy());
        }
        if (!pair.bias().isLearning()) {
            roundsInABlock = Math.max(MORE_WHEN_BOUND * roundsInABlock, roundsDone / FEWEST_BLOCKS);
            roundsDone = 0;
        }
    }

    private void judgeTheBlocks() {
        Encounters all =
                blocks.stream().reduce((sum, each) -> sum.plus(1, each)).orElseThrow();
        CorrelatedSeries.Summary mixing = binding.estimate();
        double worth = bound == null ? 0 : Math.min(1, 2 * mixing.independentSamples() / all.count(true));
        Encounters.Joined joined = all.join(worth, 0);
        value = -free.placements.volume() / 2 * joined.mayer();
        repulsion = free.placements.volume() / 2 * joined.repulsion();
        int groups = bound == null
                ? blocks.size()
                : (int) Math.min(
                        blocks.size(), Math.max(FEWEST_TO_COMPARE, mixing.independentSamples() / SAMPLES_IN_A_BLOCK));
        error = free.placements.volume() / 2 * jackknife(all, groups, worth, joined.logRatio());
        lackOfPrecision = Math.pow(reached() / (CAUTION * precision), 2);
        lackOfMixing = bound == null
                ? 0
                : (bound.bias().isNone() ? 1 : WITH_A_BIAS)
                        * Math.max(SAMPLES_TO_FINISH / mixing.independentSamples(), LEAST_OVERLAP / joined.overlap());
        boolean drifts = bound != null && mixing.drift() > LARGEST_DRIFT;
        isFinished = lack() <= 1 && !drifts;
        // A bound state may have been found only after the moves were tuned.
        boolean startsAgain = !isFinished && bound != null && (bound.biasIfBound(mixing.mean()) || drifts);
        if (startsAgain) {
            pairsInABlock *= drifts ? 2 : 1;
            roundsInABlock *= drifts ? 2 : 1;
            blocks.clear();
            binding = new CorrelatedSeries();
            lackOfMixing = Double.POSITIVE_INFINITY;
        } else if (blocks.size() >= 2 * FEWEST_BLOCKS) {
            joinBlocks();
        }
    }

    private double reached() {
        return error / (Math.abs(value) + Math.pow(one.squaredRadius() * other.squaredRadius(), 0.75));
    }

    /** The factor by which the run must still grow. */
    private double lack() {
        return Math.max(lackOfPrecision, thoroughness() * lackOfMixing);
    }

    @Override
    public boolean isDone() {
        return isFinished || lowestEnergy <= Encounters.LOWEST;
    }

    @Override
    public double workSeconds() {
        return (double) work.done() * WorkMeter.SECONDS_IN_A_UNIT;
    }

    /** Too little mixing tells nothing of the work that is left, since the first of it is rare. */
    @Override
    public double expectedSeconds() {
        double spent = workSeconds() + isolatedSeconds() - isolatedAtTheStart;
        return workSeconds() + (hasMixed() ? spent * Math.max(0, lack() - 1) : 0);
    }

    private boolean hasMixed() {
        return LEAST_THOROUGHNESS * lackOfMixing <= 1 && lowestEnergy > Encounters.LOWEST;
    }

    public Result soFar() {
        if (hasMixed()) {
            return new Result(
                    value,
                    error,
                    repulsion,
                    isFinished
                            ? Optional.empty()
                            : Optional.of(String.format(
                                    Locale.ROOT, "`second_virial` had reached a precision of %.2g", reached())));
        }
        return Result.unknown(
                bound == null || bound.bias().isNone()
                        ? "the pair had not yet been sampled enough for `second_virial`"
                        : String.format(
                                Locale.ROOT,
                                "the pair binds, with an energy that reaches %.0f kT, and had not yet parted often enough for `second_virial`",
                                lowestEnergy));
    }

    private double isolatedSeconds() {
        return one.sampler().workSeconds() + other.sampler().workSeconds();
    }

    /** Equilibrates the dimer, and decides how each block of the run shares out its work. */
    private void equilibrate(Runnable cancelCheck) {
        double start = isolatedSeconds();
        long before = work.done();
        Encounters discarded = new Encounters();
        for (int pair = 0; pair < pairsInABlock; pair++) {
            cancelCheck.run();
            addFreePair(discarded, cancelCheck);
        }
        double placingWork = (double) (work.done() - before);
        double renewing = (isolatedSeconds() - start) / WorkMeter.SECONDS_IN_A_UNIT;
        placesForAPair = (int) Math.max(FIRST_PLACES / 2.0, FIRST_PLACES * PLACING * renewing / placingWork);
        if (bound == null) {
            return;
        }
        long blockWork = (long) (BINDING * (renewing + placingWork * placesForAPair / FIRST_PLACES));
        bound.startFrom(free.first.tree.monomers(), free.second.tree.monomers());
        roundsInABlock = bound.adapt(blockWork, cancelCheck);
    }

    private void addBoundPair(Dimer pair) {
        pair.round(false);
        block.add(
                true,
                pair.energy(),
                pair.bias().at(pair.energy()),
                pair.placements.weight(pair, null, pair.tetherWeight()),
                pair.tetherWeight());
        binding.add(pair.energy());
        lowestEnergy = Math.min(lowestEnergy, pair.energy());
    }

    private void addFreePair(Encounters into, Runnable cancelCheck) {
        free.first.load(one.after(SPANS_BETWEEN_PAIRS, cancelCheck));
        free.second.load(other.after(SPANS_BETWEEN_PAIRS, cancelCheck));
        for (int place = 0; place < placesForAPair; place++) {
            double[] apart = free.placements.draw(free, placing);
            double energy = free.energyAfter(placing);
            double tetherWeight = tether.weight(Vectors.dot(apart, apart));
            double weight = free.placements.weight(free, placing, tetherWeight);
            into.add(false, energy, bound == null ? 0 : bound.bias().at(energy), weight, tetherWeight);
        }
    }

    private double jackknife(Encounters all, int groups, double worth, double logRatio) {
        double[] without = IntStream.range(0, groups)
                .mapToObj(k -> blocks.subList(k * blocks.size() / groups, (k + 1) * blocks.size() / groups).stream()
                        .reduce(all, (rest, each) -> rest.plus(-1, each)))
                .mapToDouble(rest -> rest.join(worth, logRatio).mayer())
                .toArray();
        double mean = Arrays.stream(without).average().orElseThrow();
        return Math.sqrt((without.length - 1)
                * Arrays.stream(without)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElseThrow());
    }

    private void joinBlocks() {
        List<Encounters> joined = IntStream.range(0, blocks.size() / 2)
                .mapToObj(k -> blocks.get(2 * k).plus(1, blocks.get(2 * k + 1)))
                .toList();
        blocks.clear();
        blocks.addAll(joined);
        pairsInABlock *= 2;
        roundsInABlock *= 2;
    }
}
