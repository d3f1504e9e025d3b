package org.gscsweep.kernel.internal.forcefield;

import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Macromolecule;

/** How strongly the most positive and the most negative stretch of a sequence could bind each other. */
public final class ChargePatches {
    private ChargePatches() {}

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
}
