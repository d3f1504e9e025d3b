package org.gscsweep.driver.points.method;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.Solver;

/** The paper's Gaussian self-consistent theory in equilibrium. */
final class GscMethod extends EquilibriumMethod {
    @Override
    public String name() {
        return "gsc";
    }

    @Override
    public boolean solves(Model model) {
        return model.equals(Models.BEADS);
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.A, Parameter.SEARCH);
    }

    @Override
    public Optional<String> reminder() {
        return Optional.of(
                "method=gsc is the Gaussian theory of Timoshenko and Kuznetsov, whose rg2 can be 50% or more off (see theory_error); "
                        + "method=mc gives the exact value, and method=auto one to about 1%");
    }

    @Override
    public Swelling swelling() {
        return Swelling.GSC;
    }

    @Override
    Solver solver() {
        return Solver.standard();
    }
}
