package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.model.Topology;

/** What each kind of monomer is bonded to, on average over the polymer. It turns tables over two kinds into means over their neighbours. */
final class Surroundings {
    /** For each kind, the share of each kind among its neighbours. */
    private final double[][] shares;

    Surroundings(ForceField forceField) {
        int kinds = forceField.kinds();
        Topology graph = forceField.topology();
        shares = new double[kinds][kinds];
        for (int bond = 0; bond < graph.bondCount() && kinds > 1; bond++) {
            int first = forceField.kindOf(graph.bondStart(bond));
            int second = forceField.kindOf(graph.bondEnd(bond));
            shares[first][second]++;
            shares[second][first]++;
        }
        for (int kind = 0; kind < kinds; kind++) {
            double bonds = Arrays.stream(shares[kind]).sum();
            if (bonds == 0) {
                shares[kind][kind] = 1;
            } else {
                Vectors.scale(1 / bonds, shares[kind], shares[kind]);
            }
        }
    }

    /** For each kind, the table's mean between it and its own neighbours. */
    double[] withNeighbours(double[][] table) {
        double[] means = new double[shares.length];
        Arrays.setAll(means, kind -> Vectors.dot(shares[kind], table[kind]));
        return means;
    }

    /** The mean of a symmetric table over the eight pairs around a contact, in which one monomer or both give way to a neighbour. */
    double[][] aroundContacts(double[][] table) {
        double[][] oneMoved = withFirstMoved(table);
        double[][] around = withFirstMoved(oneMoved);
        for (int a = 0; a < around.length; a++) {
            for (int b = 0; b < around.length; b++) {
                around[a][b] = around[a][b] / 2 + (oneMoved[a][b] + oneMoved[b][a]) / 4;
            }
        }
        return around;
    }

    /** Of the transposed table, so that doing it twice moves both. */
    private double[][] withFirstMoved(double[][] table) {
        double[][] moved = new double[shares.length][shares.length];
        for (int a = 0; a < moved.length; a++) {
            for (int b = 0; b < moved.length; b++) {
                moved[a][b] = Vectors.dot(shares[a], table[b]);
            }
        }
        return moved;
    }
}
