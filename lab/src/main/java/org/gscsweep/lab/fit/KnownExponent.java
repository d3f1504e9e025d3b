package org.gscsweep.lab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.gscsweep.lab.fit.SolvedPolymer.Quantity;

/**
 * Polymers too large for any simulation, for which a law stands in: R_g² goes as a known power of their mass.
 *
 * @param scale the deviation of that power which counts as much as one measurement's
 * @param isBound whether the power may still be rising towards the known one
 */
record KnownExponent(List<Polymer> series, double power, double scale, boolean isBound) {
    private static final double NU = 0.5876;
    private static final int LONG_RING = 30_000;
    private static final int LONG_ARM = 300;
    private static final double NEAR_THETA = 1.4;

    static final List<KnownExponent> ALL =
            List.of(rings(0, 1, 3, 9), rings(0.5, 1, 4), rings(1, 1, 3, 9), rings(NEAR_THETA, 4, 12), stars(128, 512));

    private static KnownExponent rings(double u0, int... multiples) {
        return new KnownExponent(
                series(
                        u0,
                        IntStream.of(multiples)
                                .mapToObj(multiple -> Topology.ring(multiple * LONG_RING))
                                .toArray(Topology[]::new)),
                2 * NU,
                0.0005,
                u0 >= NEAR_THETA);
    }

    /** After Daoud and Cotton. */
    private static KnownExponent stars(int fewer, int more) {
        return new KnownExponent(
                series(0, Topology.star(fewer, LONG_ARM), Topology.star(more, LONG_ARM)), 1 - NU, 0.002, false);
    }

    private static List<Polymer> series(double u0, Topology... graphs) {
        return Arrays.stream(graphs)
                .map(graph -> Polymer.on(graph).attraction(u0).build())
                .toList();
    }

    /** A residual for each step of the series. */
    void addTo(LeastSquares model, Calibration constants, List<Constant> free, DenseAlgebra algebra) {
        List<SolvedPolymer> solved = series.stream()
                .map(polymer -> new SolvedPolymer(polymer, constants, algebra))
                .toList();
        for (int k = 1; k < series.size(); k++) {
            double span =
                    Math.log((double) series.get(k).size() / series.get(k - 1).size());
            SolvedPolymer larger = solved.get(k);
            SolvedPolymer smaller = solved.get(k - 1);
            double excess = larger.value(Quantity.SIZE) - smaller.value(Quantity.SIZE) - span * power;
            if (excess < 0 && isBound) {
                continue;
            }
            model.add(
                    excess,
                    () -> {
                        double[] derivatives = larger.derivatives(Quantity.SIZE, free);
                        Vectors.addScaled(-1, smaller.derivatives(Quantity.SIZE, free), derivatives);
                        return derivatives;
                    },
                    span * scale,
                    1);
        }
    }
}
