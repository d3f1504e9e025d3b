package org.gscsweep.kernel.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.AlteredForceField;
import org.gscsweep.kernel.internal.forcefield.BondForm;
import org.gscsweep.kernel.internal.forcefield.ChargePatches;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Samples a polymer, and makes sure that the run was not stuck. No test within one run can see a state that it never
 * visits, so where the forces could trap it, another run comes from the other extreme and must agree. Failing that, a
 * {@link Ladder} starts from both.
 */
public final class Sampler {
    // In kT: an ε between hard cores, and between soft ones; and the binding of two charged stretches.
    private static final double TRAPPING_STRENGTH = 2.5;
    private static final double TRAPPING_SOFT_STRENGTH = 1.2;
    private static final double TRAPPING_PATCHES = 10;
    // As a share of those, where nothing traps.
    private static final double MELTED = 0.7;

    // Of the pairs' energy, at which two domains let go of each other.
    private static final double UNBINDING = 0.5;
    // λ over κ.
    private static final double STIFF = 2;
    // Of the attraction at the jump. Below it, the globule has no weight.
    private static final double NEAR_THE_JUMP = 0.75;
    private static final double DIFFERENT_SIZE = 1.5;
    private static final double DISAGREEMENT = 4;
    private static final double PATIENCE_WITH_A_WITNESS = 3;
    private static final double CORRELATION_SPANS_BETWEEN_FRAMES = 1.5;
    private static final double ANY_PRECISION = 1;
    // In seconds of work.
    private static final double SLOW_TO_SETTLE = 0.3;

    private final ForceField forceField;
    private final Lanes lanes;
    private final double budgetSeconds;
    private final Runnable checkpoint;
    private final SplittableRandom streams;
    // How many times too strong the forces are for a run to be trusted alone.
    private final double trapping;
    private final Simulation alone;
    private @Nullable Simulation ladder;
    private boolean isLadderAhead;

    public Sampler(ForceField forceField, long seed, Lanes lanes, double budgetSeconds, Runnable checkpoint) {
        this.forceField = forceField;
        this.lanes = lanes;
        this.budgetSeconds = budgetSeconds;
        this.checkpoint = checkpoint;
        streams = new SplittableRandom(seed);
        trapping = Math.max(sticking(forceField), ChargePatches.strongestBinding(forceField) / TRAPPING_PATCHES);
        alone = simulation(forceField, OptionalDouble.empty(), List.of());
    }

    private Simulation simulation(ForceField field, OptionalDouble lastRung, List<float[]> starts) {
        Ladder rungs = new Ladder(field, lastRung, lanes, streams.split());
        if (!starts.isEmpty()) {
            rungs.startFrom(starts);
        }
        return new Simulation(field, rungs, budgetSeconds, checkpoint);
    }

    public Simulation.Result run(double precision, Extras extras) {
        if (alone.isOneBody()) {
            return alone.run(precision, extras, () -> false);
        }
        if (mayCollapseByAJump()) {
            // Its collapse is a jump, and a state that is rare and hard to reach may count although both starts leave
            // it.
            ladder = ladderFrom(compactStart());
            isLadderAhead = true;
            return ladder.run(precision, extras, () -> false);
        }
        Simulation.Result plain = alone.run(precision, extras, this::isOvertaken);
        if (ladder != null && isLadderAhead) {
            return ladder.run(precision, extras, () -> false);
        }
        if ((trapping <= 1 && !hasSeveralDomains()) || plain.shortfall().isPresent()) {
            return plain;
        }
        for (float[] start : startsUnlike(plain.size().mean())) {
            Simulation witness = simulation(forceField, OptionalDouble.empty(), List.of(start));
            double patience = PATIENCE_WITH_A_WITNESS * plain.workSeconds();
            if (witness.settlesWithin(patience) && agree(plain, witness.soFar())) {
                continue;
            }
            // So short a run has rough errors, and a ladder is costly, so it first goes on.
            Simulation.Result other = witness.run(
                    ANY_PRECISION, Extras.NONE, () -> witness.workSeconds() > PATIENCE_WITH_A_WITNESS * patience);
            if (other.shortfall().isPresent() || !agree(plain, other)) {
                ladder = ladderFrom(witness.conformation());
                isLadderAhead = true;
                return ladder.run(precision, extras, () -> false)
                        .blaming(String.format(
                                Locale.ROOT,
                                "it is stuck: runs from different starts gave rg2 = %.3g and %.3g, and with replica exchange ",
                                plain.size().mean(),
                                other.size().mean()));
            }
        }
        return plain;
    }

