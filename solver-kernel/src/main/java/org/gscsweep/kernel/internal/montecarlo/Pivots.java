package org.gscsweep.kernel.internal.montecarlo;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Turns one of a set of branches about its anchor. */
final class Pivots extends Move {
    // The tangent of half the angle, which is then mostly beyond a right angle.
    private static final double WIDEST = 12;
    private static final double WANTED_ACCEPTANCE = 0.15;
    private static final double LEAST_WEIGHT = 0.4;

    private final Skeleton.Branch[] branches;
    private final RigidMotion motion = new RigidMotion();

    Pivots(Configuration configuration, SplittableRandom random, Skeleton.Branch[] branches) {
        super(configuration, random, 1, WIDEST, WANTED_ACCEPTANCE);
        this.branches = branches;
    }

    @Override
    void make() {
        Skeleton.Branch branch = branches[random.nextInt(branches.length)];
        long bits = random.nextLong();
        SphereTree tree = configuration.tree;
        // Small turns among the large ones are the way out of a compact state.
        double scale = amplitude * random.nextDouble();
        motion.setTurn(
                scale * component(bits, 0),
                scale * component(bits, 1),
                scale * component(bits, 2),
                tree.levels[0],
                tree.locate(branch.anchor()));
        attempt(
                branch.from(),
                branch.to(),
                motion,
                configuration.bondedChange(branch.edge(), branch.edge(), branch.from(), branch.to(), motion));
    }

    @Override
    double demand() {
        int n = configuration.skeleton.size;
        // A joint's share of the spread of the size goes as the product of the masses on its two sides.
        return freedom(amplitude / 2)
                * Arrays.stream(branches)
                        .mapToDouble(branch -> LEAST_WEIGHT + 4.0 * branch.size() * (n - branch.size()) / n / n)
                        .sum()
                / n;
    }
}
