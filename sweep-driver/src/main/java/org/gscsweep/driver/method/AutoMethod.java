package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.point.Model;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;
import org.jspecify.annotations.Nullable;

/** The screened theory where its own error is within the accuracy, and otherwise Monte Carlo. */
final class AutoMethod implements Method {
    // With no symmetry, the theory of a larger one is slower than sampling.
    private static final int LARGEST_DENSE_THEORY = 2000;

    private final ScreenedMethod theory = new ScreenedMethod();
    private final MonteCarloMethod sampler = new MonteCarloMethod();

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public boolean solves(Model model) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.SEARCH, Parameter.CALIBRATION, Parameter.SEED, Parameter.ACCURACY);
    }

    @Override
    public Map<Parameter, Object> fixedParameters(Model model) {
        return theory.fixedParameters(model);
    }

    @Override
    public Readout<?> readout() {
        return Readouts.OF_EITHER;
    }

    @Override
    public boolean givesEquilibria() {
        return true;
    }

    @Override
    public Noise noise() {
        return Noise.IN_SOME_ROWS;
    }

    private boolean triesTheTheory(PointTemplate template) {
        boolean isTooDense = template.representation() == Representation.DENSE
                && !template.model().isProtein()
                && template.monomers() > LARGEST_DENSE_THEORY;
        return !isTooDense
                && theory.refusal(template).isEmpty()
                && !theory.sizeLimit(template).isExceeded();
    }

    @Override
    public Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return (triesTheTheory(template) ? theory : sampler).slowPath(template, backend);
    }

    @Override
    public SizeLimit sizeLimit(PointTemplate template) {
        return (triesTheTheory(template) ? theory : sampler).sizeLimit(template);
    }

    @Override
    public double seconds(Point point) {
        PointTemplate template = point.template();
        if (!triesTheTheory(template)) {
            return sampler.seconds(point);
        }
        double chance = sampler.sizeLimit(template).isExceeded()
                ? 0
                : ScreenedCosts.chanceOfMissing(
                        template.model().specimen(point), template.monomers(), point.number(Parameter.ACCURACY));
        return theory.seconds(point) + chance * sampler.seconds(point);
    }

    @Override
    public double bytes(Point point) {
        return (triesTheTheory(point.template()) ? theory : sampler).bytes(point);
    }

    @Override
    public Solution<?> solve(Point point, Request request) {
        return chosen(point, request).readBy(Readouts.OF_EITHER);
    }

    private Solution<?> chosen(Point point, Request request) {
        if (!triesTheTheory(point.template())) {
            return sampler.solve(point, request);
        }
        Solution<?> solution = theory.solve(point, request);
        Equilibrium state = (Equilibrium) solution.observables();
        double error = state.theoryError().orElse(Double.POSITIVE_INFINITY);
        if (error <= point.number(Parameter.ACCURACY) && !state.warnings().contains(Warning.DOUBTFUL_SEARCH)) {
            return solution;
        }
        SizeLimit limit = sampler.sizeLimit(point.template());
        return limit.isExceeded()
                ? solution.fallingShort("the theory is not sure to be within the `accuracy` here, and " + limit.fault()
                        + "; the values are the theory's, which `method: screened` accepts")
                : sampler.solve(point, request);
    }
}
