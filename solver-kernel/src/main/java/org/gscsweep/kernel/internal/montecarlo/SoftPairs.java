package org.gscsweep.kernel.internal.montecarlo;

import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;

/** The Lennard-Jones and Coulomb energy of one monomer with many, summed in full so that no cut-off biases it. */
final class SoftPairs {
    /** Running sums, which the caller resets. */
    double lennardJones;

    double coulomb;

    private final boolean sticky;
    private final boolean charged;
    private final double screening;
    private final int[] kindOf;
    private final double[] contactSquared;
    private final double[] strength;
    private final double[] chargeProduct;
    private final int kinds;

    SoftPairs(Polymer polymer) {
        List<Monomer> all = polymer.kinds();
        kinds = all.size();
        sticky = polymer.attraction() > 0;
        charged = polymer.isCharged();
        screening = 1 / polymer.debyeLength();
        kindOf = IntStream.range(0, polymer.size()).map(polymer::kindOf).toArray();
        contactSquared = new double[kinds * kinds];
        strength = new double[kinds * kinds];
        chargeProduct = new double[kinds * kinds];
        for (int pair = 0; pair < strength.length; pair++) {
            Monomer first = all.get(pair / kinds);
            Monomer second = all.get(pair % kinds);
            contactSquared[pair] = Math.pow(first.radius() + second.radius(), 2);
            strength[pair] = polymer.attraction() * polymer.pairFactor(first, second);
            chargeProduct[pair] = polymer.bjerrumLength() * first.charge() * second.charge();
        }
    }

    boolean exist() {
        return sticky || charged;
    }

    /** Adds, with a sign, the energy of a monomer at (x, y, z) with those from {@code from} to {@code to}. */
    void add(double sign, int monomer, double x, double y, double z, double[] positions, int from, int to) {
        int row = kindOf[monomer] * kinds;
        double attraction = 0;
        double electric = 0;
        for (int other = from; other < to; other++) {
            double dx = positions[3 * other] - x;
            double dy = positions[3 * other + 1] - y;
            double dz = positions[3 * other + 2] - z;
            double squared = dx * dx + dy * dy + dz * dz;
            int pair = row + kindOf[other];
            if (sticky) {
                double ratio = contactSquared[pair] / squared;
                double sixth = ratio * ratio * ratio;
                attraction += strength[pair] * sixth * (sixth - 1);
            }
            if (charged && chargeProduct[pair] != 0) {
                double distance = Math.sqrt(squared);
                electric += chargeProduct[pair] / distance * (screening == 0 ? 1 : Math.exp(-screening * distance));
            }
        }
        lennardJones += sign * attraction;
        coulomb += sign * electric;
    }
}
