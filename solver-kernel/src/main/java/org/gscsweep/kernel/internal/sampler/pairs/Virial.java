package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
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
import org.gscsweep.kernel.internal.sampler.run.Sampler;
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
     * @param shortfall empty if the run has finished
     */
    public record Result(double value, double error, Optional<MutualContacts> contacts, Optional<String> shortfall) {}

    /** A molecule, with the sampler that has converged for it alone, and its ⟨R_g²⟩. */
    public record Isolated(ForceField forceField, Sampler sampler, double squaredRadius) implements Serializable {}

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
    // If the dimer's mean energy is below this many kT, bound states decide B₂, so the dimer gets more of the work.
    private static final double BOUND = -2;
    private static final int MORE_WHEN_BOUND = 6;
    // A pair whose energy has been below this many kT, and which has not mixed, is held by its binding.
    private static final double TIGHT = -15;
    // The tether reaches this multiple of the two molecules' sizes.
    private static final double REACH = 1.1;
    private static final int STAGES_TO_ADAPT = 4;
    private static final double SAMPLES_TO_FINISH = 150;
    private static final double LEAST_OVERLAP = 60;
    private static final double LARGEST_DRIFT = 3;
    // The error is itself uncertain, and a run that stopped at the first lucky one would claim too little.
    private static final double CAUTION = 0.9;
    private static final long WORK_OF_A_STEP = 1_000_000;
    // A run that is coarser than this needs fewer samples in proportion, down to the next share of them.
    private static final double FINE_PRECISION = 0.1;
    private static final double LEAST_THOROUGHNESS = 0.25;

    private final Isolated one;
    private final Isolated other;
    private final double precision;
    private final boolean mapsContacts;
    private final double isolatedAtTheStart;
    private final WorkMeter work = new WorkMeter();
    private final Tether tether;
    private final Placements placements;
    private final Dimer free;
    private final @Nullable Dimer bound;
    private final RigidMotion placing = new RigidMotion();
    private final List<Encounters> blocks = new ArrayList<>();
    private CorrelatedSeries binding = new CorrelatedSeries();
    private @Nullable MutualContacts contacts;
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
    private double lackOfPrecision = Double.POSITIVE_INFINITY;
    private double lackOfMixing = Double.POSITIVE_INFINITY;
    private boolean isFinished;

    /** The precision is relative to |B₂| + R_g³. */
    public Virial(
            Isolated one, Isolated other, Lanes lanes, RandomStream random, double precision, boolean mapsContacts) {
        this.one = one;
        this.other = other;
        this.precision = precision;
        this.mapsContacts = mapsContacts;
        isolatedAtTheStart = isolatedSeconds();
        pairsInABlock = (int) (thoroughness() * FIRST_PAIRS_IN_A_BLOCK);
        tether = new Tether(REACH * Math.sqrt(one.squaredRadius + other.squaredRadius) + range(one.forceField));
        free = new Dimer(one.forceField, other.forceField, tether, lanes, random, work);
        placements = new Placements(tether, one.forceField.pair(0, 0).diameter(), free.ofSecond.attracts(), random);
        bound = free.ofSecond.attracts()
                ? new Dimer(one.forceField, other.forceField, tether, lanes, random, work)
                : null;
    }

    private static double range(ForceField field) {
        double reach = Math.min(field.debyeLength(), field.pairForm().coulombCutOff() / 4);
        return field.pair(0, 0).diameter() + (field.isCharged() && Double.isFinite(reach) ? 1.5 * reach : 0);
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
            contacts = mapsContacts ? new MutualContacts(free.first.skeleton, free.second.skeleton) : null;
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

    private void judgeTheBlocks() {
        Encounters all =
                blocks.stream().reduce((sum, each) -> sum.plus(1, each)).orElseThrow();
        CorrelatedSeries.Summary mixing = binding.estimate();
        double worth = bound == null ? 0 : Math.min(1, 2 * mixing.independentSamples() / all.count(true));
        Encounters.Joined joined = all.join(worth, 0);
        value = -placements.volume() / 2 * joined.mayer();
        error = placements.volume() / 2 * jackknife(all, worth, joined.logRatio());
        lackOfPrecision = Math.pow(reached() / (CAUTION * precision), 2);
        lackOfMixing = bound == null
                ? 0
                : Math.max(SAMPLES_TO_FINISH / mixing.independentSamples(), LEAST_OVERLAP / joined.overlap());
        boolean drifts = bound != null && mixing.drift() > LARGEST_DRIFT;
        isFinished = lack() <= 1 && !drifts;
        if (drifts) {
            pairsInABlock *= 2;
            roundsInABlock *= 2;
            blocks.clear();
            binding = new CorrelatedSeries();
            lackOfMixing = Double.POSITIVE_INFINITY;
        } else if (blocks.size() >= 2 * FEWEST_BLOCKS) {
            joinBlocks();
        }
    }

    private double reached() {
        return error / (Math.abs(value) + Math.pow(one.squaredRadius * other.squaredRadius, 0.75));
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
                    Optional.ofNullable(contacts),
                    isFinished
                            ? Optional.empty()
                            : Optional.of(String.format(
                                    Locale.ROOT, "`second_virial` had reached a precision of %.2g", reached())));
        }
        boolean isTight = lowestEnergy <= Encounters.LOWEST || (lowestEnergy < TIGHT && Double.isFinite(value));
        return new Result(
                Double.NaN,
                Double.NaN,
                Optional.empty(),
                Optional.of(
                        !isTight
                                ? "the pair had not yet been sampled enough for `second_virial`"
                                : String.format(
                                        Locale.ROOT,
                                        "the pair is bound too tightly to sample: their energy reaches %.0f kT, and they hardly ever part, so `second_virial` is large and negative but its value is unknown",
                                        lowestEnergy)));
    }

    private double isolatedSeconds() {
        return one.sampler.workSeconds() + other.sampler.workSeconds();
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
        bound.startFrom(free.first.tree.monomers(), free.second.tree.monomers(), FIRST_PLACES * FIRST_PLACES);
        double energies = 0;
        for (int stage = 0; stage < STAGES_TO_ADAPT; stage++) {
            long end = work.done() + blockWork;
            for (roundsInABlock = 0; work.done() < end || roundsInABlock < FIRST_PLACES; roundsInABlock++) {
                if (roundsInABlock % FIRST_PLACES == 0) {
                    cancelCheck.run();
                }
                bound.round(true);
                energies += bound.energy();
            }
            bound.rebalance();
        }
        roundsInABlock *= energies < BOUND * STAGES_TO_ADAPT * (double) roundsInABlock ? MORE_WHEN_BOUND : 1;
    }

    private void addBoundPair(Dimer pair) {
        pair.round(false);
        block.add(true, pair.energy(), placements.weight(pair, null, pair.tetherWeight()), pair.tetherWeight());
        binding.add(pair.energy());
        lowestEnergy = Math.min(lowestEnergy, pair.energy());
        if (contacts != null && pair.energy() != 0) {
            contacts.add(pair.first.tree, pair.second.tree, null, 1 / pair.tetherWeight());
        }
    }

    private void addFreePair(Encounters into, Runnable cancelCheck) {
        free.first.load(one.sampler.after(SPANS_BETWEEN_PAIRS, cancelCheck).tree.monomers());
        free.second.load(
                other.sampler.after(SPANS_BETWEEN_PAIRS, cancelCheck).tree.monomers());
        for (int place = 0; place < placesForAPair; place++) {
            double[] apart = placements.draw(free, placing);
            double energy = free.energyAfter(placing);
            double tetherWeight = tether.weight(Vectors.dot(apart, apart));
            double weight = placements.weight(free, placing, tetherWeight);
            into.add(false, energy, weight, tetherWeight);
            if (contacts != null && bound == null && energy < Double.POSITIVE_INFINITY) {
                contacts.add(free.first.tree, free.second.tree, placing, StrictMath.exp(-energy) / weight);
            }
        }
    }

    private double jackknife(Encounters all, double worth, double logRatio) {
        double[] without = blocks.stream()
                .mapToDouble(each -> all.plus(-1, each).join(worth, logRatio).mayer())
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
