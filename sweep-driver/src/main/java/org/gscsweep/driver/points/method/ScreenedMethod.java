package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Cost;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;

/** The free energy that is calibrated on Monte Carlo. */
final class ScreenedMethod extends EquilibriumMethod {
    static final String NAME = "screened";

    private static final int LONG_PROTEIN = 80;

    @Override
    public String name() {
        return NAME;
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
    public Optional<String> reminder() {
        return Optional.of(
                "method=screened is a theory, whose rg2 is off by about theory_error; method=mc gives the exact value, "
                        + "and method=auto one to about 1%");
    }

    @Override
    public double seconds(Point point) {
        return cost(point).seconds();
    }

    @Override
    public double bytes(Point point) {
        return cost(point).bytes();
    }

    private static Cost cost(Point point) {
        PointTemplate template = point.template();
        // Whether a protein needs a search depends on its sequence, and matters little for a short one.
        boolean isOwnSpecimen = template.model().isProtein()
                && template.monomers() >= LONG_PROTEIN
                && Methods.fault(template).isEmpty();
        return ScreenedCosts.of(
                template.outline(),
                isOwnSpecimen ? point.polymer() : template.model().specimen(point),
                template.search());
    }

    @Override
    int mostInAnArm(PointTemplate template) {
        return template.search() == Search.THOROUGH ? Limits.BLOCK : Limits.ARM_IN_BLOCKS;
    }

    @Override
    Solver solver() {
        return Solver.screened();
    }
}
