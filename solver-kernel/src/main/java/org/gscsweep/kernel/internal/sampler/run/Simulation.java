package org.gscsweep.kernel.internal.sampler.run;

import java.util.Optional;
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
public final class Simulation implements Stepwise {
    private enum Stage {
        SETTLING,
        SAMPLING,
        FINISHED,
        TOO_STEEP
    }

    private static final long FIRST_STRETCH_FOR_A_MONOMER = 8000;
    private static final int STRETCHES_FOR_A_START = 8;
    private static final int REBALANCINGS_IN_A_STRETCH = 4;
    private static final long WORK_OF_A_STEP = 1_000_000;
    // Each kind of measurement takes about this share of the work.
    private static final double MEASURING = 0.04;
    private static final double SAMPLES_TO_EQUILIBRATE = 25;
    // A run to 1% needs the first number of independent samples, and no run needs fewer than the second. With fewer,
    // its error bars would themselves be too uncertain.
    private static final double SAMPLES_FOR_A_FINE_RUN = 150;
    private static final double SAMPLES_FOR_A_ROUGH_RUN = 60;
    // The energy of a long coil relaxes far more slowly than its size, and has nearly Gaussian fluctuations.
    private static final double WORTH_OF_AN_ENERGY_SAMPLE = 2;
    private static final double DRIFT_TO_EQUILIBRATE = 2;
    private static final double DRIFT_TO_START_AGAIN = 4;
    private static final double LARGEST_ROUNDING_ENERGY = 0.01;
    private static final int ROUNDS_BETWEEN_CANCEL_CHECKS = 64;
    // Aiming a little beyond the estimate keeps a lucky small error from ending the run.
    private static final double OVERSHOOT = 1.2;
    private static final double LARGEST_GROWTH = 8;
    // A stretch that is too short to be stationary is also too short to know its own error, by about this factor.
    private static final double DOUBT_WHILE_SETTLING = 2;

    private final ForceField forceField;
    private final Configuration configuration;
    private final WorkMeter work;
    private final Ladder moves;
    private final boolean isOneBody;
    private final double precision;
    private final ExtraMeasurements extras;

    private Stage stage = Stage.SETTLING;
    // The work of a stretch of equilibration, and how many of its parts are done.
    private long length;
    private int parts;
    // These count work: where the averages began, and where the run next looks at them.
    private long start;
    private long end;
    private double expectedWork;

    private Averages averages;
    // The stretch before the present one, its work, and the R_g² of the stretch before that.
    private @Nullable Averages previous;
    private long previousWork;
    private double earlierSize = Double.NaN;
    private @Nullable PairMap pairs;

    private long rounds;
    private long shapeInterval = 1;
    private long energyInterval = 1;
    private long pairInterval = 1;
    private long energyWork;
    private double roundsToForget;

    Simulation(ForceField forceField, Ladder moves, double precision, ExtraMeasurements extras) {
        this.forceField = forceField;
        this.moves = moves;
        this.precision = precision;
        this.extras = extras;
        configuration = moves.first();
        work = moves.work;
        length = FIRST_STRETCH_FOR_A_MONOMER * (configuration.skeleton.size + 16);
        end = work.done() + length / REBALANCINGS_IN_A_STRETCH;
        isOneBody = configuration.skeleton.rigid != null && configuration.skeleton.rigid.isOneBody();
        averages = new Averages(
                forceField,
                configuration.skeleton,
                isOneBody
                        ? LaneGroup.squaredDistance(configuration.tree.monomers(), 0, configuration.skeleton.size - 1)
                        : configuration.skeleton.size);
        if (isOneBody) {
            watchExtras();
            averages.setExactly(configuration);
            Optional.ofNullable(pairs).ifPresent(map -> map.add(configuration.tree.monomers()));
            stage = Stage.FINISHED;
        }
    }

    /** How many independent samples a run needs, however small their spread. */
    public static double fewestSamples(double precision) {
        return Math.max(SAMPLES_FOR_A_ROUGH_RUN, SAMPLES_FOR_A_FINE_RUN * Math.min(1, 0.01 / precision));
    }

