package org.gscsweep.kernel.internal.montecarlo;

import static org.gscsweep.kernel.internal.lanes.Group.Y;
import static org.gscsweep.kernel.internal.lanes.Group.Z;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.lanes.Group;
import org.gscsweep.kernel.model.Topology;

/** Springs and bending as Σ w (r − r₀)²/2 over pairs, since a joint i–j–k has |x_i − 2x_j + x_k|² = 2r_ij² + 2r_jk² − r_ik². */
final class BondedTerms {
    private final int[] start;
    private final int[] partners;
    private final double[] weights;
    private final boolean hasBending;
    private final double[] restLengths;

    private record Spring(double weight, double restLength) {
        /** Bending goes only with bonds of no rest length. */
        Spring plus(Spring other) {
            return new Spring(weight + other.weight, restLength + other.restLength);
        }
    }

    BondedTerms(ForceField forceField, Skeleton skeleton) {
        List<Map<Integer, Spring>> rows = Stream.<Map<Integer, Spring>>generate(TreeMap::new)
                .limit(skeleton.size)
                .toList();
        Topology topology = forceField.topology();

        for (int bond = 0; bond < topology.bondCount(); bond++) {
            add(
                    rows,
                    skeleton.placeOf(topology.bondStart(bond)),
                    skeleton.placeOf(topology.bondEnd(bond)),
                    new Spring(forceField.springConstant(bond), forceField.restLength(bond)));
        }
        for (int joint = 0; joint < skeleton.size; joint++) {
            double stiffness = forceField.stiffness(skeleton.monomerAt(joint));
            if (stiffness > 0) {
                add(rows, joint, skeleton.neighbour(joint, 0), new Spring(2 * stiffness, 0));
                add(rows, joint, skeleton.neighbour(joint, 1), new Spring(2 * stiffness, 0));
                add(rows, skeleton.neighbour(joint, 0), skeleton.neighbour(joint, 1), new Spring(-stiffness, 0));
            }
        }
        hasBending = IntStream.range(0, skeleton.size).anyMatch(i -> forceField.stiffness(i) > 0);
        start = new int[skeleton.size + 1];
        for (int i = 0; i < skeleton.size; i++) {
            start[i + 1] = start[i] + rows.get(i).size();
        }
        partners = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        List<Spring> springs =
                rows.stream().flatMap(row -> row.values().stream()).toList();
        weights = springs.stream().mapToDouble(Spring::weight).toArray();
        restLengths = springs.stream().mapToDouble(Spring::restLength).toArray();
    }

    private static void add(List<Map<Integer, Spring>> rows, int first, int second, Spring spring) {
        rows.get(first).merge(second, spring, Spring::plus);
        rows.get(second).merge(first, spring, Spring::plus);
    }

    boolean hasBending() {
        return hasBending;
    }

    double largestWeight() {
        return Arrays.stream(weights).max().orElseThrow();
    }

    /** The change in a located monomer's terms with those outside a range, if it moves by (dx, dy, dz). */
    double change(SphereTree tree, int monomer, int from, int to, double dx, double dy, double dz) {
        float[] at = tree.levels[0];
        int own = Group.offset(monomer);
        double x = at[own] + dx / 2;
        double y = at[own + Y] + dy / 2;
        double z = at[own + Z] + dz / 2;
        double change = 0;
        for (int term = start[monomer]; term < start[monomer + 1]; term++) {
            int partner = partners[term];
            if (partner < from || partner >= to) {
                int other = tree.locate(partner);
                double ex = x - at[other];
                double ey = y - at[other + Y];
                double ez = z - at[other + Z];
                double growth = dx * ex + dy * ey + dz * ez;
                change += weights[term] * growth;
                double restLength = restLengths[term];
                if (restLength != 0) {
                    double mean = ex * ex + ey * ey + ez * ez + (dx * dx + dy * dy + dz * dz) / 4;
                    change -= weights[term]
                            * restLength
                            * (Math.sqrt(Math.abs(mean + growth)) - Math.sqrt(Math.abs(mean - growth)));
                }
            }
        }
        return change;
    }

    double energy(float[] monomers) {
        double twice = 0;
        for (int i = 0; i + 1 < start.length; i++) {
            for (int term = start[i]; term < start[i + 1] && partners[term] < i; term++) {
                double squared = Group.squaredDistance(monomers, i, partners[term]);
                double restLength = restLengths[term];
                twice += weights[term]
                        * (restLength == 0 ? squared : squared + restLength * (restLength - 2 * Math.sqrt(squared)));
            }
        }
        return twice / 2;
    }
}
