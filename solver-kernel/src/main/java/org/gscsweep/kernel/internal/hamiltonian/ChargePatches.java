package org.gscsweep.kernel.internal.hamiltonian;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** How strongly oppositely charged stretches of a sequence could bind each other. */
public final class ChargePatches {
    // In bonds: the charges around a monomer count less by a factor of e over this distance.
    private static final double REACH = 3;
    private static final int FARTHEST = 12;
    private static final int RUN = 4;

    private ChargePatches() {}

    /** The sum of the charges near a monomer along the chain. */
    public static double chargeAround(Macromolecule polymer, int monomer) {
        Topology graph = polymer.topology();
        Set<Integer> seen = new HashSet<>(Set.of(monomer));
        List<Integer> shell = List.of(monomer);
        double sum = 0;
        for (int bonds = 0; bonds <= FARTHEST; bonds++) {
            List<Integer> next = new ArrayList<>();
            for (int each : shell) {
                sum += polymer.charge(each) * Math.exp(-bonds / REACH);
                for (int k = 0; k < graph.degree(each); k++) {
                    if (seen.add(graph.neighbour(each, k))) {
                        next.add(graph.neighbour(each, k));
                    }
                }
            }
            shell = next;
        }
        return sum;
    }

    /** In kT: the largest over stretches of 1, 2, 4, … monomers, each rolled into a ball. */
    public static double strongestBinding(ForceField forceField) {
        Macromolecule polymer = forceField.molecule();
        int n = polymer.size();
        double[] before = new double[n + 1];
        for (int i = 0; i < n; i++) {
            before[i + 1] = before[i] + polymer.charge(i);
        }
        double diameter = IntStream.range(0, forceField.kinds())
                .mapToDouble(kind -> forceField.pair(kind, kind).diameter())
                .min()
                .orElseThrow();
        double strongest = 0;
        for (int length = 1; length < n; length *= 2) {
            double most = 0;
            double least = 0;
            for (int i = 0; i + length <= n; i++) {
                most = Math.max(most, before[i + length] - before[i]);
                least = Math.min(least, before[i + length] - before[i]);
            }
            double distance = diameter * Math.cbrt(length);
            strongest = Math.max(
                    strongest,
                    -forceField.bjerrumLength()
                            * most
                            * least
                            * Math.exp(-distance / forceField.debyeLength())
                            / distance);
        }
        return strongest;
    }

    /** How densely short runs of both signs occur, in kT a monomer. */
    public static double oppositeRuns(ForceField forceField, double diameter) {
        int n = forceField.topology().size();
        double positive = 0;
        double negative = 0;
        double charge = 0;
        for (int i = 0; i < n; i++) {
            charge += forceField.molecule().charge(i)
                    - (i < RUN ? 0 : forceField.molecule().charge(i - RUN));
            double cube = charge * charge * charge;
            positive += Math.max(0, cube);
            negative -= Math.min(0, cube);
        }
        return Math.sqrt(positive * negative)
                / (n * RUN)
                * forceField.bjerrumLength()
                * Math.exp(-diameter / forceField.debyeLength())
                / diameter;
    }
}
