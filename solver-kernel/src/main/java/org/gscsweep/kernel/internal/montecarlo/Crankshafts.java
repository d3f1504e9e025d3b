package org.gscsweep.kernel.internal.montecarlo;

import static org.gscsweep.kernel.internal.lanes.Group.Y;
import static org.gscsweep.kernel.internal.lanes.Group.Z;

import java.util.SplittableRandom;

/** Turns a stretch of a strand, of at least some length and less than twice that, about the line between its anchors. */
final class Crankshafts extends Move {
    private static final double WIDEST = 6;
    private static final double WANTED_ACCEPTANCE = 0.2;

    private final int least;
    private final int[] starts;
    private final RigidMotion motion = new RigidMotion();

    /** @param starts where a strand of the least length begins */
    Crankshafts(Configuration configuration, SplittableRandom random, int least, int[] starts) {
        super(configuration, random, 1, WIDEST, WANTED_ACCEPTANCE);
        this.least = least;
        this.starts = starts;
    }

    @Override
    void make() {
        Skeleton skeleton = configuration.skeleton;
        int from = starts[random.nextInt(starts.length)];
        int to = from + Math.min(least + random.nextInt(least), skeleton.strandFrom(from));
        int anchor = skeleton.neighbourBesides(from, from + 1);
        int otherAnchor = skeleton.neighbourBesides(to - 1, to - 1 == from ? anchor : to - 2);
        float[] monomers = configuration.tree.levels[0];
        int first = configuration.tree.locate(anchor);
        int second = configuration.tree.locate(otherAnchor);
        // A loop that hangs from one monomer may turn about any axis.
        long bits = random.nextLong();
        double x = anchor == otherAnchor ? component(bits, 0) : monomers[second] - monomers[first];
        double y = anchor == otherAnchor ? component(bits, 1) : monomers[second + Y] - monomers[first + Y];
        double z = anchor == otherAnchor ? component(bits, 2) : monomers[second + Z] - monomers[first + Z];
        double scale = amplitude * (2 * random.nextDouble() - 1) / Math.sqrt(x * x + y * y + z * z);
        motion.setTurn(scale * x, scale * y, scale * z, monomers, first);
        attempt(from, to, motion, configuration.bondedChange(from, to - 1, from, to, motion));
    }

    @Override
    double demand() {
        Skeleton skeleton = configuration.skeleton;
        // Where pivots reach, these only help the contacts to change.
        return freedom(amplitude) * (skeleton.hasLoops() ? 0.55 * Math.sqrt((double) least / skeleton.size) : 0.015);
    }
}