    /** A run that is slow to settle has a ladder beside it, with as much work, and yields to it if that settles first. */
    private boolean isOvertaken() {
        if (alone.workSeconds() < SLOW_TO_SETTLE || sticking(forceField) <= 1 || Reconnections.applyTo(forceField)) {
            return false;
        }
        if (ladder == null) {
            ladder = ladderFrom(compactStart());
        }
        isLadderAhead = ladder.settlesWithin(alone.workSeconds());
        return isLadderAhead;
    }

    /**
     * What brings the pairs' energy to about the collapse point of a flexible chain. The way there then crosses no jump,
     * and from near one it stays where both states count.
     */
    private double melted() {
        double collapse = flexibleCollapse();
        return Math.min(
                hasSeveralDomains() ? UNBINDING : 1,
                Math.min(
                        collapse / Math.max(collapse, sticking(forceField)),
                        MELTED * TRAPPING_PATCHES / ChargePatches.strongestBinding(forceField)));
    }

    /** They start as their structure has them, and many weak contacts may hold them so. */
    private boolean hasSeveralDomains() {
        return forceField.fold().filter(fold -> fold.domainCount() > 1).isPresent();
    }

    /** Roughly, from chains of 12 to 30: to bend into a globule costs each monomer in proportion to λ N^(−2/3). */
    private boolean mayCollapseByAJump() {
        int n = forceField.topology().size();
        double stiffness =
                IntStream.range(0, n).mapToDouble(forceField::stiffness).max().orElseThrow()
                        / forceField.springConstant(0);
        return stiffness > STIFF
                && sticking(forceField)
                        > Math.max(
                                1,
                                NEAR_THE_JUMP * (flexibleCollapse() + 1.7 * stiffness * StrictMath.pow(n, -2.0 / 3)));
    }

    /** The {@link #sticking} at which a flexible chain of this size collapses. */
    private double flexibleCollapse() {
        return forceField.bondForm() == BondForm.FIRM
                ? MELTED
                : 0.6 + 2.7 / Math.sqrt(forceField.topology().size());
    }

    private float[] compactStart() {
        return simulation(AlteredForceField.collapsing(forceField), OptionalDouble.empty(), List.of())
                .afterAStretch();
    }

    private Simulation ladderFrom(float[] other) {
        return simulation(forceField, OptionalDouble.of(melted()), List.of(alone.conformation(), other));
    }

    /** After a run that converged, goes on until the slowest measure has forgotten the last conformation. */
    public double[][] nextConformation() {
        return after(CORRELATION_SPANS_BETWEEN_FRAMES).positions();
    }

    Configuration after(double spans) {
        return (ladder != null && isLadderAhead ? ladder : alone).after(spans);
    }

    /** In seconds, over its runs that count. */
    double workSeconds() {
        return (ladder != null && isLadderAhead ? ladder : alone).workSeconds();
    }

    /** The attraction, over that which can trap a run. */
    private static double sticking(ForceField forceField) {
        double[] own = IntStream.range(0, forceField.kinds())
                .mapToDouble(kind -> forceField.pair(kind, kind).strength())
                .toArray();
        // A protein's stickiest residue is no measure of it, but a few sticky beads can lock a chain.
        return forceField.bondForm() == BondForm.FIRM
                ? IntStream.range(0, forceField.topology().size())
                                .mapToDouble(i -> own[forceField.kindOf(i)])
                                .average()
                                .orElseThrow()
                        / TRAPPING_SOFT_STRENGTH
                : IntStream.range(0, own.length * own.length)
                                .mapToDouble(k -> forceField
                                        .pair(k / own.length, k % own.length)
                                        .strength())
                                .max()
                                .orElseThrow()
                        / TRAPPING_STRENGTH;
    }

    /** A coil and a globule, less one that is about as large as the run itself. */
    private List<float[]> startsUnlike(double size) {
        List<float[]> starts = new ArrayList<>();
        Simulation coil = simulation(
                AlteredForceField.weakened(forceField, 1, MELTED * melted()), OptionalDouble.empty(), List.of());
        float[] swollen = coil.afterAStretch();
        if (trapping <= 1) {
            return DIFFERENT_SIZE * size < coil.soFar().size().mean() ? List.of(swollen) : List.of();
        }
        Simulation globule = simulation(AlteredForceField.collapsing(forceField), OptionalDouble.empty(), List.of());
        float[] compact = globule.afterAStretch();
        boolean isCompact = size < DIFFERENT_SIZE * globule.squaredRadius();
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

    private static boolean differ(CorrelatedSeries.Estimate one, CorrelatedSeries.Estimate other) {
        return Math.abs(one.mean() - other.mean()) > DISAGREEMENT * Math.hypot(one.error(), other.error());
    }
}