    @Override
    public void step(Runnable cancelCheck) {
        advance(Math.min(end, work.done() + WORK_OF_A_STEP));
        if (work.done() < end) {
            return;
        }
        if (stage == Stage.SAMPLING) {
            judgeTheSamples();
            return;
        }
        rebalance();
        if (++parts < REBALANCINGS_IN_A_STRETCH) {
            end = work.done() + length / REBALANCINGS_IN_A_STRETCH;
        } else {
            judgeTheStretch();
        }
    }

    @Override
    public boolean isDone() {
        return stage == Stage.FINISHED || stage == Stage.TOO_STEEP;
    }

    /** Whether it makes any moves, which a rigid body and a polymer that is too steep do not. */
    boolean moves() {
        return !isOneBody && stage != Stage.TOO_STEEP;
    }

    boolean isSettling() {
        return stage == Stage.SETTLING;
    }

    @Override
    public double workSeconds() {
        return (double) work.done() * WorkMeter.SECONDS_IN_A_UNIT;
    }

    @Override
    public double expectedSeconds() {
        return Math.max(workSeconds(), expectedWork * WorkMeter.SECONDS_IN_A_UNIT);
    }

    private void judgeTheStretch() {
        double forSize = averages.size.estimate().independentSamples();
        if (configuration.roundingEnergy() > LARGEST_ROUNDING_ENERGY) {
            stage = Stage.TOO_STEEP;
        } else if (samples() >= SAMPLES_TO_EQUILIBRATE && drift() < DRIFT_TO_EQUILIBRATE) {
            double lackOfSize = Math.max(lackOfPrecision(), fewestSamples(precision) / forSize);
            double lack = Math.max(lackOfSize, fewestSamples(precision) / samples());
            pairInterval = Math.max(1, (long) ((double) rounds / forSize / 2));
            balance(lackOfSize, fewestSamples(precision) / energySamples());
            begin(Stage.SAMPLING, (long) ((double) length * Math.max(1, Math.min(2, lack))));
            watchExtras();
        } else {
            balance(1 / forSize, 1 / energySamples());
            length *= 2;
            begin(Stage.SETTLING, length / REBALANCINGS_IN_A_STRETCH);
        }
    }

    /** Shifts work towards the moves that serve the size or the energy, whichever lacks more samples, so that both end together. */
    private void balance(double lackOfSize, double lackOfEnergy) {
        double ratio = lackOfEnergy / lackOfSize;
        moves.favourBonds(ratio > 0 && Double.isFinite(ratio) ? ratio : 1);
        rebalance();
    }

    private void judgeTheSamples() {
        double lack = Math.max(lackOfPrecision(), fewestSamples(precision) / samples());
        double sampled = (double) (work.done() - start);
        if (drift() >= DRIFT_TO_START_AGAIN) {
            length = work.done();
            begin(Stage.SETTLING, length / REBALANCINGS_IN_A_STRETCH);
        } else if (lack <= 1) {
            stage = Stage.FINISHED;
            roundsToForget = (double) rounds / samples();
        } else {
            expectedWork = (double) start + lack * sampled;
            end = start + (long) (sampled * (lack < LARGEST_GROWTH / OVERSHOOT ? OVERSHOOT * lack : LARGEST_GROWTH));
        }
    }

    /** The factor by which the present averages must grow to reach the precision. */
    private double lackOfPrecision() {
        CorrelatedSeries.Summary size = averages.size.estimate();
        return Math.pow(size.error() / size.mean() / precision, 2);
    }

    private void begin(Stage next, long firstWork) {
        earlierSize = previous == null ? Double.NaN : previous.size.estimate().mean();
        previous = averages;
        previousWork = work.done() - start;
        averages = new Averages(forceField, configuration.skeleton, previous.squaredEndToEnd());
        averages.slope.centreOn(previous.slope);
        pairs = null;
        rounds = 0;
        parts = 0;
        moves.countAfresh();
        stage = next;
        start = work.done();
        end = start + firstWork;
        expectedWork = 0;
    }

    private void watchExtras() {
        averages.watch(extras.onePair());
        pairs = extras.everyPair() ? new PairMap(configuration.skeleton) : null;
    }

