package org.gscsweep.kernel.internal.theory.screened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AssociationTest {
    // p = K(1 − p)² has the root 1/2 for K = 2.
    @Test
    void twoSitesFollowTheLawOfMassAction() {
        double[][] shares = {{2}};
        Association.bind(shares);

        assertThat(shares[0][0]).isCloseTo(0.5, within(1e-10));
    }

    @Test
    void sitesThatBindForGoodShareTheirPartner() {
        double[][] shares = {{1e40, 1e40, 1e40, 1e40}};
        Association.bind(shares);

        assertThat(shares[0]).containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(1e-9));
    }

    @Test
    void eachShareIsItsConstantTimesWhatIsFreeOfBothSites() {
        double[][] constants = {{0.3, 5, 0}, {2, 0.01, 40}};
        double[][] shares = {constants[0].clone(), constants[1].clone()};
        Association.bind(shares);

        for (int a = 0; a < 2; a++) {
            for (int b = 0; b < 3; b++) {
                double free = (1 - Arrays.stream(shares[a]).sum()) * (1 - shares[0][b] - shares[1][b]);
                assertThat(shares[a][b]).isCloseTo(constants[a][b] * free, within(1e-8));
            }
        }
    }
}
