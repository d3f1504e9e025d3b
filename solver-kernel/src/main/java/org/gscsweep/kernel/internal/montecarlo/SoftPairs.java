package org.gscsweep.kernel.internal.montecarlo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.forcefield.PairPotential;

/** The Lennard-Jones and Coulomb energy of one monomer with many, summed in full so that no cut-off biases it. */
final class SoftPairs {
    /** Running sums, which the caller resets. */
    double lennardJones;

    double coulomb;

    private final int[] kindOf;
    private final PairPotential[][] potentials;
    private final boolean exist;

    SoftPairs(ForceField forceField) {
        kindOf = IntStream.range(0, forceField.topology().size())
                .map(forceField::kindOf)
                .toArray();
        potentials = new PairPotential[forceField.kinds()][forceField.kinds()];
        for (int kind = 0; kind < potentials.length; kind++) {
            int own = kind;
            Arrays.setAll(potentials[kind], other -> forceField.pair(own, other));
        }
        exist = Arrays.stream(potentials)
                .flatMap(Arrays::stream)
                .anyMatch(pair -> pair.hasShortRange() || pair.hasCoulomb());
    }

    boolean exist() {
        return exist;
    }

    /** Adds, with a sign, the energy of a monomer at (x, y, z) with those from {@code from} to {@code to}. */
    void add(double sign, int monomer, double x, double y, double z, double[] positions, int from, int to) {
        PairPotential[] row = potentials[kindOf[monomer]];
        double attraction = 0;
        double electric = 0;
        for (int other = from; other < to; other++) {
            double dx = positions[3 * other] - x;
            double dy = positions[3 * other + 1] - y;
            double dz = positions[3 * other + 2] - z;
            double squared = dx * dx + dy * dy + dz * dz;
            PairPotential pair = row[kindOf[other]];
            attraction += pair.shortRange(squared);
            if (pair.hasCoulomb()) {
                electric += pair.coulomb(squared);
            }
        }
        lennardJones += sign * attraction;
        coulomb += sign * electric;
    }
}
