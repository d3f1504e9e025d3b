package org.gscsweep.driver.method;

import java.util.Set;
import org.gscsweep.driver.point.ForceField;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Polymer;

/** The paper's Gaussian self-consistent theory in equilibrium. */
final class GscMethod extends EquilibriumTheory {
    @Override
    public String name() {
        return "gsc";
    }

    @Override
    public boolean solves(ForceField forceField) {
        return forceField.kind() == Polymer.class;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.A, Parameter.SEARCH);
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
