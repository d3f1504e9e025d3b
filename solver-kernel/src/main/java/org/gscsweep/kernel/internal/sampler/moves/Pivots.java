package org.gscsweep.kernel.internal.sampler.moves;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;

/**
 * Turns one of a set of branches about its anchor. A twist turns it about its own bond, and so keeps the angles, which
 * fat monomers on firm bonds have little room to change.
 */
public final class Pivots extends Move {
    // An amplitude is the tangent of half an angle. At this limit most turns are beyond a right angle.
    private static final double WIDEST = 30;
    private static final double WANTED_OF_TWISTS = 0.1;
    private static final double BESIDE_TWISTS = 0.15;
    private static final double WANTED_ACCEPTANCE = 0.12;
    // Two domains that stick part by many small turns, whatever amplitude suits them when they are apart.
    private static final double BETWEEN_DOMAINS = 0.15;
    private static final double LEAST_WEIGHT = 0.4;
    private static final double WEIGHT_OF_LEVERS = 1.5;

    private final Skeleton.Branch[] branches;
    private final boolean twists;
    private final double shareOfLevers;
    private final RigidMotion motion = new RigidMotion();

    public Pivots(Configuration configuration, RandomStream random, Skeleton.Branch[] branches, boolean twists) {
        super(configuration, random, 1, WIDEST, twists ? WANTED_OF_TWISTS : WANTED_ACCEPTANCE);
        this.twists = twists;
        this.branches = branches;
        Skeleton skeleton = configuration.skeleton;
        shareOfLevers = levers(branches, skeleton.size) / levers(skeleton.branches(1, skeleton.size), skeleton.size);
    }

    @Override
    public void make() {
        Skeleton.Branch branch = branches[random.nextInt(branches.length)];
        long bits = random.nextLong();
        SphereTree tree = configuration.tree;
        float[] at = tree.levels[0];
        int anchor = tree.locate(branch.anchor());
        if (twists) {
            int edge = tree.locate(branch.edge());
            double scale = amplitude
                    * component(bits, 0)
                    * random.nextDouble()
                    / Math.sqrt(LaneGroup.squaredDistance(at, branch.edge(), branch.anchor()));
            motion.setTurn(
                    scale * (at[edge] - at[anchor]),
                    scale * (at[edge + LaneGroup.Y] - at[anchor + LaneGroup.Y]),
                    scale * (at[edge + LaneGroup.Z] - at[anchor + LaneGroup.Z]),
                    at,
                    anchor);
        } else {
            // Small turns among the large ones are the way out of a compact state.
            double scale = (hasDomains() && random.nextBoolean() ? BETWEEN_DOMAINS : amplitude) * random.nextDouble();
            motion.setTurn(
                    scale * component(bits, 0), scale * component(bits, 1), scale * component(bits, 2), at, anchor);
        }
        attempt(
                branch.from(),
                branch.to(),
                motion,
                configuration.changeInTerms(branch.edge(), branch.edge(), branch.from(), branch.to(), motion));
    }

    @Override
    double demand() {
        int n = configuration.skeleton.joints();
        // A joint's share of the spread of the size goes as the product of the masses on its two sides. Among the
        // branches of a brush few joints have a large one, so the shares are relative.
        return (configuration.hasFirmBonds() && !twists && !hasDomains() ? BESIDE_TWISTS : 1)
                * freedom(amplitude / 2)
                * (LEAST_WEIGHT * branches.length / n + WEIGHT_OF_LEVERS * shareOfLevers);
    }

    private boolean hasDomains() {
        return configuration.skeleton.rigid != null;
    }

    private static double levers(Skeleton.Branch[] branches, int monomers) {
        return Arrays.stream(branches)
                .mapToDouble(branch -> (double) branch.size() * (monomers - branch.size()))
                .sum();
    }
}
