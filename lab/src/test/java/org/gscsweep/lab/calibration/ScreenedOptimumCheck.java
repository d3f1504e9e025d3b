package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.lab.fit.Fit;
import org.gscsweep.lab.fit.Measured;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This takes about ten minutes, so its name keeps it from the usual tests. .ci/fit runs it when the theory or its data change. */
class ScreenedOptimumCheck {
    // One more deviation of the fit's own scale would add about 1 to the loss.
    @ParameterizedTest
    @ValueSource(strings = {"beads-training", "calvados2-training"})
    void theConstantsAreTheOptimumOfTheTrainingSet(String name) throws IOException {
        CalibrationData data = CalibrationTest.data(name);
        Fit fit = new Fit(data.measured(), data.calibration());

        assertThat(fit.gainLeft(data.calibration())).isLessThan(1);
        // No gain would be found either by a descent that cannot find its way.
        List<Measured> some = IntStream.range(0, data.measured().size())
                .filter(k -> k % 10 == 0)
                .mapToObj(data.measured()::get)
                .toList();
        assertThat(new Fit(some, data.calibration()).gainLeft(data.calibration().moved(Constant.CORE_SHIELDING, 0.1)))
                .isGreaterThan(10);
    }
}
