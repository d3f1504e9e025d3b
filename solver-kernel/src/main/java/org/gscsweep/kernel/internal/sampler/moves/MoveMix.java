package org.gscsweep.kernel.internal.sampler.moves;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;

/**
 * The kinds of move, and how many of each a round has.
 * Only equilibration adapts the mix, which would otherwise depend on the state and bias it.
 */
public final class MoveMix implements Serializable {
    private static final double MOVES_IN_A_ROUND = 3;
    // The moves that relax bonds get at most this multiple of the work of all the others.
    private static final double MOST_ON_BONDS = 1.5;

    private static final class Entry implements Serializable {
        final Move move;
        double rate = 1;
        double credit;
        double made;
        double work;

        Entry(Move move) {
            this.move = move;
        }
    }

    private final Configuration configuration;
    private final Entry[] entries;
    private double emphasis = 1;

    public MoveMix(ForceField forceField, Configuration configuration, RandomStream random) {
        this.configuration = configuration;
        Skeleton skeleton = configuration.skeleton;
        Displacements displacements = new Displacements(configuration, random);
        List<Move> moves = new ArrayList<>(displacements.applies() ? List.of(displacements) : List.of());
        for (int least = 1; 2 * least <= skeleton.size; least *= 2) {
            Skeleton.Branch[] branches = skeleton.branches(least, 2 * least);
            if (branches.length > 0) {
                moves.add(new Pivots(configuration, random, branches, false));
                if (configuration.hasFirmBonds()) {
                    moves.add(new Pivots(configuration, random, branches, true));
                }
            }
            if (skeleton.rigid == null) {
                Crankshafts.ofStrands(configuration, random, least).ifPresent(moves::add);
            }
        }
        if (skeleton.rigid != null && !skeleton.rigid.isOneBody()) {
            moves.addAll(Crankshafts.ofHinges(configuration, random, skeleton.rigid));
        }
        Stretches stretches = new Stretches(configuration, random);
        if (stretches.applies()) {
            moves.add(stretches);
        }
        if (configuration.isAlone()) {
            moves.addAll(Reconnections.allFor(configuration, random, forceField));
        }
        entries = moves.stream().map(Entry::new).toArray(Entry[]::new);
    }

    public void round(boolean adapting) {
        for (Entry entry : entries) {
            for (entry.credit += entry.rate; entry.credit >= 1; entry.credit--) {
                long before = configuration.work.done();

                entry.move.make();
                if (adapting) {

                    entry.made++;
                    entry.work += (double) (configuration.work.done() - before);

                    entry.move.tune();
                }
            }
        }
        configuration.recentre();
    }

    /** Multiplies the share of the moves that relax bonds at the next rebalancing. It never falls below what they ask for. */
    public void favourBonds(double factor) {
        emphasis = Math.max(1, emphasis * factor);
    }

    /** After at least one adapting round; returns the likely work of a round. What was seen before counts for less each time. */
    public double rebalance() {
        double onBonds = demandOf(true);
        double others = demandOf(false);
        emphasis = Math.max(1, Math.min(emphasis, MOST_ON_BONDS * others / Math.max(onBonds, Double.MIN_NORMAL)));
        double movesForWork = 0;
        for (Entry entry : entries) {
            double share =
                    (entry.move.relaxesBonds() ? emphasis : 1) * entry.move.demand() / (emphasis * onBonds + others);
            entry.rate = share * entry.made / entry.work;
            movesForWork += entry.rate;
        }
        for (Entry entry : entries) {
            entry.rate *= MOVES_IN_A_ROUND / movesForWork;
            entry.made /= 2;
            entry.work /= 2;
        }
        return MOVES_IN_A_ROUND / movesForWork;
    }

    private double demandOf(boolean relaxBonds) {
        return Arrays.stream(entries)
                .filter(entry -> entry.move.relaxesBonds() == relaxBonds)
                .mapToDouble(entry -> entry.move.demand())
                .sum();
    }

    public long attempts() {
        return Arrays.stream(entries).mapToLong(entry -> entry.move.attempts()).sum();
    }
}
