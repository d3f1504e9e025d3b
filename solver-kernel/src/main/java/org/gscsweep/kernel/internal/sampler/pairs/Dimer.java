package org.gscsweep.kernel.internal.sampler.pairs;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.List;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.moves.MoveMix;
import org.gscsweep.kernel.internal.sampler.moves.StartingPoint;
import org.gscsweep.kernel.internal.shape.Frames;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Two molecules that interact, and that either have a {@link Tether} between their centres or must touch. A move of one is first tested
 * as if it were alone, and then against the other.
 */
final class Dimer implements Serializable {
    private static final double WANTED_ACCEPTANCE = 0.25;
    private static final double WIDEST_TURN = 5;
    // Moves of a whole molecule get this multiple of the work that goes to moves within the molecules.
    private static final double AS_A_WHOLE = 0.7;
    // If the mean energy is below this many kT, the molecules would seldom part without a bias.
    private static final double BOUND = -3;
    private static final int STAGES_TO_ADAPT = 4;
    private static final int FEWEST_ROUNDS = 16;
    private static final int PLACES_TO_START = 256;
    // In kT. No ratio of the densities of two placings makes up for such a cost.
    private static final double HOPELESS = 30;

    final Configuration first;
    final Configuration second;
    final MutualEnergy ofSecond;

    final Placements placements;
    private final Tether tether;
    private final @Nullable Touching touching;
    private final RandomStream random;
    private final WorkMeter work;
    private final List<MoveMix> mixes;
    private final RigidMotion motion = new RigidMotion();
    private final RigidMotion shift = new RigidMotion();
    // The vector from the first molecule's centre to the second's.
    private final double[] apart = new double[3];
    private EnergyBias bias = new EnergyBias();
    private boolean hasHadABias;
    private double energy;
    private double step;
    private double turn = 0.3;
    private int wholeMoves = 1;
    private double workWithin;
    private double workOfAWholeMove;

    Dimer(
            ForceField one,
            ForceField other,
            Tether tether,
            boolean mustTouch,
            Lanes lanes,
            RandomStream random,
            WorkMeter work) {
        touching = mustTouch ? new Touching() : null;
        this.tether = tether;
        this.random = random;
        this.work = work;
        first = StartingPoint.of(one, lanes, random, work);
        second = StartingPoint.of(other, lanes, random, work);
        MutualEnergy ofFirst = new MutualEnergy(one, first, other, second, lanes, work);
        ofSecond = new MutualEnergy(other, second, one, first, lanes, work);
        first.surround((from, to, trial) -> allows(first, ofFirst, second, from, to, trial));
        second.surround((from, to, trial) -> allows(second, ofSecond, first, from, to, trial));
        mixes = List.of(new MoveMix(one, first, random), new MoveMix(other, second, random));
        placements = new Placements(tether, one.pair(0, 0).diameter(), mustTouch || ofSecond.attracts(), random);
        step = tether.reach() / 10;
    }

    /** Gives the motion that puts the second at a random place and angle, and says where its centre then is from the first's. */
    double[] drawPlace(RigidMotion placing) {
        double[] wanted = tether.draw(random);
        double scale = 1 / random.nextGaussian();
        float[] centre = second.tree.levels[second.tree.root];
        float[] origin = first.tree.levels[first.tree.root];
        placing.setTurn(
                scale * random.nextGaussian(), scale * random.nextGaussian(), scale * random.nextGaussian(), centre, 0);
        shift.setShift(
                origin[0] + wanted[0] - centre[0],
                origin[Y] + wanted[1] - centre[Y],
                origin[Z] + wanted[2] - centre[Z]);
        placing.append(shift);
        return wanted;
    }

    /** The energy between the molecules if the second made this motion. */
    double energyAfter(RigidMotion placing) {
        work.add(WorkMeter.RIGID_MOVE);
        return ofSecond.of(second.tree, 0, second.skeleton.size, placing, first.tree);
    }

