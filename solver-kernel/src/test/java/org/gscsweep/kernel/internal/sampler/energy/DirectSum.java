package org.gscsweep.kernel.internal.sampler.energy;

import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** The paper's Hamiltonian, summed over every term in double precision. Rows are positions by the polymer's own numbers. */
public final class DirectSum {
    private DirectSum() {}

    static double[][] positions(Configuration configuration) {
        float[] monomers = configuration.tree.monomers();
        return IntStream.range(0, configuration.skeleton.size)
                .map(i -> LaneGroup.offset(configuration.skeleton.placeOf(i)))
                .mapToObj(at -> new double[] {monomers[at], monomers[at + LaneGroup.Y], monomers[at + LaneGroup.Z]})
                .toArray(double[][]::new);
    }

    static double squaredDistance(double[] a, double[] b) {
        return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);
    }

    public static double size(double[][] at) {
        double sum = 0;
        for (int i = 0; i < at.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += squaredDistance(at[i], at[j]);
            }
        }
        return sum / at.length / at.length;
    }

    public static double bonded(Polymer polymer, double[][] at) {
        Topology graph = polymer.topology();
        double twice = 0;
        for (int bond = 0; bond < graph.bondCount(); bond++) {
            twice += polymer.springConstant(bond) * squaredDistance(at[graph.bondStart(bond)], at[graph.bondEnd(bond)]);
        }
        for (int j = 0; j < at.length; j++) {
            for (int axis = 0; axis < 3 && graph.degree(j) == 2; axis++) {
                double bend = at[graph.neighbour(j, 0)][axis] - 2 * at[j][axis] + at[graph.neighbour(j, 1)][axis];
                twice += polymer.stiffness(j) * bend * bend;
            }
        }
        return twice / 2;
    }

    /** Infinite for an overlap that is more than rounding. */
    public static double pairs(Polymer polymer, double[][] at) {
        double sum = 0;
        for (int i = 0; i < at.length; i++) {
            Monomer a = polymer.monomer(i);
            for (int j = 0; j < i; j++) {
                Monomer b = polymer.monomer(j);
                double r = Math.sqrt(squaredDistance(at[i], at[j]));
                double ratio = (a.radius() + b.radius()) / r;
                double sixth = ratio * ratio * ratio * ratio * ratio * ratio;
                sum += ratio > 1.0001
                        ? Double.POSITIVE_INFINITY
                        : polymer.attraction() * Math.sqrt(a.stickiness() * b.stickiness()) * (sixth * sixth - sixth);
                if (a.charge() * b.charge() != 0) {
                    sum += polymer.bjerrumLength() * a.charge() * b.charge() * Math.exp(-r / polymer.debyeLength()) / r;
                }
            }
        }
        return sum;
    }

    /** Of a chain whose bonds have a rest length. */
    public static double energy(ForceField model, double[][] at) {
        double sum = 0;
        for (int i = 1; i < at.length; i++) {
            sum += model.springConstant(i - 1)
                    * Math.pow(Math.sqrt(squaredDistance(at[i], at[i - 1])) - model.restLength(i - 1), 2)
                    / 2;
            for (int j = 0; j < i - 1; j++) {
                sum += model.pairForm()
                        .energy(model.pair(model.kindOf(i), model.kindOf(j)), Math.sqrt(squaredDistance(at[i], at[j])));
            }
        }
        return sum;
    }
}
