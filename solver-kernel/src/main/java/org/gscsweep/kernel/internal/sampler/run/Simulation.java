package org.gscsweep.kernel.internal.sampler.run;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.measure.Averages;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.measure.PairMap;
import org.jspecify.annotations.Nullable;

/** Equilibrates in stretches of doubling length until one is stationary, then samples with the moves frozen. */
public final class Simulation {
    /** The shortfall is empty for a run that converged. The map of pairs is empty unless it was wanted. */
    public record Result(
            CorrelatedSeries.Summary energy,
            CorrelatedSeries.Summary size,
            Averages averages,
            Optional<PairMap> pairs,
            long sweeps,
            double workSeconds,
            Optional<String> shortfall) {

        /** The same result, with this cause put before the text of any shortfall. */
        Result blaming(String cause) {
            return new Result(energy, size, averages, pairs, sweeps, workSeconds, shortfall.map(rest -> cause + rest));
        }
    }

    /** A run gives up after this much {@link WorkMeter}, in nominal seconds. */
    public static final double BUDGET_SECONDS = 1200;

    private static final String TOO_STEEP = "its forces are too steep for the sampler's single precision at this size";

    private static final String NOT_STATIONARY = "it did not reach a stationary state within its budget";
    private static final long FIRST_STRETCH_FOR_A_MONOMER = 8000;
    private static final int STRETCHES_FOR_A_START = 8;

    private static final int REBALANCINGS_IN_A_STRETCH = 4;
    private static final long BETWEEN_CANCEL_CHECKS = 1_000_000;
    // Each kind of measurement takes about this share of the work.
    private static final double MEASURING = 0.06;
    private static final double SAMPLES_TO_EQUILIBRATE = 25;
    // A run needs this many independent samples, or its error bars would themselves be too uncertain.
    public static final double SAMPLES_TO_FINISH = 150;
    // The energy of a long coil relaxes far more slowly than its size, and has nearly Gaussian fluctuations.
    private static final double WORTH_OF_AN_ENERGY_SAMPLE = 2;
    private static final double DRIFT_TO_EQUILIBRATE = 2;
    private static final double DRIFT_TO_START_AGAIN = 4;
    private static final double LARGEST_ROUNDING_ENERGY = 0.01;

    private static final int ROUNDS_BETWEEN_CANCEL_CHECKS = 64;

    private final ForceField forceField;
    private final Runnable cancelCheck;
    private final Configuration configuration;
    private final WorkMeter work;
    private final Ladder moves;
    private final long budget;
    private Averages averages;
    private @Nullable PairMap pairs;
    // The work of the next stretch.
    private long length;
    private long rounds;
    private long shapeInterval = 1;
    private long energyInterval = 1;
    private long pairInterval = 1;
    private long energyWork;
    private long longestRound;
    private double samplesAtTheEnd;

    Simulation(ForceField forceField, Ladder moves, double budgetSeconds, Runnable cancelCheck) {
        this.forceField = forceField;
        this.cancelCheck = cancelCheck;
        this.moves = moves;
        configuration = moves.first();
        work = moves.work;
        length = FIRST_STRETCH_FOR_A_MONOMER * (configuration.skeleton.size + 16);
        budget = (long) (budgetSeconds / WorkMeter.SECONDS_IN_A_UNIT);
        averages = new Averages(
                forceField,
                configuration.skeleton,
                isOneBody()
                        ? LaneGroup.squaredDistance(configuration.tree.monomers(), 0, configuration.skeleton.size - 1)
                        : configuration.skeleton.size);
    }

    /**
     * @param givesUp is asked after each stretch that was not stationary
     */
    Result run(double precision, ExtraMeasurements extras, BooleanSupplier givesUp) {
        if (isOneBody()) {
            averages.watch(extras.onePair());
            averages.setExactly(configuration);
            pairs = extras.everyPair() ? new PairMap(configuration.skeleton) : null;
            Optional.ofNullable(pairs).ifPresent(map -> map.add(configuration.tree.monomers()));
            return result(Optional.empty());
        }
        for (; ; length *= 2) {
            equilibrate(length);
            if (configuration.roundingEnergy() > LARGEST_ROUNDING_ENERGY) {
                return result(Optional.of(TOO_STEEP));
            }
            if (isStationary() && work.done() + length < budget) {
                pairInterval = Math.max(
                        1, (long) ((double) rounds / averages.size.estimate().independentSamples() / 2));
                startAfresh();
                averages.watch(extras.onePair());
                pairs = extras.everyPair() ? new PairMap(configuration.skeleton) : null;
                Optional<String> shortfall = sample(2 * length, precision);
                if (shortfall.isPresent() || drift() < DRIFT_TO_START_AGAIN) {
                    return result(shortfall);
                }
                length = work.done() / 2;
            }
            if (work.done() + 4 * length > budget || givesUp.getAsBoolean()) {
                return result(Optional.of(NOT_STATIONARY));
            }
            startAfresh();
        }
    }

    /** Equilibrates until it has done about so much work in all, and says whether it is stationary. It may be run afterwards. */
    boolean settlesWithin(double seconds) {
        while (workSeconds() < seconds && work.done() + length < budget) {
            startAfresh();
            equilibrate(length);
            if (isStationary()) {
                return true;
            }
            length *= 2;
        }
        return false;
    }

