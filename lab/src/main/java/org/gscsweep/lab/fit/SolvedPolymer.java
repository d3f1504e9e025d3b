package org.gscsweep.lab.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.Resolution;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.minimise.Minimiser;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.screened.PolymerPlan;
import org.gscsweep.kernel.internal.theory.screened.ScreenedFunctional;
import org.gscsweep.kernel.internal.theory.screened.ScreenedTheory;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;

/** A minimum of the screened free energy, with what the fit compares and how that depends on the constants. */
final class SolvedPolymer {
    /** The quantities that the fit compares, the two sizes as logarithms and the energy for a monomer. */
    enum Quantity {
        SIZE,
        END_TO_END,
        EXPONENT,
        ENERGY
    }

    private static final StoppingRule ENOUGH_FOR_A_FIT = new StoppingRule(1e-4, 2000);
    private static final StoppingRule ROUGHLY = new StoppingRule(0.05, 100);

    // Coarser than a solve's blocks, but well within the noise of the data.
    private static final Resolution COARSELY = new Resolution(16, 1);
    private static final int SHORTEST_IN_BLOCKS = 130;
    private static final double STEP = 1e-4;

    private final Calibration calibration;
    private final Topology topology;
    private final PairLayout layout;
    private final PolymerPlan plan;
    private final Minimiser minimiser;
    private final ScreenedFunctional functional;
    private final double[] variances;
    private final double[] ownWeights;

    private final Map<Constant, Variation> variations = new EnumMap<>(Constant.class);

    SolvedPolymer(Macromolecule polymer, Calibration calibration, DenseAlgebra algebra) {
        this(polymer, calibration, algebra, ENOUGH_FOR_A_FIT);
    }

    /** Always descends from the ideal chain. An earlier minimum may be of another basin, which would put steps in the loss. */
    SolvedPolymer(Macromolecule polymer, Calibration calibration, DenseAlgebra algebra, StoppingRule rule) {
        this.calibration = calibration;
        topology = polymer.topology();
        ForceField forceField = ForceField.of(polymer);
        minimiser = minimum(new ScreenedTheory(forceField, calibration), algebra, rule);
        TrialState state = minimiser.freeEnergy().state();
        layout = state.layout();
        plan = new PolymerPlan(forceField, layout);
        variances = new double[layout.pairs()];
        state.variances(variances);
        functional = evaluated(calibration);
        ownWeights = new double[variances.length];
        functional.weights(ownWeights);
    }

    private static Minimiser minimum(ScreenedTheory theory, DenseAlgebra algebra, StoppingRule rule) {
        Topology topology = theory.topology();
        Representation representation = theory.forceField().representation();
        if (theory.forceField().molecule() instanceof Protein && topology.size() > SHORTEST_IN_BLOCKS) {
            Minimiser rough = fromIdeal(
                    theory, TrialState.inBlocks(representation, topology, COARSELY.withLongest(topology.size() / 6)));
            if (rough.minimise(ROUGHLY).converged()
                    && rough.freeEnergy().stretchLengthNeeded().isEmpty()) {
                rough.freeEnergy().correctHere();
                if (rough.minimise(rule).converged()) {
                    return rough;
                }
            }
        }
        Minimiser exact = fromIdeal(theory, TrialState.of(representation, topology, algebra));
        if (!exact.minimise(rule).converged()) {
            throw new ArithmeticException("a polymer of " + topology.size() + " monomers did not reach a minimum");
        }
        return exact;
    }

    private static Minimiser fromIdeal(ScreenedTheory theory, TrialState state) {
        FreeEnergy freeEnergy = new FreeEnergy(theory, state, () -> {});
        freeEnergy.setIdeal();
        return new Minimiser(freeEnergy);
    }

    private ScreenedFunctional evaluated(Calibration constants) {
        ScreenedFunctional varied = new ScreenedFunctional(plan, constants);
        varied.evaluate(variances);
        return varied;
    }

    /** At this state, with the distances distributed as these constants say. */
    PairStatistics statistics(Calibration constants) {
        return evaluated(constants).statistics(variances);
    }

    double value(Quantity quantity) {
        return switch (quantity) {
            case SIZE, END_TO_END -> Math.log(Vectors.dot(linearForm(quantity), variances));
            case EXPONENT -> ApparentExponent.of(alongChain()).orElseThrow();
            case ENERGY -> functional.energy(variances) / layout.monomers();
        };
    }

    private double[] alongChain() {
        return ApparentExponent.alongChain(layout.monomers(), (i, j) -> layout.valueAt(variances, i, j));
    }

    private double[] linearForm(Quantity quantity) {
        double[] form = new double[variances.length];

        if (quantity == Quantity.END_TO_END) {
            form[layout.pairOf(0, topology.farthestMonomer())] = 3;
        } else {
            layout.sizeWeights(form);
        }
        return form;
    }

    /** In the logarithm of each of some constants of the free energy. One linear solve serves them all. */
    double[] derivatives(Quantity quantity, List<Constant> constants) {
        double[] response = minimiser.response(gradient(quantity));
        return constants.stream()
                .map(constant -> variations.computeIfAbsent(constant, this::variation))
                .mapToDouble(variation -> (Vectors.dot(response, variation.weights)
                                + (quantity == Quantity.ENERGY ? variation.energy() : 0))
                        / STEP)
                .toArray();
    }

    private Variation variation(Constant constant) {
        return new Variation(calibration.moved(constant, STEP));
    }

    /** What other constants change at the same state. */
    private final class Variation {
        final Calibration constants;
        final double[] weights = new double[variances.length];

        Variation(Calibration constants) {
            this.constants = constants;
            evaluated(constants).weights(weights);
            Vectors.addScaled(-1, ownWeights, weights);
        }

        double energy() {
            return Vectors.norm(weights) == 0
                    ? 0
                    : (new ScreenedFunctional(plan, constants).energy(variances) - functional.energy(variances))
                            / layout.monomers();
        }
    }

    private double[] gradient(Quantity quantity) {
        int n = layout.monomers();
        double[] gradient = new double[variances.length];
        switch (quantity) {
            case SIZE, END_TO_END -> Vectors.scale(Math.exp(-value(quantity)), linearForm(quantity), gradient);
            case EXPONENT -> {
                double[] bySeparation = ApparentExponent.gradient(alongChain());
                double[] row = new double[n];
                for (int i = 1; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        row[j] = bySeparation[i - j] / (n - i + j);
                    }
                    layout.addRow(i, row, gradient);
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
