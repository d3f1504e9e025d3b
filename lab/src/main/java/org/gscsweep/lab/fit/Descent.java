package org.gscsweep.lab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;

/** Levenberg's method in the logarithms of some constants. The loss has steps where a polymer changes its basin. */
record Descent(List<Constant> free, BiConsumer<Calibration, LeastSquares> residuals) {
    private static final double NEGLIGIBLE_GAIN = 0.25;
    private static final double LONGEST_STEP = 0.8;
    private static final int MOST_STEPS = 100;

    private record Step(Calibration constants, double loss, double gain) {}

    Calibration from(Calibration start, BiConsumer<Double, Calibration> observer) {
        Calibration best = start;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Optional<Step> next = stepFrom(best);
            if (next.isEmpty()) {
                break;
            }
            best = next.get().constants();
            observer.accept(next.get().loss(), best);
        }
        return best;
    }

    double gainLeft(Calibration constants) {
        return stepFrom(constants).map(Step::gain).orElse(0.0);
    }

    /** The least damped one that lowers the loss. */
    private Optional<Step> stepFrom(Calibration start) {
        LeastSquares model = new LeastSquares(free.size());
        residuals.accept(start, model);
        for (double damping = 1; model.gain(damping) > NEGLIGIBLE_GAIN; damping *= 8) {
            double[] step = model.step(damping);
            if (Arrays.stream(step).anyMatch(change -> Math.abs(change) > LONGEST_STEP)) {
                continue;
            }
            Calibration trial = start;
            for (int k = 0; k < step.length; k++) {
                trial = trial.moved(free.get(k), step[k]);
            }
            LeastSquares there = new LeastSquares(0);
            residuals.accept(trial, there);
            if (there.loss() < model.loss() - NEGLIGIBLE_GAIN) {
                return Optional.of(new Step(trial, there.loss(), model.loss() - there.loss()));
            }
        }
        return Optional.empty();
    }
}
