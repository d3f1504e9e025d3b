package org.gscsweep.driver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Scans along the lowest of some branches whose crossings are known exactly. */
class JumpsTest {
    /** A = offset + slope·u0 + bend·u0², and E = energy − u0, so that dA/du0 is no part of E over u0. */
    private record Branch(double offset, double slope, double bend, double energy) {
        double freeEnergy(double u0) {
            return offset + u0 * (slope + u0 * bend);
        }
    }

    private static final Branch COIL = new Branch(0, -1, 0, 0);

    // It meets the coil where u0² + 2u0 = 7.
    private static final Branch GLOBULE = new Branch(3.5, -2, -0.5, -4);
    private static final double CROSSING = Math.sqrt(8) - 1;

    private static Scan scan(int minima, Branch... branches) {
        double[] u0 = IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 4.0).toArray();
        Function<ToDoubleBiFunction<Branch, Double>, double[]> along = value -> Arrays.stream(u0)
                .map(u -> value.applyAsDouble(
                        Collections.min(List.of(branches), Comparator.comparingDouble(branch -> branch.freeEnergy(u))),
                        u))
                .toArray();
        return new Scan(
                u0,
                along.apply((b, u) -> -1),
                along.apply((b, u) -> b.energy() - u),
                along.apply(Branch::freeEnergy),
                along.apply((b, u) -> b.slope() + 2 * b.bend() * u),
                along.apply((b, u) -> minima),
                along.apply((b, u) -> b.energy() / 3),
                along.apply((b, u) -> 0.1));
    }

    private static List<Transition> transitions(Scan scan) {
        return Collapse.eventsIn(scan).stream().map(Collapse.Event::transition).toList();
    }

    @Test
    void curvedBranchesCrossWhereAlgebraSays() {
        assertThat(transitions(scan(2, COIL, GLOBULE)))
                .singleElement()
                .isInstanceOfSatisfying(Transition.FirstOrder.class, jump -> {
                    assertThat(jump.theta()).isCloseTo(CROSSING, within(1e-9));
                    assertThat(jump.thetaError()).isCloseTo(2 - CROSSING, within(1e-9));
                    assertThat(jump.energyJump()).isCloseTo(-4, within(1e-9));
                    assertThat(jump.sharpening()).hasSize(2);
                    assertThat(CROSSING)
                            .isStrictlyBetween(
                                    jump.sharpening().get(0), jump.sharpening().get(1));
                });
    }

    @Test
    void eachOfTwoJumpsIsFoundInOrder() {
        Branch crystal = new Branch(3.5 + 3 * 3.6, -5, -0.5, -9);

        assertThat(transitions(scan(2, COIL, GLOBULE, crystal)))
                .map(jump -> ((Transition.FirstOrder) jump).theta())
                .satisfiesExactly(
                        first -> assertThat(first).isCloseTo(CROSSING, within(1e-9)),
                        second -> assertThat(second).isCloseTo(3.6, within(1e-9)));
    }

    @Test
    void oneBranchHasNoJump() {
        assertThat(IntStream.range(0, 20)).noneMatch(new Jumps(scan(1, GLOBULE))::isAbrupt);
    }

    @Test
    void withoutTwoMinimaAStepIsNotCalledFirstOrder() {
        assertThat(transitions(scan(1, COIL, GLOBULE)))
                .singleElement()
                .isInstanceOfSatisfying(Transition.NotFound.class, step -> {
                    assertThat(step.reason()).contains("between u0 = 1.75 and 2");
                    assertThat(step.sharpening()).containsExactly(1.875);
                });
    }

    @Test
    void aRowWithoutTheFreeEnergysSlopeGivesNoCrossing() {
        Scan scan = scan(2, COIL, GLOBULE);
        scan.freeEnergySlope[7] = Double.NaN;

        assertThat(transitions(scan)).singleElement().isInstanceOf(Transition.NotFound.class);
    }

    @Test
    void aScanThatMissesTheLowestMinimumIsCalledAZigzagAndNotBisected() {
        Scan scan = scan(2, COIL, GLOBULE);
        // The search finds only the coil at u0 = 2.25 and 2.75.
        Scan coil = scan(2, COIL);
        for (int i : new int[] {9, 11}) {
            scan.energy[i] = coil.energy[i];
            scan.freeEnergy[i] = coil.freeEnergy[i];
            scan.freeEnergySlope[i] = coil.freeEnergySlope[i];
            scan.logSize[i] = coil.logSize[i];
        }
        assertThat(transitions(scan)).singleElement().isInstanceOfSatisfying(Transition.NotFound.class, zigzag -> {
            assertThat(zigzag.reason())
                    .contains("zigzags between minima", "to 3:")
                    .doesNotContain("finer");
            assertThat(zigzag.sharpening()).isEmpty();
        });
    }

    @Test
    void aSmallJumpInADenseChainIsNoCollapse() {
        Scan late = scan(2, COIL, GLOBULE).over(4, 19);
        Arrays.setAll(late.logSize, i -> late.logSize[i] / 2);
        assertThat(transitions(late)).singleElement().isInstanceOf(Transition.FirstOrder.class);

        Arrays.fill(late.packing, 0.3);
        assertThat(transitions(late))
                .singleElement()
                .isInstanceOfSatisfying(
                        Transition.NotFound.class,
                        miss -> assertThat(miss.reason()).contains("already dense"));
    }
}
