package org.gscsweep.kernel.internal.sampler.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.hamiltonian.AlteredForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.moves.Reconnections;
import org.jspecify.annotations.Nullable;

/**
 * Samples a polymer, and makes sure that the run was not stuck. No test within one run can see a state that it never visits. So where
 * the forces could {@link Traps trap} it, a second run, the witness, comes from the other extreme and must agree. If it does not,
 * replica exchange on a {@link Ladder} starts from both.
 */
public final class Sampler {
    // A start is worth a witness if its R_g² differs from the run's by this factor.
    private static final double DIFFERENT_SIZE = 1.5;
    // Two runs disagree when they differ by this many standard errors.
    private static final double DISAGREEMENT = 4;
    // A witness may take this multiple of the first run's work to settle.
    private static final double PATIENCE_WITH_A_WITNESS = 3;
    // A run that has not settled after this many seconds of work gets a ladder as its rival.
    private static final double SLOW_TO_SETTLE = 0.3;
    private static final double CORRELATION_SPANS_BETWEEN_FRAMES = 1.5;
    private static final double ANY_PRECISION = 1;

    private final ForceField forceField;
    private final Traps traps;
    private final Lanes lanes;
    private final double budgetSeconds;
    private final Runnable cancelCheck;
    private final RandomStream streams;
    private final Simulation plain;
    private @Nullable Simulation rival;
    // The run whose averages are the answer.
    private Simulation chosen;

    public Sampler(ForceField forceField, long seed, Lanes lanes, double budgetSeconds, Runnable cancelCheck) {
        this.forceField = forceField;
        this.lanes = lanes;
        this.budgetSeconds = budgetSeconds;
        this.cancelCheck = cancelCheck;
        streams = new RandomStream(seed);
        traps = new Traps(forceField);
        plain = simulation(forceField, OptionalDouble.empty(), List.of());
        chosen = plain;
    }

    public Simulation.Result run(double precision, ExtraMeasurements extras) {
        if (plain.isOneBody()) {
            return finishBy(plain, precision, extras);
        }
        if (traps.byAJump()) {
            // Near a jump, a state that is hard to reach may have weight although runs from both extremes leave it.
            return finishBy(ladderFrom(compactStart()), precision, extras);
        }
        Simulation.Result first = plain.run(precision, extras, this::isOvertaken);
        if (!chosen.equals(plain)) {
            return finishBy(chosen, precision, extras);
        }
        boolean needsAWitness = first.shortfall().isEmpty() && (traps.byAttractionOrCharges() || traps.byDomains());
        return needsAWitness ? witnessed(first, precision, extras) : first;
    }

    /** Gives the first result if every witness agrees with it, and otherwise that of a ladder. */
    private Simulation.Result witnessed(Simulation.Result first, double precision, ExtraMeasurements extras) {
        double patience = PATIENCE_WITH_A_WITNESS * first.workSeconds();
        for (float[] start : startsUnlike(first.size().mean())) {
            Simulation witness = simulation(forceField, OptionalDouble.empty(), List.of(start));
            if (witness.settlesWithin(patience) && agree(first, witness.soFar())) {
                continue;
            }
            // So short a run has rough errors, and a ladder is costly, so the witness first goes on.
            Simulation.Result other = witness.run(
                    ANY_PRECISION,
                    ExtraMeasurements.NONE,
                    () -> witness.workSeconds() > PATIENCE_WITH_A_WITNESS * patience);
            if (other.shortfall().isPresent() || !agree(first, other)) {
                return finishBy(ladderFrom(witness.conformation()), precision, extras)
                        .blaming(String.format(
                                Locale.ROOT,
                                "it is stuck: runs from different starts gave rg2 = %.3g and %.3g, and with replica exchange ",
                                first.size().mean(),
                                other.size().mean()));
            }
        }
        return first;
    }

    private Simulation.Result finishBy(Simulation run, double precision, ExtraMeasurements extras) {
        chosen = run;
        return run.run(precision, extras, () -> false);
    }

    /** A run that is slow to settle gets a ladder beside it, with as much work, and yields if the ladder settles first. */
    private boolean isOvertaken() {
        if (plain.workSeconds() < SLOW_TO_SETTLE || !traps.byAttraction() || Reconnections.applyTo(forceField)) {
            return false;
        }
        if (rival == null) {
            rival = ladderFrom(compactStart());
        }
        if (rival.settlesWithin(plain.workSeconds())) {
            chosen = rival;
        }
        return !chosen.equals(plain);
    }

    private Simulation simulation(ForceField field, OptionalDouble lastRung, List<float[]> starts) {
        Ladder rungs = new Ladder(field, lastRung, lanes, streams.split());
        if (!starts.isEmpty()) {
            rungs.startFrom(starts);
        }
        return new Simulation(field, rungs, budgetSeconds, cancelCheck);
    }

    private Simulation inAPoorSolvent() {
        return simulation(AlteredForceField.collapsing(forceField), OptionalDouble.empty(), List.of());
    }

    private float[] compactStart() {
        return inAPoorSolvent().afterAStretch();
    }

    private Simulation ladderFrom(float[] other) {
        return simulation(forceField, OptionalDouble.of(traps.melting()), List.of(plain.conformation(), other));
    }

    /** After a run that converged, goes on until the slowest measure has forgotten the last conformation. */
    public double[][] nextConformation() {
        return after(CORRELATION_SPANS_BETWEEN_FRAMES).positions();
    }

    /** Goes on for so many correlation times. */
    public Configuration after(double spans) {
        return chosen.after(spans);
    }

    public double workSeconds() {
        return chosen.workSeconds();
    }

    /** A coil and a globule, leaving out whichever is about as large as the first run. */
    private List<float[]> startsUnlike(double size) {
        Simulation coil = simulation(traps.asACoil(), OptionalDouble.empty(), List.of());
        float[] swollen = coil.afterAStretch();
        if (!traps.byAttractionOrCharges()) {
            return DIFFERENT_SIZE * size < coil.soFar().size().mean() ? List.of(swollen) : List.of();
        }
        Simulation globule = inAPoorSolvent();
        float[] compact = globule.afterAStretch();
        boolean isCompact = size < DIFFERENT_SIZE * globule.squaredRadius();
        List<float[]> starts = new ArrayList<>();
        if (!isCompact) {
            starts.add(compact);
        }
        if (isCompact || DIFFERENT_SIZE * size < coil.squaredRadius()) {
            starts.add(swollen);
        }
        return starts;
    }

    private static boolean agree(Simulation.Result one, Simulation.Result other) {
        return !differ(one.size(), other.size()) && !differ(one.energy(), other.energy());
    }

    private static boolean differ(CorrelatedSeries.Summary one, CorrelatedSeries.Summary other) {
        return Math.abs(one.mean() - other.mean()) > DISAGREEMENT * Math.hypot(one.error(), other.error());
    }
}
