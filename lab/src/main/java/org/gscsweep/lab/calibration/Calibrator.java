package org.gscsweep.lab.calibration;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.WarningColumn;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.lab.fit.Fit;
import org.jspecify.annotations.Nullable;

/** What {@code lab/run calibrate} does, as rows. */
public final class Calibrator {
    public static final List<String> CONSTANT_COLUMNS = List.of("constant", "shipped", "fitted");
    public static final List<String> DEVIATION_COLUMNS = List.of(
            "polymer",
            "method",
            "monomers",
            "rg2_mc",
            "rg2_percent",
            "re2_percent",
            "rh_percent",
            "form_factor_percent",
            "energy_per_monomer",
            "pair_energy_mc",
            "energy_mc",
            "rg_percent",
            "nu_apparent_difference",
            "warning",
            "theory_error_percent",
            "mc_error_percent");

    private Calibrator() {}

    public static void fit(CalibrationData data, Consumer<String> progress, RowSink sink) {
        Calibration shipped = data.calibration();
        Calibration fitted = new Fit(data.measured(), shipped)
                .from(
                        shipped,
                        (stage, loss, constants) ->
                                progress.accept(stage + ": the loss is " + NumberText.rounded(loss, 6)));
        for (Constant constant : Constant.values()) {
            sink.accept(new Object[] {Keywords.lowerCase(constant), shipped.of(constant), fitted.of(constant)});
        }
    }

    public static void judge(CalibrationData data, RowSink sink) {
        for (int k = 0; k < data.points().size(); k++) {
            Point point = data.points().get(k);
            String polymer =
                    Point.describe(parameter -> parameter == Parameter.METHOD || Methods.PARAMETERS.contains(parameter)
                            ? null
                            : point.column(parameter));
            for (Map.Entry<String, Solver> theory :
                    List.of(Map.entry("gsc", Solver.standard()), Map.entry("screened", Solver.screened()))) {
                if (!Methods.named(theory.getKey()).solves(point.template().model())) {
                    continue;
                }
                Deviation off = Deviation.of(theory.getValue(), data.measured().get(k));
                sink.accept(new @Nullable Object[] {
                    polymer,
                    theory.getKey(),
                    point.template().monomers(),
                    data.measured().get(k).size(),
                    off.size(),
                    off.endToEnd(),
                    off.hydrodynamicRadius(),
                    off.formFactor(),
                    off.energy(),
                    data.measured().get(k).pairEnergy(),
                    data.measured().get(k).energy(),
                    off.meanRadius().stream().boxed().findFirst().orElse(null),
                    off.apparentExponent().stream().boxed().findFirst().orElse(null),
                    WarningColumn.text(off.warnings()).orElse(null),
                    off.claim().stream().boxed().findFirst().orElse(null),
                    100
                            * data.measured().get(k).sizeError()
                            / data.measured().get(k).size()
                });
            }
        }
    }
}
