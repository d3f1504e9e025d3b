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
                along.apply((b, u) -> minima));
    }

    @Test
    void curvedBranchesCrossWhereAlgebraSays() {
        assertThat(new Jumps(scan(2, COIL, GLOBULE)).find())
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

        assertThat(new Jumps(scan(2, COIL, GLOBULE, crystal)).find())
                .map(jump -> ((Transition.FirstOrder) jump).theta())
                .satisfiesExactly(
                        first -> assertThat(first).isCloseTo(CROSSING, within(1e-9)),
                        second -> assertThat(second).isCloseTo(3.6, within(1e-9)));
    }

    @Test
    void oneBranchHasNoJump() {
        assertThat(new Jumps(scan(1, GLOBULE)).find()).isEmpty();
    }

    @Test
    void withoutTwoMinimaAStepIsNotCalledFirstOrder() {
        assertThat(new Jumps(scan(1, COIL, GLOBULE)).find())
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

        assertThat(new Jumps(scan).find()).singleElement().isInstanceOf(Transition.NotFound.class);
    }
}
