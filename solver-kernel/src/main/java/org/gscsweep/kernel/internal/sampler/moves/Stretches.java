package org.gscsweep.kernel.internal.sampler.moves;

import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;

/**
 * Shifts a whole branch, or a stretch of a loop, which changes only the bonds at its edges. Displacing single monomers
 * relaxes those too, but slowly where bending or charges couple them.
 */
final class Stretches extends Move {
    private static final double WANTED_ACCEPTANCE = 0.3;
    private static final int SHORTEST_STRETCH = 4;

    private final Skeleton.Branch[] branches;
    private final int[] starts;
    private final double importance;
    private final RigidMotion motion = new RigidMotion();

    Stretches(Configuration configuration, RandomStream random) {
        super(configuration, random, configuration.thermalStep(), Double.POSITIVE_INFINITY, WANTED_ACCEPTANCE);
        Skeleton skeleton = configuration.skeleton;
        branches = skeleton.branches(1, skeleton.size);
        starts = skeleton.hasLoops() ? skeleton.strandStarts(SHORTEST_STRETCH) : new int[0];
        importance = configuration.hasCoupledBonds() ? 0.6 : 0.04;
    }

    boolean applies() {
        return branches.length + starts.length > 0 && !configuration.hasFirmBonds();
    }

    @Override
    public void make() {
        long bits = random.nextLong();
        motion.setShift(amplitude * component(bits, 0), amplitude * component(bits, 1), amplitude * component(bits, 2));
        Skeleton skeleton = configuration.skeleton;
        int drawn = random.nextInt(branches.length + starts.length);
        // A bend at an edge reaches one monomer further in.
        if (drawn < branches.length) {
            Skeleton.Branch branch = branches[drawn];
            int edge = branch.edge();
            int inner = skeleton.degree(edge) == 2 ? skeleton.neighbourBesides(edge, branch.anchor()) : edge;
            attempt(
                    branch.from(),
                    branch.to(),
                    motion,
                    configuration.changeInTerms(edge, inner, branch.from(), branch.to(), motion));
        } else {
            int from = starts[drawn - branches.length];
            int to = from + random.nextInt(SHORTEST_STRETCH, skeleton.strandFrom(from) + 1);
            attempt(
                    from,
                    to,
                    motion,
                    configuration.changeInTerms(from, from + 1, from, to, motion)
                            + configuration.changeInTerms(to - 2, to - 1, from, to, motion));
        }
    }

    @Override
    double demand() {
        return importance * freedom(amplitude / configuration.thermalStep());
    }

    @Override
    boolean relaxesBonds() {
        return true;
    }
}