    /** Starts from these conformations, at the lowest in energy of some random placings, so that the run need not first find a bound state. */
    void startFrom(float[] one, float[] other) {
        first.load(one);
        second.load(other);
        RigidMotion best = new RigidMotion();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < PLACES_TO_START || lowest == Double.POSITIVE_INFINITY; k++) {
            double[] place = placements.draw(this, motion);
            double trial = energyAfter(motion);
            if (trial < lowest && restraint(place) > 0 && keepsTouch(second, 0, second.skeleton.size, motion)) {
                lowest = trial;
                best.set(motion);
            }
        }
        second.moveWhole(best);
        energy = lowest;
        locate();
    }

    /** Tunes the moves in a few stages of so much work each, and begins a bias if the molecules hold each other. Returns the rounds of a stage. */
    long adapt(long workOfAStage, Runnable cancelCheck) {
        long rounds = 0;
        double energies = 0;
        for (int stage = 0; stage < STAGES_TO_ADAPT; stage++) {
            long end = work.done() + workOfAStage;
            energies = 0;
            for (rounds = 0; work.done() < end || rounds < FEWEST_ROUNDS; rounds++) {
                if (rounds % FEWEST_ROUNDS == 0) {
                    cancelCheck.run();
                }
                round(true);
                energies += energy;
            }
            rebalance();
        }
        biasIfBound(energies / (double) rounds);
        return rounds;
    }

    /** Returns whether it has begun to learn a bias, given the mean energy of a run with none. */
    boolean biasIfBound(double meanEnergy) {
        if (meanEnergy < BOUND && !hasHadABias) {
            hasHadABias = true;
            bias = new EnergyBias(meanEnergy, first.skeleton.size + second.skeleton.size);
        }
        return bias.isLearning();
    }

    EnergyBias bias() {
        return bias;
    }

    private boolean allows(
            Configuration moving, MutualEnergy mutual, Configuration still, int from, int to, RigidMotion trial) {
        float[] monomers = moving.tree.monomers();
        still.tree.monomers();
        double after = mutual.of(moving.tree, from, to, trial, still.tree);
        if (after == Double.POSITIVE_INFINITY) {
            return false;
        }
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = from; i < to; i++) {
            x += monomers[LaneGroup.offset(i)];
            y += monomers[LaneGroup.offset(i) + Y];
            z += monomers[LaneGroup.offset(i) + Z];
        }
        int count = to - from;
        double share = (moving.equals(second) ? 1.0 : -1.0) * count / moving.skeleton.size;
        double[] moved = apart.clone();
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] += share * trial.displacement(axis, x / count, y / count, z / count);
        }
        return accepts(
                moved, energy + after - mutual.of(moving.tree, from, to, null, still.tree), 1, moving, from, to, trial);
    }

    /** @param odds how much likelier the reverse move is to be tried than this one */
    private boolean accepts(
            double[] moved, double after, double odds, Configuration moving, int from, int to, RigidMotion trial) {
        boolean accepted =
                random.nextDouble() < odds * restraint(moved) / restraint(apart) * FastMath.exp(-costOf(after))
                        && keepsTouch(moving, from, to, trial);
        if (accepted) {
            System.arraycopy(moved, 0, apart, 0, 3);
            energy = after;
        }
        return accepted;
    }

    private double costOf(double after) {
        return after + bias.at(after) - energy - bias.at(energy);
    }

    private double restraint(double[] place) {
        return touching == null ? tether.weight(Vectors.dot(place, place)) : 1;
    }

    private boolean keepsTouch(Configuration moving, int from, int to, RigidMotion trial) {
        boolean isSecond = moving.equals(second);
        return touching == null || touching.holdsAfter(moving, isSecond, from, to, trial, isSecond ? first : second);
    }

    void round(boolean adapting) {
        long start = work.done();
        mixes.forEach(mix -> mix.round(adapting));
        first.tree.monomers();
        second.tree.monomers();
        locate();
        energy = ofSecond.of(second.tree, 0, second.skeleton.size, null, first.tree);
        long middle = work.done();
        for (int k = 0; k < wholeMoves; k++) {
            moveAsAWhole(adapting);
        }
        recentre();
        bias.visit(energy);
        if (adapting) {
            workWithin += (double) (middle - start);
            workOfAWholeMove += (double) (work.done() - middle) / wholeMoves;
        }
    }

    private void locate() {
        for (int axis = 0; axis < 3; axis++) {
            apart[axis] = second.tree.levels[second.tree.root][axis * LaneGroup.LANES]
                    - first.tree.levels[first.tree.root][axis * LaneGroup.LANES];
        }
    }

    /** A shift, a turn, and a jump to anywhere, which is the way between bound and free. */
    private void moveAsAWhole(boolean adapting) {
        double size = random.nextDouble();
        double[] direction = Frames.direction(random);
        double[] moved = apart.clone();
        Vectors.addScaled(size * step, direction, moved);
        motion.setShift(size * step * direction[0], size * step * direction[1], size * step * direction[2]);
        double miss = (tryWhole(moved, energyAfter(motion), 1) ? 1 : 0) - WANTED_ACCEPTANCE;
        step = adapting ? Math.min(tether.reach(), step * (1 + miss / 20)) : step;

        direction = Frames.direction(random);
        motion.setTurn(
                size * turn * direction[0],
                size * turn * direction[1],
                size * turn * direction[2],
                second.tree.levels[second.tree.root],
                0);
        miss = (tryWhole(apart, energyAfter(motion), 1) ? 1 : 0) - WANTED_ACCEPTANCE;
        turn = adapting ? Math.min(WIDEST_TURN, turn * (1 + miss / 20)) : turn;

        double[] place = placements.draw(this, motion);
        double after = energyAfter(motion);
        if (costOf(after) < HOPELESS) {
            tryWhole(
                    place,
                    after,
                    placements.weight(this, null, tetherWeight())
                            / placements.weight(this, motion, tether.weight(Vectors.dot(place, place))));
        }
    }

    private boolean tryWhole(double[] moved, double after, double odds) {
        boolean accepted = accepts(moved, after, odds, second, 0, second.skeleton.size, motion);
        if (accepted) {
            second.moveWhole(motion);
        }
        return accepted;
    }

    private void recentre() {
        float[] centre = first.tree.levels[first.tree.root];
        if (Math.abs(centre[0]) + Math.abs(centre[Y]) + Math.abs(centre[Z]) > tether.reach()) {
            shift.setShift(-centre[0], -centre[Y], -centre[Z]);
            first.moveWhole(shift);
            second.moveWhole(shift);
        }
    }

    /** Shares out the work afresh. It needs some adapting rounds before it. */
    private void rebalance() {
        mixes.forEach(MoveMix::rebalance);
        wholeMoves = (int) Math.max(1, Math.round(AS_A_WHOLE * workWithin / workOfAWholeMove));
        workWithin = 0;
        workOfAWholeMove = 0;
    }

    /** The energy between the molecules at the end of the last round. */
    double energy() {
        return energy;
    }

    double tetherWeight() {
        return tether.weight(Vectors.dot(apart, apart));
    }
}
