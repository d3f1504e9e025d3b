package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.model.Fold;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With residues too thin to meet, a protein is freely jointed, and its mean squared distances are known exactly. */
class RigidDomainsTest {
    private static final double BOND = 0.38;
    // Of a spring of 8033 kJ/mol/nm² at 293 K.
    private static final double SQUARED_BOND = BOND * BOND + 5 * 8.3145e-3 * 293 / 8033;

    private static Protein phantom(double[][] beads, int... domains) {
        return Protein.of("G".repeat(beads.length), List.of(new Residue('G', "GLY", 1e6, 0, 0.1, 0)))
                .termini(Termini.NONE)
                .fold(new Fold(beads, domains))
                .build();
    }

    private static double[][] line(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {BOND * i, 0, 0})
                .toArray(double[][]::new);
    }

    private static Ensemble sample(Protein protein) {
        return MonteCarlo.seeded(1)
                .withPrecision(0.003)
                .withEveryPair()
                .withConformations(20)
                .sample(protein);
    }

    @Test
    void twoRodsOnALinkerAddTheirSquares() {
        Ensemble run = sample(phantom(line(14), 0, 0, 0, 0, 0, -1, -1, -1, 1, 1, 1, 1, 1, 1));

        assertThat(run.squaredEndToEndDistance())
                .isCloseTo(Math.pow(4 * BOND, 2) + 4 * SQUARED_BOND + Math.pow(5 * BOND, 2), withinPercentage(2.5));
        assertThat(run.conformations())
                .hasSize(20)
                .allSatisfy(frame ->
                        assertThat(MathArrays.distance(frame[8], frame[13])).isCloseTo(5 * BOND, within(1e-3)));
    }

    /** A loop's bonds are exchangeable, and so is a domain within it whose ends are a bond apart. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLoopThatTheStructureLacksIsABridge(boolean holdsADomain) {
        double[] none = {};
        double[][] beads = holdsADomain
                ? new double[][] {
                    {0, -BOND, 0},
                    {0, 0, 0},
                    none,
                    none,
                    {0.3, 0.7, 0},
                    {0.49, 1.03, 0},
                    {0.68, 0.7, 0},
                    none,
                    none,
                    {1, 0, 0},
                    {1, -BOND, 0}
                }
                : new double[][] {{0, -BOND, 0}, {0, 0, 0}, none, none, none, none, none, none, {1, 0, 0}, {1, -BOND, 0}
                };
        Ensemble run = sample(
                holdsADomain
                        ? phantom(beads, 0, 0, -1, -1, 1, 1, 1, -1, -1, 0, 0)
                        : phantom(beads, 0, 0, -1, -1, -1, -1, -1, -1, 0, 0));

        int bonds = 7;
        double correlation = (1 - bonds * SQUARED_BOND) / (bonds * (bonds - 1));
        assertThat(run.meanSquaredDistance(1, 4)).isCloseTo(3 * SQUARED_BOND + 6 * correlation, withinPercentage(4));
        assertThat(run.squaredEndToEndDistance()).isCloseTo(1, within(1e-3));
    }

    @Test
    void oneBodyIsNotSampled() {
        Ensemble run = sample(phantom(line(12), new int[12]));

        assertThat(run.sweeps()).isZero();
        assertThat(run.converged()).isTrue();
        assertThat(run.squaredRadiusOfGyration()).isCloseTo(BOND * BOND * (144 - 1) / 12, withinPercentage(1e-3));
        assertThat(run.squaredRadiusOfGyrationError()).isZero();
        assertThat(run.apparentExponent().orElseThrow()).isCloseTo(1, within(1e-4));
        assertThat(1 / run.hydrodynamicRadius())
                .isCloseTo(
                        IntStream.range(1, 12)
                                        .mapToDouble(s -> 2 * (12 - s) / (s * BOND))
                                        .sum()
                                / 144,
                        withinPercentage(0.3));
    }

    /** The sampler keeps a large domain's residues in an order of its own. */
    @Test
    void everyResidueOfALargeDomainKeepsItsPlace() {
        double[][] coil = IntStream.range(0, 45)
                .mapToObj(i -> new double[] {Math.cos(0.37 * i), Math.sin(0.37 * i), 0.03 * i})
                .toArray(double[][]::new);
        Ensemble rigid = sample(phantom(coil, new int[45]));
        Ensemble tailed = sample(
                phantom(coil, IntStream.range(0, 45).map(i -> i < 42 ? 0 : -1).toArray()));

        for (int i = 1; i < 42; i++) {
            double distance = MathArrays.distance(coil[0], coil[i]);
            double[][] frame = tailed.conformations().findFirst().orElseThrow();
            assertThat(MathArrays.distance(frame[0], frame[i])).isCloseTo(distance, within(2e-3));
            assertThat(Math.sqrt(tailed.meanSquaredDistance(0, i))).isCloseTo(distance, within(2e-3));
        }
        assertThat(rigid.apparentExponent().orElseThrow())
                .isCloseTo(
                        ApparentExponent.of(ApparentExponent.alongChain(
                                        45, (i, j) -> Math.pow(MathArrays.distance(coil[i], coil[j]), 2)))
                                .orElseThrow(),
                        within(1e-4));
    }

    @Test
    void pairsWithinADomainHaveNoEnergy() {
        double[][] heap = IntStream.range(0, 20)
                .mapToObj(i -> new double[] {0.2 * Math.cos(i), 0.2 * Math.sin(i), 0.02 * i})
                .toArray(double[][]::new);

        assertThat(MonteCarlo.seeded(1)
                        .sample(Protein.of("KWEY".repeat(5))
                                .fold(new Fold(heap, new int[20]))
                                .build())
                        .energy())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void domainsThatStartInsideEachOtherComeApart() {
        double[][] straight = line(16);
        double[][] foldedBack = line(16);
        for (int i = 8; i < 16; i++) {
            foldedBack[i] = new double[] {BOND * (14.8 - i), 0.1, 0};
        }
        foldedBack[8] = new double[] {7 * BOND, BOND, 0};
        foldedBack[9] = new double[] {7 * BOND - 0.25, 0.1, 0};
        IntStream.range(10, 16).forEach(i -> foldedBack[i] = new double[] {foldedBack[9][0] - BOND * (i - 9), 0.1, 0});
        int[] domains = {0, 0, 0, 0, 0, 0, -1, -1, -1, -1, 1, 1, 1, 1, 1, 1};
        Function<double[][], Double> size = beads -> sample(Protein.of("A".repeat(16))
                        .fold(new Fold(beads, domains))
                        .build())
                .squaredRadiusOfGyration();

        assertThat(size.apply(foldedBack)).isCloseTo(size.apply(straight), withinPercentage(1.5));
    }

    @Test
    void whatCannotBeSolvedIsRefused() {
        assertThatThrownBy(() -> new Fold(line(8), new int[] {0, 0, 1, 1, 0, 0, 1, 1}))
                .hasMessageContaining("alternate");
        assertThatThrownBy(() -> new Fold(new double[][] {{0, 0, 0}, {}, {3, 0, 0}}, new int[] {0, -1, 0}))
                .hasMessageContaining("cannot span");
        assertThatThrownBy(() -> Solver.screened().solve(phantom(line(4), 0, 0, 0, -1)))
                .hasMessageContaining("MonteCarlo");
    }
}
