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
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.model.Macromolecule;

/** A minimum of the screened free energy, with what the fit compares and how that depends on the constants. */
public final class SolvedPolymer {
    /** The quantities that the fit compares, the two sizes as logarithms and the energy for a monomer. */
    public enum Quantity {
        SIZE,
        END_TO_END,
        EXPONENT,
        ENERGY
    }

    private static final StoppingRule RULE = new StoppingRule(1e-7, 2000);
    private static final double STEP = 1e-4;

    private final Calibration calibration;
    private final PolymerPlan plan;
    private final Minimiser minimiser;
    private final ScreenedFunctional functional;
    private final double[] variances;

    private final List<Variation> variations = new ArrayList<>();

    /** Always descends from the ideal chain. An earlier minimum may be of another basin, which would put steps in the loss. */
    public SolvedPolymer(Macromolecule polymer, TrialState state, Calibration calibration) {
        this.calibration = calibration;
        FreeEnergy freeEnergy = new FreeEnergy(ScreenedTheory.of(polymer, calibration), state, () -> {});
        minimiser = new Minimiser(freeEnergy);
        freeEnergy.setIdeal();
        if (!minimiser.minimise(RULE).converged()) {
            throw new ArithmeticException("a polymer of " + polymer.size() + " monomers did not reach a minimum");
        }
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

    /** At this state, with the distances distributed as these constants say. */
    public PairStatistics statistics(Calibration constants) {
        return evaluated(constants).statistics(variances);
    }

    public double value(Quantity quantity) {
        return switch (quantity) {
            case SIZE, END_TO_END -> Math.log(Vectors.dot(linearForm(quantity), variances));
            case EXPONENT -> ApparentExponent.of(alongChain()).orElseThrow();
            case ENERGY -> functional.energy(variances) / plan.layout.monomers();
        };
    }

    private double[] alongChain() {
        return ApparentExponent.alongChain(plan.layout.monomers(), (i, j) -> variances[plan.layout.pairOf(i, j)]);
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
            Constant.fittedFor(plan.forceField.molecule()).stream()
                    .map(this::variation)
                    .forEachOrdered(variations::add);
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
        int n = plan.layout.monomers();
        double[] gradient = new double[variances.length];
        switch (quantity) {
            case SIZE, END_TO_END -> Vectors.scale(Math.exp(-value(quantity)), linearForm(quantity), gradient);
            case EXPONENT -> {
                double[] bySeparation = ApparentExponent.gradient(alongChain());
                for (int i = 1; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        gradient[plan.layout.pairOf(i, j)] += bySeparation[i - j] / (n - i + j);
                    }
                }
            }
            case ENERGY -> {
                functional.energyWeights(variances, gradient);
                Vectors.scale(1.0 / n, gradient, gradient);
            }
        }
        return gradient;
    }
}
