package org.gscsweep.driver.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gscsweep.kernel.internal.calibration.Fit;
import org.gscsweep.kernel.internal.calibration.Measured;
import org.gscsweep.kernel.internal.screened.Calibration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("cluster")
class CalibrationIT {
    // One more deviation of the fit's own scale would add about 1 to the loss.
    @ParameterizedTest
    @ValueSource(strings = {"training", "protein-training"})
    void theConstantsAreTheOptimumOfTheTrainingSet(String name) throws IOException {
        List<Measured> data = CalibrationTest.data(name).measured();
        assertThat(new Fit(data).gainLeft(Calibration.of(data.get(0).polymer())))
                .isLessThan(1);
    }
}
