package org.gscsweep.kernel.internal.screened;

import java.util.ArrayList;
import java.util.List;
import org.gscsweep.kernel.internal.algebra.Vectors;
import org.gscsweep.kernel.internal.equilibrium.Minimiser;
import org.gscsweep.kernel.internal.equilibrium.StoppingRule;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.gaussian.TrialState;
import org.gscsweep.kernel.model.Macromolecule;

/** A minimum of the screened free energy, with what the fit compares and how that depends on the constants. */
public final class SolvedPolymer {
    /** The quantities that the fit compares, as logarithms but for the energy of a monomer. */
    public enum Quantity {
        SIZE,
        END_TO_END,
        ENERGY
    }

    private static final StoppingRule RULE = new StoppingRule(1e-7, 100);
    private static final double STEP = 1e-4;

    private final Calibration calibration;
    private final PolymerPlan plan;
    private final Minimiser minimiser;
    private final ScreenedFunctional functional;
    private final double[] variances;
    private final boolean converged;
    private final List<Variation> variations = new ArrayList<>();

    /** Descends from the swollen side, or from where an earlier solve of the same polymer ended. */
    public SolvedPolymer(Macromolecule polymer, TrialState state, Calibration calibration, boolean fromIdeal) {
        this.calibration = calibration;
        FreeEnergy freeEnergy = new FreeEnergy(ScreenedTheory.of(polymer, calibration), state, () -> {});
        minimiser = new Minimiser(freeEnergy);
        if (fromIdeal) {
            freeEnergy.setIdeal();
        }
        converged = minimiser.minimise(RULE).converged();
        plan = new PolymerPlan(ForceField.of(polymer), state.layout());
        variances = new double[state.layout().pairs()];
        state.variances(variances);
        functional = evaluated(calibration);
    }

    private ScreenedFunctional evaluated(Calibration constants) {
        ScreenedFunctional varied = new ScreenedFunctional(plan, constants);
        varied.evaluate(variances);
        return varied;
    }

    public boolean converged() {
        return converged;
    }

    /** At this state, with the distances distributed as these constants say. */
    public PairStatistics statistics(Calibration constants) {
        return evaluated(constants).statistics(variances);
    }

    public double value(Quantity quantity) {
        return quantity == Quantity.ENERGY
                ? functional.energy(variances) / plan.layout.monomers()
                : Math.log(Vectors.dot(linearForm(quantity), variances));
    }

    private double[] linearForm(Quantity quantity) {
        double[] form = new double[variances.length];

        if (quantity == Quantity.END_TO_END) {
            form[plan.layout.pairOf(0, plan.forceField.topology().farthestMonomer())] = 3;
        } else {
            plan.layout.sizeWeights(form);
        }
        return form;
    }

    /** In the logarithm of each constant of the free energy. One linear solve serves them all. */
    public double[] derivatives(Quantity quantity) {
        if (variations.isEmpty()) {
            Constant.OF_FREE_ENERGY.stream().map(this::variation).forEachOrdered(variations::add);
        }
        double[] response = minimiser.response(gradient(quantity));
        return variations.stream()
                .mapToDouble(variation -> (Vectors.dot(response, variation.weights)
                                + (quantity == Quantity.ENERGY ? variation.energy() : 0))
                        / STEP)
                .toArray();
    }

    private Variation variation(Constant constant) {
        return new Variation(calibration.with(constant, calibration.of(constant) * Math.exp(STEP)));
    }

    /** What other constants change at the same state. */
    private final class Variation {
        final Calibration constants;
        final double[] weights = new double[variances.length];

        Variation(Calibration constants) {
            this.constants = constants;
            double[] before = new double[variances.length];
            functional.weights(before);
            evaluated(constants).weights(weights);
            Vectors.addScaled(-1, before, weights);
        }

        double energy() {
            return Vectors.norm(weights) == 0
                    ? 0
                    : (new ScreenedFunctional(plan, constants).energy(variances) - functional.energy(variances))
                            / plan.layout.monomers();
        }
    }

    private double[] gradient(Quantity quantity) {
        double[] gradient = quantity == Quantity.ENERGY ? new double[variances.length] : linearForm(quantity);
        if (quantity == Quantity.ENERGY) {
            functional.energyWeights(variances, gradient);
        }
        Vectors.scale(
                1 / (quantity == Quantity.ENERGY ? plan.layout.monomers() : Vectors.dot(gradient, variances)),
                gradient,
                gradient);
        return gradient;
    }
}
