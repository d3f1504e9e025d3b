package org.gscsweep.kernel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomTreesTest {
    /** By Kramers's theorem, each bond adds the product of the monomers on its two sides. */
    private static double idealSize(Topology tree) {
        double[] beyond = new double[tree.size()];
        double sum = 0;
        for (int bond = tree.bondCount() - 1; bond >= 0; bond--) {
            double count = ++beyond[tree.bondEnd(bond)];
            beyond[tree.bondStart(bond)] += count;
            sum += count * (tree.size() - count);
        }
        return sum;
    }

    // Zimm and Stockmayer (1949).
    @ParameterizedTest
    @CsvSource({"0, 3, 1", "1, 3, 0.900", "2, 3, 0.829", "3, 3, 0.774", "1, 4, 0.800", "2, 4, 0.691"})
    void idealTreesHaveTheKnownRatio(int branchPoints, int functionality, double g) {
        double mean = IntStream.rangeClosed(1, 3000)
                .mapToDouble(k -> idealSize(Topology.random(1000, branchPoints, functionality, k)))
                .average()
                .orElseThrow();

        assertThat(mean / idealSize(Topology.chain(1000))).isCloseTo(g, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"25, 8, 3", "400, 8, 3", "60, 5, 6"})
    void aTreeHasItsBranchPointsAndNoOthers(int monomers, int branchPoints, int functionality) {
        assertThat(IntStream.range(0, 50)).allSatisfy(realisation -> {
            Topology tree = Topology.random(monomers, branchPoints, functionality, realisation);
            assertThat(IntStream.range(0, monomers).map(tree::degree).filter(degree -> degree > 2))
                    .hasSize(branchPoints)
                    .containsOnly(functionality);
            assertThat(tree.degree(0)).isOne();
            assertThat(tree.bondsFromFirst()).doesNotContain(-1);
        });
    }

    // The ideal H has g = 89/125.
    @Test
    void aPompomOfFiveEqualStrandsIsTheH() {
        Topology h = Topology.pompom(401, 3, 400);

        assertThat(idealSize(h) / idealSize(Topology.chain(h.size()))).isCloseTo(0.712, within(0.001));
    }
}
