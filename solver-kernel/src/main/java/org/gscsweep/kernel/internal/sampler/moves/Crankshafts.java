package org.gscsweep.kernel.internal.sampler.moves;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.RigidParts;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;

/** Turns a stretch of a strand, of at least some length and less than twice that, about the line between its anchors. */
final class Crankshafts extends Move {
    private static final double WIDEST = 6;
    private static final double WANTED_ACCEPTANCE = 0.2;
    private static final int LONGEST_BESIDE_PIVOTS = 8;
    // Crankshafts get this small share of the work where pivots also apply, since they then only help contacts to
    // change.
    private static final double BESIDE_PIVOTS = 0.015;
    // Crankshafts get this share in a linker, which they can reshape while the domains at its ends stay bound.
    private static final double IN_A_LINKER = 0.3;
    private static final int LONGEST_IN_A_LINKER = 64;
    private static final double IN_A_LOOP = 0.55;

    private record Stretch(int from, int to, int anchor, int otherAnchor) {}

    private interface Draw extends Supplier<Stretch>, Serializable {}

    private final Draw stretches;
    private final double importance;
    private final RigidMotion motion = new RigidMotion();

    private Crankshafts(Configuration configuration, RandomStream random, double importance, Draw stretches) {
        super(configuration, random, 1, WIDEST, WANTED_ACCEPTANCE);
        this.importance = importance;
        this.stretches = stretches;
    }

    /** The crankshaft moves of one class of lengths, for a polymer with no domains. */
    static Optional<Move> ofStrands(Configuration configuration, RandomStream random, int least) {
        Skeleton skeleton = configuration.skeleton;
        int[] starts = skeleton.strandStarts(least);
        if (starts.length == 0 || (!skeleton.hasLoops() && least > LONGEST_BESIDE_PIVOTS)) {
            return Optional.empty();
        }
        double importance = skeleton.hasLoops() ? IN_A_LOOP * Math.sqrt((double) least / skeleton.size) : BESIDE_PIVOTS;
        return Optional.of(new Crankshafts(configuration, random, importance, () -> {
            int from = starts[random.nextInt(starts.length)];
            int to = from + Math.min(least + random.nextInt(least), skeleton.strandFrom(from));
            int anchor = skeleton.neighbourBesides(from, from + 1);
            return new Stretch(from, to, anchor, skeleton.neighbourBesides(to - 1, to - 1 == from ? anchor : to - 2));
        }));
    }

    /** Of every length, counted in the hinges between the anchors. With none between them, a domain turns about its ends. */
    static List<Move> ofHinges(Configuration configuration, RandomStream random, RigidParts rigid) {
        List<Move> moves = new ArrayList<>();
        for (int[] hinges : rigid.strands()) {
            boolean isLoop = hinges != rigid.strands().get(0);
            for (int size = 0;
                    size + 2 <= hinges.length && (isLoop || size <= LONGEST_IN_A_LINKER);
                    size = Math.max(1, 2 * size)) {
                int least = size;
                int[] starts = IntStream.range(0, hinges.length - least - 1)
                        .filter(k -> hinges[k + least + 1] > hinges[k] + 1)
                        .toArray();
                double importance = (isLoop ? IN_A_LOOP * Math.sqrt((least + 1.0) / hinges.length) : IN_A_LINKER)
                        * hinges.length
                        / rigid.hinges();
                if (starts.length > 0) {
                    moves.add(new Crankshafts(configuration, random, importance, () -> {
                        int start = starts[random.nextInt(starts.length)];
                        int end = Math.min(hinges.length - 1, start + 1 + least + random.nextInt(Math.max(1, least)));
                        return new Stretch(hinges[start] + 1, hinges[end], hinges[start], hinges[end]);
                    }));
                }
            }
        }
        return moves;
    }

    @Override
    public void make() {
        Stretch stretch = stretches.get();
        float[] monomers = configuration.tree.levels[0];
        int first = configuration.tree.locate(stretch.anchor);
        int second = configuration.tree.locate(stretch.otherAnchor);
        // A loop that hangs from one monomer may turn about any axis.
        long bits = random.nextLong();
        double x = first == second ? component(bits, 0) : monomers[second] - monomers[first];
        double y = first == second ? component(bits, 1) : monomers[second + Y] - monomers[first + Y];
        double z = first == second ? component(bits, 2) : monomers[second + Z] - monomers[first + Z];
        double scale = amplitude * (2 * random.nextDouble() - 1) / Math.sqrt(x * x + y * y + z * z);
        motion.setTurn(scale * x, scale * y, scale * z, monomers, first);
        attempt(
                stretch.from,
                stretch.to,
                motion,
                configuration.changeInTerms(stretch.from, stretch.to - 1, stretch.from, stretch.to, motion));
    }

    @Override
    double demand() {
        return freedom(amplitude) * importance;
    }
}
