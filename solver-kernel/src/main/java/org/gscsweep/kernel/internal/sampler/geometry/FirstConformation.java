package org.gscsweep.kernel.internal.sampler.geometry;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;

/** Builds a conformation with no overlap, from which a run can start. */
public final class FirstConformation {
    private record Site(int x, int y, int z) {}

    private FirstConformation() {}

    public static float[] straight(float[] radii, IntToDoubleFunction bondLength) {
        float[] monomers = withRadii(radii);
        double first = bondLength.applyAsDouble(0);
        // Only the differences are summed, so that equal bonds gather no rounding.
        double excess = 0;
        for (int i = 0; i < radii.length; i++) {
            excess += i == 0 ? 0 : bondLength.applyAsDouble(i - 1) - first;
            monomers[LaneGroup.offset(i)] = (float) (first * (i - radii.length / 2.0) + excess);
        }
        return monomers;
    }

    public static float[] at(Skeleton skeleton, float[] radii, double[][] positions) {
        float[] monomers = withRadii(radii);
        for (int i = 0; i < radii.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                monomers[LaneGroup.offset(i) + axis * LANES] = (float) positions[skeleton.monomerAt(i)][axis];
            }
        }
        return monomers;
    }

    private static float[] withRadii(float[] radii) {
        float[] monomers = new float[(radii.length + LANES - 1) / LANES * FLOATS];
        for (int i = 0; i < radii.length; i++) {
            monomers[LaneGroup.offset(i) + RADIUS] = radii[i];
        }
        return monomers;
    }

    /**
     * Breadth first, each monomer on a free lattice site near its parent. Bonds are springs, so any such state is allowed.
     * The spacing must be at least the largest hard core.
     */
    public static float[] grow(Skeleton skeleton, float[] radii, double spacing, RandomStream random) {
        Site[] sites = new Site[skeleton.size];
        sites[0] = new Site(0, 0, 0);
        Set<Site> taken = new HashSet<>(List.of(sites[0]));
        Deque<Integer> frontier = new ArrayDeque<>(List.of(0));
        while (!frontier.isEmpty()) {
            int parent = frontier.remove();
            for (int k = 0; k < skeleton.degree(parent); k++) {
                int child = skeleton.neighbour(parent, k);
                for (int attempt = 0; sites[child] == null; attempt++) {
                    int reach = 1 + attempt / 30;
                    Site site = new Site(
                            sites[parent].x + random.nextInt(-reach, reach + 1),
                            sites[parent].y + random.nextInt(-reach, reach + 1),
                            sites[parent].z + random.nextInt(-reach, reach + 1));
                    if (taken.add(site)) {
                        sites[child] = site;
                        frontier.add(child);
                    }
                }
            }
        }
        float[] monomers = withRadii(radii);
        for (int i = 0; i < skeleton.size; i++) {
            int at = LaneGroup.offset(i);
            monomers[at] = (float) (spacing * sites[i].x);
            monomers[at + LaneGroup.Y] = (float) (spacing * sites[i].y);
            monomers[at + LaneGroup.Z] = (float) (spacing * sites[i].z);
        }
        return monomers;
    }
}
