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
import org.gscsweep.kernel.internal.sampler.run.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * The second virial coefficient of two molecules. Putting isolated conformations side by side at random finds their
 * repulsion, but misses bound states. So a {@link Dimer} is sampled too, and {@link Encounters} joins the two.
 */
public final class Virial {
    /** B₂ with its standard error. The shortfall is empty if the run converged. */
    public record Result(double value, double error, Optional<MutualContacts> contacts, Optional<String> shortfall) {}

    /** A molecule, with the sampler that has converged for it alone, and its ⟨R_g²⟩. */
    public record Isolated(ForceField forceField, Sampler sampler, double squaredRadius) {}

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
    // The tether reaches this multiple of the two molecules' sizes.
    private static final double REACH = 1.1;
    private static final int STAGES_TO_ADAPT = 4;
    private static final double SAMPLES_TO_FINISH = 150;
    private static final double LEAST_OVERLAP = 60;
    private static final double LARGEST_DRIFT = 3;
    // The error is itself uncertain, and a run that stopped at the first lucky one would claim too little.
    private static final double CAUTION = 0.9;
    private static final long BETWEEN_CANCEL_CHECKS = 1_000_000;

    private final Isolated one;
    private final Isolated other;
    private final Runnable cancelCheck;
    private final WorkMeter work = new WorkMeter();
    private final Tether tether;
    private final Placements placements;
    private final Dimer free;
    private final @Nullable Dimer bound;
    private final RigidMotion placing = new RigidMotion();
    private final List<Encounters> blocks = new ArrayList<>();
    private CorrelatedSeries binding = new CorrelatedSeries();
    private @Nullable MutualContacts contacts;
    private int pairsInABlock = FIRST_PAIRS_IN_A_BLOCK;
    private int placesForAPair = FIRST_PLACES;
    private long roundsInABlock;
    private double lowestEnergy;
    private long nextCancelCheck;

    public Virial(Isolated one, Isolated other, Lanes lanes, RandomStream random, Runnable cancelCheck) {
        this.one = one;
        this.other = other;
        this.cancelCheck = cancelCheck;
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

    /** The precision is relative to |B₂| + R_g³. */
    public Result run(double precision, boolean mapContacts, double budgetSeconds) {
        double start = isolatedSeconds();
        double cube = Math.pow(one.squaredRadius * other.squaredRadius, 0.75);
        equilibrate();
        contacts = mapContacts ? new MutualContacts(free.first.skeleton, free.second.skeleton) : null;
        while (true) {
            do {
                blocks.add(block());
            } while (blocks.size() < FEWEST_BLOCKS || blocks.size() % BLOCKS_BETWEEN_LOOKS != 0);
            Encounters all =
                    blocks.stream().reduce((sum, block) -> sum.plus(1, block)).orElseThrow();
            CorrelatedSeries.Summary mixing = binding.estimate();
            double worth = bound == null ? 0 : Math.min(1, 2 * mixing.independentSamples() / all.count(true));
            Encounters.Joined joined = all.join(worth, 0);
            double value = -placements.volume() / 2 * joined.mayer();
            double error = placements.volume() / 2 * jackknife(all, worth, joined.logRatio());
            double reached = error / (Math.abs(value) + cube);
            double forPrecision = Math.pow(reached / (CAUTION * precision), 2);
            double forMixing = bound == null
                    ? 0
                    : Math.max(SAMPLES_TO_FINISH / mixing.independentSamples(), LEAST_OVERLAP / joined.overlap());
            double spent = isolatedSeconds() - start + (double) work.done() * WorkMeter.SECONDS_IN_A_UNIT;
            // Far too little overlap is not yet a reason to give up, since the first of it is rare.
            boolean isHopeless = lowestEnergy <= Encounters.LOWEST
                    || !(spent * Math.min(Math.max(forPrecision, forMixing), 20) < budgetSeconds);
            boolean drifts = bound != null && mixing.drift() > LARGEST_DRIFT;
            if (isHopeless || (Math.max(forPrecision, forMixing) <= 1 && !drifts)) {
                return new Result(
                        value,
                        error,
                        Optional.ofNullable(contacts),
                        isHopeless ? Optional.of(shortfall(forMixing > 1, reached)) : Optional.empty());
            }
            if (drifts) {
                pairsInABlock *= 2;
                roundsInABlock *= 2;
                blocks.clear();
                binding = new CorrelatedSeries();
            } else if (blocks.size() >= 2 * FEWEST_BLOCKS) {
                joinBlocks();
            }
        }
    }

    private String shortfall(boolean mixesTooSlowly, double reached) {
        return mixesTooSlowly || lowestEnergy <= Encounters.LOWEST
                ? String.format(
                        Locale.ROOT,
                        "the pair is bound too tightly to sample: their energy reaches %.0f kT, and they hardly ever part, so `second_virial` is large and negative but its value is unknown",
                        lowestEnergy)
                : String.format(
                        Locale.ROOT,
                        "`second_virial` stopped at a precision of %.2g, since yours would need more than its budget of work; ask for less, and pool several seeds",
                        reached);
    }

    private double isolatedSeconds() {
        return one.sampler.workSeconds() + other.sampler.workSeconds();
    }

    /** Equilibrates the dimer, and decides how each block of the run shares out its work. */
    private void equilibrate() {
        double start = isolatedSeconds();
        long before = work.done();
        addFreePairs(new Encounters());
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
                check();
                bound.round(true);
                energies += bound.energy();
            }
            bound.rebalance();
        }
        roundsInABlock *= energies < BOUND * STAGES_TO_ADAPT * (double) roundsInABlock ? MORE_WHEN_BOUND : 1;
    }

    private Encounters block() {
        Encounters block = new Encounters();
        addFreePairs(block);
        for (long round = 0; round < roundsInABlock && bound != null; round++) {
            check();
            bound.round(false);
            block.add(true, bound.energy(), placements.weight(bound, null, bound.tetherWeight()), bound.tetherWeight());
            binding.add(bound.energy());
            lowestEnergy = Math.min(lowestEnergy, bound.energy());
            if (contacts != null && bound.energy() != 0) {
                contacts.add(bound.first.tree, bound.second.tree, null, 1 / bound.tetherWeight());
            }
        }
        return block;
    }

    private void addFreePairs(Encounters block) {
        for (int pair = 0; pair < pairsInABlock; pair++) {
            free.first.load(one.sampler.after(SPANS_BETWEEN_PAIRS).tree.monomers());
            free.second.load(other.sampler.after(SPANS_BETWEEN_PAIRS).tree.monomers());
            for (int place = 0; place < placesForAPair; place++) {
                check();
                double[] apart = placements.draw(free, placing);
                double energy = free.energyAfter(placing);
                double tetherWeight = tether.weight(Vectors.dot(apart, apart));
                double weight = placements.weight(free, placing, tetherWeight);
                block.add(false, energy, weight, tetherWeight);
                if (contacts != null && bound == null && energy < Double.POSITIVE_INFINITY) {
                    contacts.add(free.first.tree, free.second.tree, placing, StrictMath.exp(-energy) / weight);
                }
            }
        }
    }

    private void check() {
        if (work.done() >= nextCancelCheck) {
            cancelCheck.run();
            nextCancelCheck = work.done() + BETWEEN_CANCEL_CHECKS;
        }
    }

    private double jackknife(Encounters all, double worth, double logRatio) {
        double[] without = blocks.stream()
                .mapToDouble(block -> all.plus(-1, block).join(worth, logRatio).mayer())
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
