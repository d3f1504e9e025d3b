package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Set;
import org.gscsweep.driver.point.Model;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.kernel.Solver;

/** The free energy that is calibrated on Monte Carlo. */
final class ScreenedMethod extends EquilibriumMethod {
    // Against the paper's theory, as measured.
    private static final double TIME = 1.5;
    private static final double MEMORY = 2.2;

    @Override
    public String name() {
        return "screened";
    }

    @Override
    public boolean solves(Model model) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.SEARCH, Parameter.CALIBRATION);
    }

    @Override
    public Map<Parameter, Object> fixedParameters(Model model) {
        return Map.of(Parameter.CALIBRATION, model.calibration());
    }

    @Override
    public double seconds(Point point) {
        return TIME * super.seconds(point);
    }

    @Override
    public double bytes(PointTemplate template) {
        return MEMORY * super.bytes(template);
    }

    @Override
    Solver solver() {
        return Solver.screened();
    }
}
