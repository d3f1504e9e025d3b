package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What is added to the energy between two molecules so that they walk between deeply bound and loose states, which is Berg and Neuhaus's
 * multicanonical ensemble. It is linear between knots, 0 for loose states, and constant below the deepest knot. It is learnt by raising it
 * wherever the walk is, as Wang and Landau did, and is then held fixed.
 */
final class EnergyBias implements Serializable {
    // In kT: states above this are loose.
    private static final double LOOSE = -0.5;
    // The bound states are all of the result, and the loose ones tie it to the free molecules. So the two ends are
    // visited this much more.
    private static final double AT_THE_ENDS = 3;
    private static final double SLOWING = 0.55;
    private static final int PASSAGES_TO_LEARN = 8;
    // In knots. States that lie further than this below the deepest knot, on average, have not reached their most
    // likely energy.
    private static final double LONGEST_TAIL = 1.1;

    // In kT. A step between knots that the walk has still not climbed is a wall: molecules that must touch may have no
    // loose states.
    private static final double WALL = 30;

    private final double firstRate;
    private final int roundsToJudgeTheTail;
    private double[] heights;
    private int loosest;
    private double rate;
    private int passages;
    private boolean wasDeep = true;
    private double tail;
    private int inTheTail;
    private boolean isLearning;

    /** No bias. */
    EnergyBias() {
        this(0, 1);
        heights = new double[1];
        isLearning = false;
    }

    /** To be learnt, for so many monomers in all, from a bound state of this mean energy. */
    EnergyBias(double meanEnergy, int monomers) {
        heights = new double[1 + Math.max(1, (int) place(meanEnergy))];
        firstRate = 0.5 / monomers;
        rate = firstRate;
        roundsToJudgeTheTail = 10 * monomers;
        isLearning = true;
    }

    /** The knots are about as far apart as the energy of a bound state spreads. */
    private double place(double energy) {
        return Math.max(loosest, energy < LOOSE ? 2 * (Math.sqrt(-energy) - Math.sqrt(-LOOSE)) : 0);
    }

    private int deepest() {
        return heights.length - 1;
    }

    boolean isNone() {
        return deepest() == loosest;
    }

    boolean isLearning() {
        return isLearning;
    }

    /** How often the walk has gone from one end to the other: while it was learning, or else since then. */
    int passages() {
        return passages;
    }

    double at(double energy) {
        double place = isNone() ? loosest : place(energy);
        int knot = (int) place;
        return knot >= deepest()
                ? heights[deepest()]
                : heights[knot] + (place - knot) * (heights[knot + 1] - heights[knot]);
    }

    /** What a state counts for without the bias, as a share of the most that any does. */
    double weight(double energy) {
        return StrictMath.exp(at(energy) - Arrays.stream(heights).max().orElseThrow());
    }

    void visit(double energy) {
        double place = place(energy);
        if (isLearning) {
            raise(Math.min(place, deepest()));
            deepenIfTheTailIsLong(place - deepest());
        }
        if (!isNone() && (wasDeep ? place == loosest : place >= deepest())) {
            wasDeep = !wasDeep;
            rate *= SLOWING;
            passages++;
            if (isLearning && passages == PASSAGES_TO_LEARN) {
                isLearning = false;
                passages = 0;
            }
        }
    }

    private void raise(double place) {
        int knot = Math.min((int) place, deepest() - 1);
        heights[knot] += rate * (knot + 1 - place) / (knot == loosest ? AT_THE_ENDS : 1);
        heights[knot + 1] += rate * (place - knot) / (knot + 1 == deepest() ? AT_THE_ENDS : 1);
        if (heights[loosest + 1] > WALL) {
            loosest++;
            isLearning = !isNone();
        }
        double loose = heights[loosest];
        Arrays.setAll(heights, k -> k < loosest ? 0 : heights[k] - loose);
    }

    private void deepenIfTheTailIsLong(double beyond) {
        if (beyond <= 0 || !isLearning) {
            return;
        }
        tail += beyond;
        if (++inTheTail == roundsToJudgeTheTail) {
            if (tail > LONGEST_TAIL * inTheTail) {
                heights = Arrays.copyOf(heights, heights.length + 1);
                heights[deepest()] = heights[deepest() - 1];
                passages = Math.min(passages, PASSAGES_TO_LEARN / 2);
                rate = firstRate * Math.pow(SLOWING, passages);
            }
            tail = 0;
            inTheTail = 0;
        }
    }
}
