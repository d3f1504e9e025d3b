package org.gscsweep.kernel.internal.theory.gsc;

import java.util.Arrays;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/**
 * The bond and bending energy, which is linear in the variances of a few pairs: a joint i–j–k has
 * ⟨|x_i − 2x_j + x_k|²⟩ = 3(2D_ij + 2D_jk − D_ik).
 */
final class Springs {
    private final int[] pairs;
    private final double[] weights;

    Springs(ForceField forceField, PairLayout layout) {
        Topology topology = forceField.topology();
        double[] dense = new double[layout.pairs()];
        // One monomer stands for its whole site, since a sum of a million equal terms would lose digits.
        for (int site = 0; site < layout.sites(); site++) {
            int j = layout.monomerAt(site);
            double bending = 1.5 * layout.siteCount(site) * forceField.stiffness(j);
            if (bending > 0) {
                int i = topology.neighbour(j, 0);
                int k = topology.neighbour(j, 1);
                dense[layout.pairOf(i, j)] += 2 * bending;
                dense[layout.pairOf(j, k)] += 2 * bending;
                dense[layout.pairOf(i, k)] -= bending;
            }
            if (forceField.isUniform()) {
                double halfBonds = 0.75 * layout.siteCount(site) * forceField.springConstant(0);
                for (int k = 0; k < topology.degree(j); k++) {
                    dense[layout.pairOf(j, topology.neighbour(j, k))] += halfBonds;
                }
            }
        }
        if (!forceField.isUniform()) {
            for (int bond = 0; bond < topology.bondCount(); bond++) {
                int pair = layout.pairOf(topology.bondStart(bond), topology.bondEnd(bond));
                dense[pair] += 1.5 * forceField.springConstant(bond);
            }
        }
        int[] used = new int[Math.min(dense.length, topology.bondCount() + layout.sites())];
        int count = 0;
        for (int pair = 0; pair < dense.length; pair++) {
            if (dense[pair] != 0) {
                used[count++] = pair;
            }
        }
        pairs = Arrays.copyOf(used, count);
        weights = new double[count];
        Arrays.setAll(weights, k -> dense[pairs[k]]);
    }

    double energy(double[] variances) {
        double sum = 0;
        for (int k = 0; k < pairs.length; k++) {
            sum += weights[k] * variances[pairs[k]];
        }
        return sum;
    }

    /** Adds the energy's derivative in each variance. */
    void addTo(double[] pairWeights) {
        for (int k = 0; k < pairs.length; k++) {
            pairWeights[pairs[k]] += weights[k];
        }
    }
}
