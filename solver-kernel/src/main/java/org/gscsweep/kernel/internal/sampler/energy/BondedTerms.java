package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.model.Topology;

/** A term of the form Σ w (r − r₀)²/2 over pairs of monomers that are near along the chain. Both the springs and the bending have it. */
public final class BondedTerms implements Term {
    private final int[] start;
    private final int[] partners;
    private final double[] weights;

    private final double[] restLengths;

    private record Spring(double weight, double restLength) {
        /** Only springs with no rest length are ever added. */
        Spring plus(Spring other) {
            return new Spring(weight + other.weight, restLength + other.restLength);
        }
    }

    static BondedTerms springs(ForceField forceField, Skeleton skeleton) {
        List<Map<Integer, Spring>> rows = emptyRows(skeleton);
        Topology topology = forceField.topology();
        for (int bond = 0; bond < topology.bondCount(); bond++) {
            add(
                    rows,
                    skeleton.placeOf(topology.bondStart(bond)),
                    skeleton.placeOf(topology.bondEnd(bond)),
                    new Spring(forceField.springConstant(bond), forceField.restLength(bond)));
        }
        return new BondedTerms(rows);
    }

    /** Bending is a sum over pairs too, since a joint i–j–k has |x_i − 2x_j + x_k|² = 2r_ij² + 2r_jk² − r_ik². */
    public static BondedTerms bending(ForceField forceField, Skeleton skeleton) {
        List<Map<Integer, Spring>> rows = emptyRows(skeleton);
        for (int joint = 0; joint < skeleton.size; joint++) {
            double stiffness = forceField.stiffness(skeleton.monomerAt(joint));
            if (stiffness > 0) {
                add(rows, joint, skeleton.neighbour(joint, 0), new Spring(2 * stiffness, 0));
                add(rows, joint, skeleton.neighbour(joint, 1), new Spring(2 * stiffness, 0));
                add(rows, skeleton.neighbour(joint, 0), skeleton.neighbour(joint, 1), new Spring(-stiffness, 0));
            }
        }
        return new BondedTerms(rows);
    }

    private static List<Map<Integer, Spring>> emptyRows(Skeleton skeleton) {
        return Stream.<Map<Integer, Spring>>generate(TreeMap::new)
                .limit(skeleton.size)
                .toList();
    }

    private BondedTerms(List<Map<Integer, Spring>> rows) {
        start = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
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

    boolean isEmpty() {
        return weights.length == 0;
    }

    /** The stiffest spring between two monomers, when these and the other terms are added. */
    double largestWeightWith(BondedTerms others) {
        double largest = 0;
        for (int monomer = 0; monomer + 1 < start.length; monomer++) {
            for (int term = start[monomer]; term < start[monomer + 1]; term++) {
                int other = Arrays.binarySearch(
                        others.partners, others.start[monomer], others.start[monomer + 1], partners[term]);
                largest = Math.max(largest, weights[term] + (other < 0 ? 0 : others.weights[other]));
            }
        }
        return largest;
    }

    @Override
    public double changeByMotion(SphereTree tree, int edge, int otherEdge, int from, int to, RigidMotion motion) {
        return changeAt(tree, edge, from, to, motion)
                + (otherEdge == edge ? 0 : changeAt(tree, otherEdge, from, to, motion));
    }

    @Override
    public double changeByShift(SphereTree tree, int monomer, double dx, double dy, double dz) {
        return change(tree, monomer, monomer, monomer + 1, dx, dy, dz);
    }

    private double changeAt(SphereTree tree, int edge, int from, int to, RigidMotion motion) {
        int at = tree.locate(edge);
        float x = tree.levels[0][at];
        float y = tree.levels[0][at + Y];
        float z = tree.levels[0][at + Z];
        return change(
                tree,
                edge,
                from,
                to,
                motion.displacement(0, x, y, z),
                motion.displacement(1, x, y, z),
                motion.displacement(2, x, y, z));
    }

    /** The change in a located monomer's terms with those outside a range, if it moves by (dx, dy, dz). */
    private double change(SphereTree tree, int monomer, int from, int to, double dx, double dy, double dz) {
        float[] at = tree.levels[0];
        int own = LaneGroup.offset(monomer);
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

    @Override
    public double energy(float[] monomers) {
        double twice = 0;
        for (int i = 0; i + 1 < start.length; i++) {
            for (int term = start[i]; term < start[i + 1] && partners[term] < i; term++) {
                double squared = LaneGroup.squaredDistance(monomers, i, partners[term]);
                double restLength = restLengths[term];
                twice += weights[term]
                        * (restLength == 0 ? squared : squared + restLength * (restLength - 2 * Math.sqrt(squared)));
            }
        }
        return twice / 2;
    }
}
