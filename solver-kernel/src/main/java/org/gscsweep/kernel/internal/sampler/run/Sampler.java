package org.gscsweep.kernel.internal.sampler.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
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
public final class Sampler implements Stepwise {
    // A start is worth a witness if its R_g² differs from the run's by this factor.
    private static final double DIFFERENT_SIZE = 1.5;
    // Two runs disagree when they differ by this many standard errors.
    private static final double DISAGREEMENT = 4;
    // A witness may take this multiple of the first run's work.
    private static final double PATIENCE_WITH_A_WITNESS = 9;
    // A run that has not settled after this many seconds of work gets a ladder as its rival.
    private static final double SLOW_TO_SETTLE = 0.3;
    private static final double CORRELATION_SPANS_BETWEEN_FRAMES = 1.5;
    private static final double ANY_PRECISION = 1;

    private final ForceField forceField;
    private final Traps traps;
    private final Lanes lanes;
    private final double precision;
    private final ExtraMeasurements extras;
    private final RandomStream streams;
    // The first run, the one whose averages are the answer, and all whose work counts.
    private final Simulation plain;
    private Simulation chosen;
    private final List<Simulation> runs = new ArrayList<>();

    private @Nullable Simulation rival;
    // It is null until the first run has finished. The first of them is the one under way.
    private @Nullable Deque<Simulation> witnesses;
    // The R_g² of a witness that disagreed.
    private double dissent = Double.NaN;

    public Sampler(ForceField forceField, long seed, Lanes lanes, double precision, ExtraMeasurements extras) {
        this.forceField = forceField;
        this.lanes = lanes;
        this.precision = precision;
        this.extras = extras;
        streams = new RandomStream(seed);
        traps = new Traps(forceField);
        plain = simulation(forceField, OptionalDouble.empty(), List.of(), precision, extras);
        chosen = plain;
    }

    @Override
    public void step(Runnable cancelCheck) {
        if (!chosen.equals(plain)) {
            chosen.step(cancelCheck);
        } else if (traps.byAJump()) {
            // Near a jump, a state that is hard to reach may have weight although runs from both extremes leave it.
            chosen = ladderFrom(inAPoorSolvent().afterAStretch(cancelCheck));
        } else if (!plain.isDone()) {
            (isTheRivalsTurn(cancelCheck) ? Objects.requireNonNull(rival) : plain).step(cancelCheck);
            chosen = rival != null && !rival.isSettling() ? rival : plain;
        } else if (witnesses == null) {
            witnesses = startsUnlike(plain.soFar().size().mean(), cancelCheck).stream()
                    .map(start -> simulation(
                            forceField, OptionalDouble.empty(), List.of(start), ANY_PRECISION, ExtraMeasurements.NONE))
                    .collect(Collectors.toCollection(ArrayDeque::new));
        } else {
            hear(witnesses, cancelCheck);
        }
    }

    /** A run that is slow to settle gets a ladder beside it, with as much work, and yields if the ladder settles first. */
    private boolean isTheRivalsTurn(Runnable cancelCheck) {
        if (!plain.isSettling()
                || plain.workSeconds() < SLOW_TO_SETTLE
                || !traps.byAttraction()
                || Reconnections.applyTo(forceField)) {
            return false;
        }
        if (rival == null) {
            rival = ladderFrom(inAPoorSolvent().afterAStretch(cancelCheck));
        }
        return rival.workSeconds() < plain.workSeconds();
    }

    /** A witness that agrees as soon as it has settled is dismissed. Its errors are rough then, and a ladder is costly, so any other goes on first. */
    private void hear(Deque<Simulation> waiting, Runnable cancelCheck) {
        Simulation witness = waiting.element();
        boolean wasSettling = witness.isSettling();
        witness.step(cancelCheck);
        boolean hasAVerdict = witness.isDone() || (wasSettling && !witness.isSettling());
        if (hasAVerdict && agree(plain.soFar(), witness.soFar())) {
            waiting.remove();
        } else if (witness.isDone() || witness.workSeconds() > PATIENCE_WITH_A_WITNESS * plain.workSeconds()) {
            dissent = witness.soFar().size().mean();
            chosen = ladderFrom(witness.conformation());
        }
    }

    private boolean awaitsAWitness() {
        boolean mayBeTrapped = traps.byAttractionOrCharges() || traps.byDomains();
        return chosen.equals(plain) && mayBeTrapped && plain.moves() && (witnesses == null || !witnesses.isEmpty());
    }

    @Override
    public boolean isDone() {
        return chosen.isDone() && !awaitsAWitness();
    }

    public Outcome soFar() {
        Outcome found = chosen.soFar();
        if (chosen.isSettling()) {
            return Double.isNaN(dissent)
                    ? found
                    : found.as(Outcome.Progress.STUCK)
                            .beside(dissent)
                            .beside(plain.soFar().size().mean());
        }
        return awaitsAWitness() ? found.as(Outcome.Progress.UNCONFIRMED) : found;
    }

    @Override
    public double workSeconds() {
        return runs.stream().mapToDouble(Simulation::workSeconds).sum();
    }

    @Override
    public double expectedSeconds() {
        return workSeconds() - chosen.workSeconds() + chosen.expectedSeconds();
    }

    private Simulation simulation(
            ForceField field,
            OptionalDouble lastRung,
            List<float[]> starts,
            double wanted,
            ExtraMeasurements measured) {
        Ladder rungs = new Ladder(field, lastRung, lanes, streams.split());
        if (!starts.isEmpty()) {
            rungs.startFrom(starts);
        }
        Simulation run = new Simulation(field, rungs, wanted, measured);
        runs.add(run);
        return run;
    }

    /** A run under other forces, which only makes a start. */
    private Simulation under(ForceField field) {
        return simulation(field, OptionalDouble.empty(), List.of(), ANY_PRECISION, ExtraMeasurements.NONE);
    }

    private Simulation inAPoorSolvent() {
        return under(AlteredForceField.collapsing(forceField));
    }

    private Simulation ladderFrom(float[] other) {
        return simulation(
                forceField,
                OptionalDouble.of(traps.melting()),
                List.of(plain.conformation(), other),
                precision,
                extras);
    }

    /** After a run that has finished, goes on until the slowest measure has forgotten the last conformation. */
    public double[][] nextConformation(Runnable cancelCheck) {
        return after(CORRELATION_SPANS_BETWEEN_FRAMES, cancelCheck).positions();
    }

    /** Goes on for so many correlation times. */
    public Configuration after(double spans, Runnable cancelCheck) {
        return chosen.after(spans, cancelCheck);
    }

    /** A coil and a globule, leaving out whichever is about as large as the first run. */
    private List<float[]> startsUnlike(double size, Runnable cancelCheck) {
        Simulation coil = under(traps.asACoil());
        float[] swollen = coil.afterAStretch(cancelCheck);
        if (!traps.byAttractionOrCharges()) {
            return DIFFERENT_SIZE * size < coil.soFar().size().mean() ? List.of(swollen) : List.of();
        }
        Simulation globule = inAPoorSolvent();
        float[] compact = globule.afterAStretch(cancelCheck);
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

    private static boolean agree(Outcome one, Outcome other) {
        return !differ(one.size(), other.size()) && !differ(one.energy(), other.energy());
    }

    private static boolean differ(CorrelatedSeries.Summary one, CorrelatedSeries.Summary other) {
        return Math.abs(one.mean() - other.mean()) > DISAGREEMENT * Math.hypot(one.error(), other.error());
    }
}
