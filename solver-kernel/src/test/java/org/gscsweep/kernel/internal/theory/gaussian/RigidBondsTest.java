package org.gscsweep.kernel.internal.theory.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.junit.jupiter.api.Test;

class RigidBondsTest {
    private static final int BONDS = 25;
    private static final double RIGIDITY = 5;

    @Test
    void itInvertsTheIdentityPlusTheStretchingOfEachBond() {
        RandomStream random = new RandomStream(1);
        double[] factor = new double[Packed.size(BONDS)];
        for (int b = 0; b < BONDS; b++) {
            for (int k = Math.max(0, b - 6); k <= b; k++) {
                factor[Packed.index(b, k)] = random.nextDouble(0.1, 1);
            }
        }
        double[] residual = random.doubles(factor.length, -1, 1).toArray();
        RigidBonds preconditioner = new RigidBonds(BONDS, factor, RIGIDITY);

        double product = preconditioner.correct(residual);
        double[] step = residual.clone();
        preconditioner.addCorrection(1, step);

        double[] back = step.clone();
        for (int b = 0; b < BONDS; b++) {
            double[] stretch = stretchOf(factor, b);
            Vectors.addScaled(RIGIDITY * Vectors.dot(stretch, step) / Vectors.dot(stretch, stretch), stretch, back);
        }
        assertThat(back).containsExactly(residual, within(1e-12));
        assertThat(Vectors.dot(residual, residual) + product).isCloseTo(Vectors.dot(residual, step), within(1e-10));
    }

    private static double[] stretchOf(double[] factor, int bond) {
        double[] stretch = new double[factor.length];
        for (int j = 0; j <= bond; j++) {
            for (int k = 0; k <= j; k++) {
                stretch[Packed.index(j, k)] =
                        (j == k ? 1 : Math.sqrt(2)) * factor[Packed.index(bond, j)] * factor[Packed.index(bond, k)];
            }
        }
        return stretch;
    }
}
