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

/**
 * Two molecules that interact, with a {@link Tether} between their centres. A move of one is first tested as if it were
 * alone, and then against the other.
 */
final class Dimer implements Serializable {
    private static final double WANTED_ACCEPTANCE = 0.25;
    private static final double WIDEST_TURN = 5;
    // Moves of a whole molecule get this multiple of the work that goes to moves within the molecules.
    private static final double AS_A_WHOLE = 0.7;

    final Configuration first;
    final Configuration second;
    final MutualEnergy ofSecond;

    private final Tether tether;
    private final RandomStream random;
    private final WorkMeter work;
    private final List<MoveMix> mixes;
    private final RigidMotion motion = new RigidMotion();
    private final RigidMotion shift = new RigidMotion();
    // The vector from the first molecule's centre to the second's.
    private final double[] apart = new double[3];
    private double energy;
    private double step;
    private double turn = 0.3;
    private int wholeMoves = 1;
    private double workWithin;
    private double workOfAWholeMove;

    Dimer(ForceField one, ForceField other, Tether tether, Lanes lanes, RandomStream random, WorkMeter work) {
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
    void startFrom(float[] one, float[] other, int places) {
        first.load(one);
        second.load(other);
        RigidMotion best = new RigidMotion();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < places || lowest == Double.POSITIVE_INFINITY; k++) {
            drawPlace(motion);
            double trial = energyAfter(motion);
            if (trial < lowest) {
                lowest = trial;
                best.set(motion);
            }
        }
        second.moveWhole(best);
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
        return accepts(moved, after - mutual.of(moving.tree, from, to, null, still.tree), true);
    }

    private boolean accepts(double[] moved, double change, boolean feelsTether) {
        double pull = feelsTether ? tether.weight(Vectors.dot(moved, moved)) / tetherWeight() : 1;
        boolean accepted = random.nextDouble() < pull * FastMath.exp(-change);
        if (accepted) {
            System.arraycopy(moved, 0, apart, 0, 3);
        }
        return accepted;
    }

    void round(boolean adapting) {
        long start = work.done();
        locate();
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
        double miss = (tryWhole(moved, true) ? 1 : 0) - WANTED_ACCEPTANCE;
        step = adapting ? Math.min(tether.reach(), step * (1 + miss / 20)) : step;

        direction = Frames.direction(random);
        motion.setTurn(
                size * turn * direction[0],
                size * turn * direction[1],
                size * turn * direction[2],
                second.tree.levels[second.tree.root],
                0);
        miss = (tryWhole(apart, true) ? 1 : 0) - WANTED_ACCEPTANCE;
        turn = adapting ? Math.min(WIDEST_TURN, turn * (1 + miss / 20)) : turn;

        tryWhole(drawPlace(motion), false);
    }

    private boolean tryWhole(double[] moved, boolean feelsTether) {
        double after = energyAfter(motion);
        boolean accepted = accepts(moved, after - energy, feelsTether);
        if (accepted) {
            energy = after;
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
    void rebalance() {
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
