package org.gscsweep.kernel.internal.montecarlo;

import java.util.Optional;
import java.util.SplittableRandom;
import org.gscsweep.kernel.internal.forcefield.ForceField;

/**
 * Equilibrates in stretches of doubling length until one is stationary, then samples with the moves frozen. The budget
 * counts work and not time, so that the outcome is the same on every machine.
 */
public final class Simulation {
    /** The shortfall is empty for a run that converged. */
    public record Result(
            CorrelatedSeries.Estimate energy,
            CorrelatedSeries.Estimate size,
            Averages averages,
            long sweeps,
            Optional<String> shortfall) {}

    private static final int FIRST_STRETCH = 256;
    private static final int TUNING_INTERVAL = 16;
    private static final double SAMPLES_TO_EQUILIBRATE = 25;
    // Fewer would leave the error bars themselves too uncertain.
    private static final double SAMPLES_TO_FINISH = 150;
    private static final double DRIFT_TO_EQUILIBRATE = 2;
    private static final double DRIFT_TO_START_AGAIN = 4;
    /** What the budget comes to on one recent core. */
    public static final double BUDGET_SECONDS = 1200;

    // In pair evaluations, of which a hard-core move costs about 60.
    private static final double BUDGET = 2e11;
    private static final double COST_OF_A_MOVE = 60;

    private final ForceField forceField;
    private final Runnable checkpoint;
    private final Configuration configuration;
    private final Moves moves;
    private final double mostSweeps;
    private long sweeps;

    public Simulation(ForceField forceField, long seed, Runnable checkpoint) {
        this.forceField = forceField;
        this.checkpoint = checkpoint;
        SplittableRandom random = new SplittableRandom(seed).split();
        configuration = new Configuration(forceField, random);
        moves = new Moves(configuration, forceField.topology(), random);
        double n = forceField.topology().size();
        mostSweeps = Math.max(
                64 * FIRST_STRETCH, BUDGET / (n * (COST_OF_A_MOVE + (configuration.hasSoftPairs() ? 2 * n : 0))));
    }

    public Result run(double precision) {
        Averages stretch = new Averages(forceField, forceField.topology().size());
        for (long length = FIRST_STRETCH; ; length *= 2) {
            sweep(length, stretch, TUNING_INTERVAL);
            boolean stationary =
                    fewestSamples(stretch) >= SAMPLES_TO_EQUILIBRATE && drift(stretch) < DRIFT_TO_EQUILIBRATE;
            if (stationary) {
                stretch = new Averages(forceField, stretch.squaredEndToEnd());
                Optional<String> shortfall = sample(stretch, 4 * length, precision);
                if (shortfall.isPresent() || drift(stretch) < DRIFT_TO_START_AGAIN) {
                    return result(stretch, shortfall);
                }
                length = sweeps / 2;
            }
            if ((double) (sweeps + 2 * length) > mostSweeps) {
                return result(stretch, Optional.of("it did not reach a stationary state within its budget"));
            }
            stretch = new Averages(forceField, stretch.squaredEndToEnd());
        }
    }

    private Optional<String> sample(Averages averages, long firstLength, double precision) {
        long length = 0;
        for (long more = firstLength; ; ) {
            sweep(more, averages, 0);
            length += more;
            CorrelatedSeries.Estimate size = averages.size.estimate();
            double needed = Math.max(
                    Math.pow(size.error() / size.mean() / precision, 2), SAMPLES_TO_FINISH / fewestSamples(averages));
            if (needed <= 1 || drift(averages) >= DRIFT_TO_START_AGAIN) {
                return Optional.empty();
            }
            if ((double) sweeps + (needed - 1) * (double) length > mostSweeps) {
                return Optional.of("it would need about " + Math.round(needed * (double) length)
                        + " sweeps to reach its precision, and its budget is " + Math.round(mostSweeps)
                        + "; ask for less precision, and pool several seeds");
            }
            // Aiming a little beyond the estimate keeps a lucky small error from ending the run.
            more = (long) ((double) length * (Math.min(8, 1.2 * needed) - 1));
        }
    }

    /** Tunes every so many sweeps, or never for 0. */
    private void sweep(long count, Averages averages, int tuningInterval) {
        for (long k = 1; k <= count; k++) {
            if (k % 64 == 1 || forceField.topology().size() > 50) {
                checkpoint.run();
            }
            moves.sweep();
            averages.add(configuration);
            if (tuningInterval > 0 && k % tuningInterval == 0) {
                moves.tune();
            }
        }
        sweeps += count;
    }

    private static double fewestSamples(Averages averages) {
        return Math.min(
                averages.size.estimate().independentSamples(),
                averages.energy.estimate().independentSamples());
    }

    private static double drift(Averages averages) {
        return Math.max(
                averages.size.estimate().drift(), averages.energy.estimate().drift());
    }

    private Result result(Averages averages, Optional<String> shortfall) {
        return new Result(averages.energy.estimate(), averages.size.estimate(), averages, sweeps, shortfall);
    }
}
