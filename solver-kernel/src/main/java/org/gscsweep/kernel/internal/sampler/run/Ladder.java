package org.gscsweep.kernel.internal.sampler.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.hamiltonian.AlteredForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.BondedTerms;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.energy.Term;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.moves.MoveMix;
import org.gscsweep.kernel.internal.sampler.moves.StartingPoint;
import org.jspecify.annotations.Nullable;

/**
 * Replica exchange: copies of a polymer that trade conformations, on a straight path to one that is flexible and weakly
 * sticky. One that is trapped on the first rung melts on the last. A ladder of one rung is plain Metropolis sampling.
 */
final class Ladder implements Serializable {
    private static final int MOST_RUNGS = 32;
    private static final double LEAST_ACCEPTANCE = 0.12;
    private static final int TRIALS_TO_JUDGE = 40;
    private static final int FIRST_STEPS = 4;
    // This is the square root of the last rung's weight. The stiffness left there traps nothing, and would take many
    // rungs to remove.
    private static final double LEAST_ROOT = 0.32;
    // The share of the work that exchanging takes.
    private static final double EXCHANGING = 0.15;

    private final class Rung implements Serializable {
        /** The weight multiplies the bending energy. It is 1 on the first rung, and falls along the ladder. */
        final double weight;

        final double pairs;
        final Configuration configuration;
        final MoveMix moves;
        /** Whether its conformation has been on the last rung since it was on the first. */
        boolean hasMelted;
        /** These two count the exchanges with the next rung. */
        double trials;

        double accepted;

        Rung(double weight) {
            this.weight = weight;
            pairs = 1 - (1 - weight) * (1 - weakestPairs);
            ForceField weakened = AlteredForceField.weakened(forceField, weight, pairs);
            configuration = StartingPoint.of(weakened, lanes, random, work);
            moves = new MoveMix(weakened, configuration, random);
        }

        /** The derivative of its energy in the weight. */
        double weighedEnergy(Term bending) {
            Configuration.Energy parts = configuration.energy();
            return bending.energy(configuration.tree.monomers())
                    + (1 - weakestPairs) * (parts.lennardJones() + parts.coulomb()) / pairs;
        }
    }

    final WorkMeter work = new WorkMeter();

    private final ForceField forceField;
    private final Lanes lanes;
    private final RandomStream random;
    private final List<Rung> rungs = new ArrayList<>();
    private final double weakestPairs;
    private final @Nullable Term bending;
    private long roundsBetweenExchanges = 1;
    private long rounds;
    private long exchanges;
    private long exchangeWork;
    private long roundTrips;

    /** @param lastRung what multiplies the pairs' energy where the weight would be 0; empty for one rung */
    Ladder(ForceField forceField, OptionalDouble lastRung, Lanes lanes, RandomStream random) {
        this.forceField = forceField;
        this.lanes = lanes;
        this.random = random;
        weakestPairs = lastRung.orElse(1);
        rungs.add(new Rung(1));
        for (int step = FIRST_STEPS - 1; step >= 0 && lastRung.isPresent(); step--) {
            rungs.add(new Rung(Math.pow(LEAST_ROOT + (1 - LEAST_ROOT) * step / FIRST_STEPS, 2)));
        }
        Skeleton skeleton = rungs.get(0).configuration.skeleton;
        bending = lastRung.isEmpty() ? null : BondedTerms.bending(forceField, skeleton);
    }

    /** The conformation on the first rung, which has the true Hamiltonian. */
    Configuration first() {
        return rungs.get(0).configuration;
    }

    /** Deals these conformations to the rungs in turn. */
    void startFrom(List<float[]> conformations) {
        for (int k = 0; k < rungs.size(); k++) {
            rungs.get(k).configuration.load(conformations.get(k % conformations.size()));
        }
    }

    void round(boolean adapting) {
        for (Rung rung : rungs) {
            rung.moves.round(adapting);
        }
        if (bending != null && ++rounds % roundsBetweenExchanges == 0) {
            exchange(bending);
        }
    }

    /** Between the even pairs of rungs and the odd ones by turns, so that a conformation keeps its direction. */
    private void exchange(Term bending) {
        long before = work.done();
        for (int k = (int) (exchanges++ % 2); k + 1 < rungs.size(); k += 2) {
            Rung strong = rungs.get(k);
            Rung weak = rungs.get(k + 1);
            double cost = (strong.weight - weak.weight) * (weak.weighedEnergy(bending) - strong.weighedEnergy(bending));
            strong.trials++;
            if (cost < -Math.log(1 - random.nextDouble())) {
                strong.accepted++;
                float[] held = strong.configuration.tree.monomers().clone();
                strong.configuration.load(weak.configuration.tree.monomers());
                weak.configuration.load(held);
                boolean hadMelted = strong.hasMelted;
                strong.hasMelted = weak.hasMelted;
                weak.hasMelted = hadMelted;
            }
        }
        roundTrips += rungs.get(0).hasMelted ? 1 : 0;
        rungs.get(0).hasMelted = false;
        rungs.get(rungs.size() - 1).hasMelted = true;
        exchangeWork = Math.max(exchangeWork / 2, work.done() - before);
    }

    /** After at least one adapting round; returns the likely work of a round. */
    double rebalance() {
        double roundWork =
                rungs.stream().mapToDouble(rung -> rung.moves.rebalance()).sum();
        roundsBetweenExchanges = Math.max(1, Math.round((double) exchangeWork / (EXCHANGING * roundWork)));
        for (int k = rungs.size() - 2; k >= 0; k--) {
            Rung rung = rungs.get(k);
            if (rung.trials >= TRIALS_TO_JUDGE) {
                if (rung.accepted < LEAST_ACCEPTANCE * rung.trials && rungs.size() < MOST_RUNGS) {
                    Rung between =
                            new Rung(Math.pow((Math.sqrt(rung.weight) + Math.sqrt(rungs.get(k + 1).weight)) / 2, 2));
                    between.configuration.load(rung.configuration.tree.monomers());
                    between.moves.round(true);
                    rungs.add(k + 1, between);
                }
                rung.trials = 0;
                rung.accepted = 0;
            }
        }
        return roundWork;
    }

    /** How many conformations have come from the last rung to the first since the count began; infinite for one rung. */
    double roundTrips() {
        return bending == null ? Double.POSITIVE_INFINITY : (double) roundTrips;
    }

    void favourBonds(double factor) {
        rungs.forEach(rung -> rung.moves.favourBonds(factor));
    }

    void countAfresh() {
        roundTrips = 0;
    }

    long attempts() {
        return rungs.get(0).moves.attempts();
    }
}
