package org.gscsweep.kernel.internal.sampler.moves;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;
import static org.gscsweep.kernel.internal.sampler.moves.Strand.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;

/**
 * A move that changes which monomers of a uniform polymer are bonded, and keeps its graph. That is how a collapsing polymer finds new shapes
 * when it has no room to turn. Each makes a batch of attempts on the bare positions, and then refits the tree once.
 */
public abstract class Reconnections extends Move {

    // The pair strength of a theta solvent, in kT.
    private static final double THETA = 1.5;
    private static final int FEWEST_MONOMERS = 8;
    // A trial that finds room is tested against every monomer.
    private static final int MOST_MONOMERS = 4000;

    final int size;

    final double spring;
    final double attraction;
    final float diameter;
    final float[] monomers;
    /** The place that is being tried. */
    final float[] trial = new float[3];

    /** Those with enough monomers to be worth reconnecting. */
    final Strand[] strands;

    private final float[] spare;

    Reconnections(Configuration configuration, RandomStream random, ForceField forceField) {
        super(configuration, random, 1, 1, 0);
        size = configuration.skeleton.size;
        strands = Strand.allOf(configuration.skeleton);
        spring = forceField.springConstant(0);
        diameter = (float) forceField.pair(0, 0).diameter();
        attraction = forceField.pair(0, 0).strength();
        monomers = configuration.tree.levels[0];
        spare = new float[monomers.length];
    }

    /** Whether all of them apply, which leaves no state hard to reach. */
    public static boolean applyTo(ForceField forceField) {
        return hasLikeStickyMonomers(forceField)
                && IntStream.range(0, forceField.topology().size())
                        .allMatch(monomer -> forceField.stiffness(monomer) == 0);
    }

    private static boolean hasLikeStickyMonomers(ForceField forceField) {
        int size = forceField.topology().size();
        return forceField.isUniform()
                && size >= FEWEST_MONOMERS
                && size <= MOST_MONOMERS
                && forceField.pair(0, 0).strength() > 0;
    }

    /** Those of these moves that the polymer has room for. */
    static List<Move> allFor(Configuration configuration, RandomStream random, ForceField forceField) {
        List<Move> moves = new ArrayList<>();
        if (applyTo(forceField) && Strand.allOf(configuration.skeleton).length > 0) {
            moves.add(new Reversals(configuration, random, forceField));
            moves.add(new Hops(configuration, random, forceField));
        }
        if (hasLikeStickyMonomers(forceField) && Slithering.appliesTo(forceField)) {
            moves.add(new Slithering(configuration, random, forceField));
        }
        return moves;
    }

    abstract void makeABatch();

    @Override
    public final void make() {
        configuration.tree.monomers();
        makeABatch();
        configuration.tree.refitAll();
    }

    /** Near 1 for a globule, and small for a coil, which pivots serve far better. */
    final double compactness() {
        double globule = Math.pow(size, 2.0 / 3) * diameter * diameter;
        return Math.min(1, globule / configuration.tree.squaredRadiusOfGyration())
                * Math.min(1, Math.pow(attraction / THETA, 4));
    }

    final double bond(int first, int second) {
        return first == NONE || second == NONE ? 0 : spring * LaneGroup.squaredDistance(monomers, first, second) / 2;
    }

    final float squaredDistanceToTrial(int monomer) {
        int at = LaneGroup.offset(monomer);
        float dx = monomers[at] - trial[0];
        float dy = monomers[at + Y] - trial[1];
        float dz = monomers[at + Z] - trial[2];
        return dx * dx + dy * dy + dz * dz;
    }

    /** Draws the trial from a Gaussian about a place on the line through two monomers, this share of the way from one to the other, by Marsaglia's polar method. */
    final void drawTrial(int one, int other, float share, double variance) {
        for (int axis = 0; axis < 3; axis += 2) {
            float u;
            float v;
            do {
                long bits = random.nextLong();
                u = component(bits, 0);
                v = component(bits, 1);
            } while (u * u + v * v >= 1);
            double squared = u * u + v * v;
            float scale = (float) Math.sqrt(-2 * variance * Math.log(squared) / squared);
            trial[axis] = along(one, other, share, axis) + scale * u;
            if (axis == 0) {
                trial[1] = along(one, other, share, 1) + scale * v;
            }
        }
        configuration.work.add(WorkMeter.GAUSSIAN_STEP);
    }

    private float along(int one, int other, float share, int axis) {
        float start = monomers[LaneGroup.offset(one) + axis * LANES];
        return start + share * (monomers[LaneGroup.offset(other) + axis * LANES] - start);
    }

    /** A monomer's energy with all others at the trial place. It is infinite for an overlap, which is looked for first near the obstacle. */
    final double energyAtTrial(int monomer, int obstacle) {
        return configuration.pairs.amongAll(monomer, trial[0], trial[1], trial[2], obstacle, true);
    }

    final double energyInPlace(int monomer) {
        int at = LaneGroup.offset(monomer);
        return configuration.pairs.amongAll(monomer, monomers[at], monomers[at + Y], monomers[at + Z], monomer, false);
    }

    final void moveToTrial(int monomer) {
        int at = LaneGroup.offset(monomer);
        monomers[at] = trial[0];
        monomers[at + Y] = trial[1];
        monomers[at + Z] = trial[2];
    }

    /** Numbers a range of monomers along the chain again, from its first and the one that follows each. */
    final void renumber(int from, int to, int first, IntUnaryOperator next) {
        int start = from / LANES * LaneGroup.FLOATS;
        System.arraycopy(monomers, start, spare, start, ((to - 1) / LANES + 1) * LaneGroup.FLOATS - start);
        for (int place = from, monomer = first; place < to; place++, monomer = next.applyAsInt(monomer)) {
            for (int axis = 0; axis < LaneGroup.RADIUS; axis += LANES) {
                monomers[LaneGroup.offset(place) + axis] = spare[LaneGroup.offset(monomer) + axis];
            }
        }
        configuration.work.add((long) (to - from) * WorkMeter.VISIT_TO_A_MONOMER);
    }
}
