package org.gscsweep.driver.method;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.driver.table.RowSink;

/** The rows of {@code distances} and {@code form_factor}, which every method lays out alike. */
final class PairRows {
    static final int WAVE_NUMBERS = 97;
    private static final double WAVE_NUMBERS_IN_A_DECADE = 16;

    interface OfPair {
        double of(int first, int second);
    }

    private PairRows() {}

    static void distances(String id, int monomers, OfPair squaredDistance, OfPair contactProbability, RowSink sink) {
        for (int i = 0; i < monomers; i++) {
            for (int j = i + 1; j < monomers; j++) {
                sink.accept(new Object[] {id, i, j, squaredDistance.of(i, j), contactProbability.of(i, j)});
            }
        }
    }

    /** The same wave numbers for every point, up to 10, so that SQL can compare points at one q. */
    static void formFactor(String id, UnaryOperator<double[]> formFactors, RowSink sink) {
        double[] waveNumbers = IntStream.rangeClosed(1 - WAVE_NUMBERS, 0)
                .mapToDouble(k -> StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE))
                .toArray();
        double[] values = formFactors.apply(waveNumbers);
        for (int k = 0; k < WAVE_NUMBERS; k++) {
            sink.accept(new Object[] {id, waveNumbers[k], values[k]});
        }
    }
}
