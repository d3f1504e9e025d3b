package org.gscsweep.kernel.internal.sampler.moves;

import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.MissingResidues;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.model.Fold;
import org.hipparchus.util.MathArrays;

/** Makes the conformation that a run starts from. A protein with domains starts from its structure, with the missing residues built and the clashes eased. */
public final class StartingPoint {
    // Such an overlap costs about 13 kT.
    private static final double MILD = 1.55;
    private static final double MARGIN = 1.1;
    private static final int MOST_STAGES = 12;
    private static final int ROUNDS_IN_A_STAGE = 60;

    private StartingPoint() {}

    public static Configuration of(ForceField forceField, Lanes lanes, RandomStream random, WorkMeter work) {
        return new Configuration(
                forceField,
                lanes,
                random,
                work,
                forceField
                        .fold()
                        .map(fold -> relaxed(forceField, fold, lanes, random, work))
                        .orElse(null));
    }

    private static Configuration.Start relaxed(
            ForceField forceField, Fold fold, Lanes lanes, RandomStream random, WorkMeter work) {
        double[][] positions = MissingResidues.built(fold, forceField::restLength, random);
        double overlap = deepestOverlap(forceField, fold, positions);
        if (overlap > MILD) {
            Configuration lenient = new Configuration(
                    forceField, lanes, random, work, new Configuration.Start(positions, Float.MAX_VALUE));
            MoveMix moves = new MoveMix(forceField, lenient, random);
            for (int stage = 0; stage < MOST_STAGES && overlap > MILD; stage++) {
                for (int round = 0; round < ROUNDS_IN_A_STAGE + lenient.skeleton.joints() / 2; round++) {
                    moves.round(true);
                }
                positions = lenient.positions();
                overlap = deepestOverlap(forceField, fold, positions);
            }
        }
        return new Configuration.Start(positions, MARGIN * overlap);
    }

    private static double deepestOverlap(ForceField forceField, Fold fold, double[][] positions) {
        double[] radii = IntStream.range(0, positions.length)
                .mapToDouble(i -> forceField.molecule().diameter(i) / 2)
                .toArray();
        double deepest = 0;
        for (int i = 2; i < positions.length; i++) {
            for (int j = 0; j < i - 1; j++) {
                if (fold.domain(i) < 0 || fold.domain(i) != fold.domain(j)) {
                    deepest =
                            Math.max(deepest, (radii[i] + radii[j]) / MathArrays.distance(positions[i], positions[j]));
                }
            }
        }
        return deepest * deepest;
    }
}