    private void rebalance() {
        double forMeasuring = MEASURING * moves.rebalance();
        shapeInterval = (long) Math.ceil((double) shapeWork() / forMeasuring);
        energyInterval = (long) Math.ceil((double) energyWork / forMeasuring);
    }

    /** From the present averages, or from the last stretch if that is still the longer. */
    Outcome soFar() {
        Averages best = previous != null && !isDone() && previousWork > work.done() - start ? previous : averages;
        CorrelatedSeries.Summary size = best.size.estimate();
        Outcome.Progress progress = switch (stage) {
            case SETTLING -> Outcome.Progress.UNSETTLED;
            case SAMPLING -> Outcome.Progress.IMPRECISE;
            case FINISHED -> Outcome.Progress.FINISHED;
            case TOO_STEEP -> Outcome.Progress.TOO_STEEP;
        };
        Outcome found = new Outcome(
                progress,
                best.energy.estimate(),
                size,
                best,
                pairs,
                moves.attempts() / configuration.skeleton.size,
                isSettling() ? DOUBT_WHILE_SETTLING : 1);
        // A run that is still relaxing moves from one stretch to the next by about as much as it has yet to go.
        return !isSettling() || previous == null
                ? found
                : found.beside(
                        best.equals(previous)
                                ? earlierSize
                                : previous.size.estimate().mean());
    }

    /** Equilibrates for a short while, and gives the conformation that it has reached. */
    float[] afterAStretch(Runnable cancelCheck) {
        for (int part = 0; part < REBALANCINGS_IN_A_STRETCH; part++) {
            for (long partEnd = work.done() + STRETCHES_FOR_A_START * length / REBALANCINGS_IN_A_STRETCH;
                    work.done() < partEnd; ) {
                cancelCheck.run();
                advance(Math.min(partEnd, work.done() + WORK_OF_A_STEP));
            }
            rebalance();
        }
        return conformation();
    }

    double squaredRadius() {
        return configuration.tree.squaredRadiusOfGyration();
    }

    float[] conformation() {
        return configuration.tree.monomers().clone();
    }

    /** After a run that has finished, goes on for so many times what the slowest measure takes to forget. */
    Configuration after(double spans, Runnable cancelCheck) {
        for (long round = (long) Math.ceil(spans * roundsToForget); round > 0; round--) {
            if (round % ROUNDS_BETWEEN_CANCEL_CHECKS == 0) {
                cancelCheck.run();
            }
            moves.round(false);
        }
        return configuration;
    }

    /** Measures after fixed numbers of rounds. The work that a round takes depends on the state, and would bias it. */
    private void advance(long until) {
        do {
            moves.round(isSettling());
            double size = configuration.tree.squaredRadiusOfGyration();
            averages.addSize(size);
            if (rounds % shapeInterval == 0) {
                averages.addShape(configuration.tree.monomers(), size);
                work.add(shapeWork());
                if (pairs != null && rounds % pairInterval < shapeInterval) {
                    pairs.add(configuration.tree.monomers());
                }
            }
            if (rounds++ % energyInterval == 0) {
                long before = work.done();
                averages.addEnergy(configuration.energy());
                energyWork = work.done() - before;
            }
        } while (work.done() < until);
    }

    private long shapeWork() {
        return 2L * WorkMeter.VISIT_TO_A_MONOMER * configuration.skeleton.size;
    }

    /** A ladder's first rung changes at every exchange, but meets a new state only when one comes down from the last. */
    private double samples() {
        // However rough the run, a ladder needs all its round trips, or it may miss the rarer of two states.
        double worthOfATrip = isSettling() ? 1 : fewestSamples(precision) / SAMPLES_FOR_A_FINE_RUN;
        return Math.min(
                Math.min(averages.size.estimate().independentSamples(), moves.roundTrips() * worthOfATrip),
                energySamples());
    }

    private double energySamples() {
        return WORTH_OF_AN_ENERGY_SAMPLE * averages.energy.estimate().independentSamples();
    }

    private double drift() {
        return Math.max(
                averages.size.estimate().drift(), averages.energy.estimate().drift());
    }
}
