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
    private final double restLength;

    BondedTerms(ForceField forceField, Skeleton skeleton) {
        List<Map<Integer, Double>> rows = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(skeleton.size)
                .toList();
        Topology topology = forceField.topology();
        restLength = forceField.restLength();
        for (int bond = 0; bond < topology.bondCount(); bond++) {
            add(
                    rows,
                    skeleton.placeOf(topology.bondStart(bond)),
                    skeleton.placeOf(topology.bondEnd(bond)),
                    forceField.springConstant(bond));
        }
        for (int joint = 0; joint < skeleton.size; joint++) {
            double stiffness = forceField.stiffness(skeleton.monomerAt(joint));
            if (stiffness > 0) {
                add(rows, joint, skeleton.neighbour(joint, 0), 2 * stiffness);
                add(rows, joint, skeleton.neighbour(joint, 1), 2 * stiffness);
                add(rows, skeleton.neighbour(joint, 0), skeleton.neighbour(joint, 1), -stiffness);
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
        weights = rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static void add(List<Map<Integer, Double>> rows, int first, int second, double weight) {
        rows.get(first).merge(second, weight, Double::sum);
        rows.get(second).merge(first, weight, Double::sum);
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
                if (restLength > 0) {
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
                twice += weights[term]
                        * (restLength == 0 ? squared : squared + restLength * (restLength - 2 * Math.sqrt(squared)));
            }
        }
        return twice / 2;
    }
}