    /** The averages over the last stretch of equilibration. */
    Result soFar() {
        return result(Optional.empty());
    }

    double workSeconds() {
        return (double) work.done() * WorkMeter.SECONDS_IN_A_UNIT;
    }

    /** Equilibrates for a short while, and gives the conformation that it has reached. */
    float[] afterAStretch() {
        equilibrate(STRETCHES_FOR_A_START * length);
        return conformation();
    }

    double squaredRadius() {
        return configuration.tree.squaredRadiusOfGyration();
    }

    float[] conformation() {
        return configuration.tree.monomers().clone();
    }

    boolean isOneBody() {
        return configuration.skeleton.rigid != null && configuration.skeleton.rigid.isOneBody();
    }

    private boolean isStationary() {
        return fewestSamples() >= SAMPLES_TO_EQUILIBRATE && drift() < DRIFT_TO_EQUILIBRATE;
    }

    /** After a run that converged, goes on for so many times what the slowest measure takes to forget. */
    Configuration after(double spans) {
        for (long round = (long) Math.ceil(spans * (double) rounds / samplesAtTheEnd); round > 0; round--) {
            if (round % ROUNDS_BETWEEN_CANCEL_CHECKS == 0) {
                cancelCheck.run();
            }
            moves.round(false);
        }
        return configuration;
    }

    private void startAfresh() {
        averages = new Averages(forceField, configuration.skeleton, averages.squaredEndToEnd());
        pairs = null;
        rounds = 0;
        moves.countAfresh();
    }

    private void equilibrate(long amount) {
        for (int part = 0; part < REBALANCINGS_IN_A_STRETCH; part++) {
            advance(amount / REBALANCINGS_IN_A_STRETCH, true);
            double forMeasuring = MEASURING * moves.rebalance();
            shapeInterval = (long) Math.ceil((double) shapeWork() / forMeasuring);
            energyInterval = (long) Math.ceil((double) energyWork / forMeasuring);
        }
    }

    private Optional<String> sample(long firstLength, double precision) {
        long start = work.done();
        for (long more = firstLength; ; ) {
            advance(more, false);
            double sampled = (double) (work.done() - start);
            CorrelatedSeries.Summary size = averages.size.estimate();
            double needed =
                    Math.max(Math.pow(size.error() / size.mean() / precision, 2), SAMPLES_TO_FINISH / fewestSamples());
            if (needed <= 1 || drift() >= DRIFT_TO_START_AGAIN) {
                return Optional.empty();
            }
            double budgets = ((double) start + needed * sampled) / (double) budget;
            if (!(budgets < 1)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "it would need about %.2g times its budget of work to reach its precision; ask for less precision, and pool several seeds",
                        budgets));
            }
            // Aiming a little beyond the estimate keeps a lucky small error from ending the run.
            more = (long) (sampled * (Math.min(8, 1.2 * needed) - 1));
        }
    }

    /** Measures after fixed numbers of rounds. The work that a round takes depends on the state, and would bias it. */
    private void advance(long amount, boolean adapting) {
        long end = work.done() + amount;
        long nextCancelCheck = 0;
        do {
            if (work.done() >= nextCancelCheck) {
                cancelCheck.run();
                nextCancelCheck = work.done() + BETWEEN_CANCEL_CHECKS;
            }
            long start = work.done();
            moves.round(adapting);
            double size = configuration.tree.squaredRadiusOfGyration();
            averages.addSize(size);
            if (rounds % shapeInterval == 0) {
                averages.addShape(configuration.tree.monomers(), size);
                work.add(shapeWork());
                if (pairs != null && rounds % pairInterval < shapeInterval) {
                    cancelCheck.run();
                    pairs.add(configuration.tree.monomers());
                }
            }
            if (rounds++ % energyInterval == 0) {
                long before = work.done();
                averages.addEnergy(configuration.energy());
                energyWork = work.done() - before;
            }
            longestRound = Math.max(longestRound, work.done() - start);
            // A round cannot be cut short, and one move of a long chain may have to sum all its pairs.
        } while (work.done() < Math.min(end, budget - longestRound));
    }

    private long shapeWork() {
        return 2L * WorkMeter.VISIT_TO_A_MONOMER * configuration.skeleton.size;
    }

    /** A ladder's first rung changes at every exchange, but meets a new state only when one comes down from the last. */
    private double fewestSamples() {
        return Math.min(
                Math.min(averages.size.estimate().independentSamples(), moves.roundTrips()),
                WORTH_OF_AN_ENERGY_SAMPLE * averages.energy.estimate().independentSamples());
    }

    private double drift() {
        return Math.max(
                averages.size.estimate().drift(), averages.energy.estimate().drift());
    }

    private Result result(Optional<String> shortfall) {
        samplesAtTheEnd = fewestSamples();
        return new Result(
                averages.energy.estimate(),
                averages.size.estimate(),
                averages,
                Optional.ofNullable(pairs),
                moves.attempts() / configuration.skeleton.size,
                workSeconds(),
                shortfall);
    }
}
