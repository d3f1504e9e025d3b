package org.gscsweep.kernel.internal.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.algebra.Vectors;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.gaussian.TrialState;
import org.gscsweep.kernel.internal.screened.Calibration;
import org.gscsweep.kernel.internal.screened.Constant;
import org.gscsweep.kernel.internal.screened.SolvedPolymer;
import org.gscsweep.kernel.internal.screened.SolvedPolymer.Quantity;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;

/** Finds the constants of the free energy, and then at its minima those of the pair distribution. */
public final class Fit implements AutoCloseable {
    /** Told of each step. */
    public interface Observer {
        void step(String stage, double loss, Calibration constants);
    }

    // The deviations that count alike: relative, except for the energy of a monomer.
    private static final double SIZE_SCALE = 0.012;
    private static final double END_TO_END_SCALE = 0.03;
    private static final double ENERGY_SCALE = 0.025;
    private static final double PAIR_ENERGY_SCALE = 0.025;
    private static final double SHAPE_SCALE = 0.012;
    private static final double EXPONENT_SCALE = 0.0015;
    private static final double PRIOR_SCALE = 0.25;
    private static final double EXPONENT = 0.5876;
    private static final int LONG_RING = 30_000;
    // The derivatives of an energy cost twice what all the others do.
    private static final int LONGEST_WITH_ENERGY = 120;
    // Longer ones are few, noisy, and most of the cost.
    private static final int LONGEST_PROTEIN_WITH_SHAPE = 260;
    private static final double DAMPING = 1;
    private static final double NEGLIGIBLE_GAIN = 0.25;
    private static final double LONGEST_STEP = 0.8;
    private static final int MOST_STEPS = 100;

    private final List<Measured> data;
    private final DenseAlgebra algebra =
            Backend.fastest() == Backend.OPENBLAS ? new OpenBlasAlgebra() : new EjmlAlgebra();
    private final Map<Macromolecule, TrialState> states = new HashMap<>();
    private final List<List<Polymer>> longRings = DoubleStream.of(0, 0.5, 1)
            .mapToObj(u0 -> (u0 == .5
                            ? IntStream.of(LONG_RING, 4 * LONG_RING)
                            : IntStream.of(LONG_RING, 3 * LONG_RING, 9 * LONG_RING))
                    .mapToObj(n -> Polymer.on(Topology.ring(n)).attraction(u0).build())
                    .toList())
            .toList();

    public Fit(List<Measured> data) {
        this.data = data;
    }

    public Calibration from(Calibration start, Observer observer) {
        Calibration fitted = descend(
                start,
                Constant.OF_FREE_ENERGY,
                this::freeEnergyModel,
                (loss, k) -> observer.step("free energy", loss, k));
        return descend(
                fitted,
                Constant.OF_DISTRIBUTION,
                distributionModel(fitted),
                (loss, k) -> observer.step("distribution", loss, k));
    }

    /** By how much one more step could lower the loss, in which a deviation of one scale counts about 1. */
    public double gainLeft(Calibration constants) {
        return freeEnergyModel(constants).gain(DAMPING)
                + distributionModel(constants).apply(constants).gain(DAMPING);
    }

    private static Calibration descend(
            Calibration start,
            List<Constant> free,
            Function<Calibration, LeastSquares> modelAt,
            BiConsumer<Double, Calibration> observer) {
        Calibration best = start;
        LeastSquares model = modelAt.apply(best);
        double damping = DAMPING;
        for (int steps = 0; steps < MOST_STEPS && model.gain(damping) > NEGLIGIBLE_GAIN; steps++) {
            double[] step = model.step(damping);
            if (Arrays.stream(step).anyMatch(change -> Math.abs(change) > LONGEST_STEP)) {
                damping *= 2;
                steps--;
                continue;
            }
            Calibration trial = best;
            for (int k = 0; k < step.length; k++) {
                trial = trial.with(free.get(k), best.of(free.get(k)) * Math.exp(step[k]));
            }
            LeastSquares there = modelAt.apply(trial);
            if (there.loss() < model.loss()) {
                best = trial;
                model = there;
                damping = Math.max(DAMPING, damping / 8);
                observer.accept(model.loss(), best);
            } else {
                damping *= 8;
            }
        }
        return best;
    }

    public SolvedPolymer solve(Macromolecule polymer, Calibration constants) {
        boolean fresh = !states.containsKey(polymer);
        TrialState state = states.computeIfAbsent(
                polymer,
                key -> TrialState.of(
                        key instanceof Polymer beads ? Representation.cheapestFor(beads) : Representation.DENSE,
                        key.topology(),
                        algebra));
        return new SolvedPolymer(polymer, state, constants, fresh);
    }

    /** Proteins are too alike to fix every constant, so each is drawn weakly to its value for beads. */
    private LeastSquares withPrior(List<Constant> free, Calibration constants) {
        LeastSquares model = new LeastSquares(free.size());
        for (int k = 0; k < free.size() && data.get(0).polymer() instanceof Protein; k++) {
            double[] derivatives = new double[free.size()];
            derivatives[k] = 1;
            model.add(
                    Math.log(constants.of(free.get(k)) / Calibration.BEADS.of(free.get(k))), derivatives, PRIOR_SCALE);
        }
        return model;
    }

    private LeastSquares freeEnergyModel(Calibration constants) {
        LeastSquares model = withPrior(Constant.OF_FREE_ENERGY, constants);
        for (Measured row : data) {
            SolvedPolymer solved = solve(row.polymer(), constants);
            int n = row.polymer().size();
            double noise = row.sizeError() / row.size();
            model.add(
                    solved.value(Quantity.SIZE) - Math.log(row.size()),
                    solved.derivatives(Quantity.SIZE),
                    Math.hypot(SIZE_SCALE, noise));
            model.add(
                    solved.value(Quantity.END_TO_END) - Math.log(row.endToEnd()),
                    solved.derivatives(Quantity.END_TO_END),
                    Math.hypot(END_TO_END_SCALE, 2 * noise));
            if (n <= LONGEST_WITH_ENERGY || row.polymer().topology().shape() == Topology.Shape.RING) {
                model.add(
                        solved.value(Quantity.ENERGY) - row.energy() / n,
                        solved.derivatives(Quantity.ENERGY),
                        Math.hypot(
                                ENERGY_SCALE, Math.hypot(PAIR_ENERGY_SCALE * row.pairEnergy(), row.energyError()) / n));
            }
        }
        // No simulation reaches these sizes, so the known exponent stands in for one.
        for (List<Polymer> rings : data.get(0).polymer() instanceof Polymer ? longRings : List.<List<Polymer>>of()) {
            List<SolvedPolymer> solved =
                    rings.stream().map(ring -> solve(ring, constants)).toList();
            for (int k = 1; k < rings.size(); k++) {
                double span = 2
                        * Math.log(
                                (double) rings.get(k).size() / rings.get(k - 1).size());
                double[] derivatives = solved.get(k).derivatives(Quantity.SIZE);
                Vectors.addScaled(-1, solved.get(k - 1).derivatives(Quantity.SIZE), derivatives);
                model.add(
                        solved.get(k).value(Quantity.SIZE) - solved.get(k - 1).value(Quantity.SIZE) - span * EXPONENT,
                        derivatives,
                        span * EXPONENT_SCALE);
            }
        }
        return model;
    }

    private Function<Calibration, LeastSquares> distributionModel(Calibration fitted) {
        List<Measured> shaped = data.stream()
                .filter(row -> row.polymer() instanceof Polymer || row.polymer().size() <= LONGEST_PROTEIN_WITH_SHAPE)
                .toList();
        List<SolvedPolymer> minima =
                shaped.stream().map(row -> solve(row.polymer(), fitted)).toList();
        double step = 1e-5;
        return constants -> {
            LeastSquares model = withPrior(Constant.OF_DISTRIBUTION, constants);
            for (int k = 0; k < shaped.size(); k++) {
                Measured row = shaped.get(k);
                SolvedPolymer solved = minima.get(k);
                double[] deviations = shapeDeviations(row, solved.statistics(constants));
                List<double[]> varied = Constant.OF_DISTRIBUTION.stream()
                        .map(constant -> shapeDeviations(
                                row,
                                solved.statistics(constants.with(constant, constants.of(constant) * Math.exp(step)))))
                        .toList();
                IntStream.range(0, deviations.length)
                        .forEach(q -> model.add(
                                deviations[q],
                                varied.stream()
                                        .mapToDouble(other -> (other[q] - deviations[q]) / step)
                                        .toArray(),
                                SHAPE_SCALE));
            }
            return model;
        };
    }

    /** Of R_h and the form factor, with lengths in units of each side's own size. */
    public static double[] shapeDeviations(Measured row, PairStatistics state) {
        double scale = Math.sqrt(state.squaredRadiusOfGyration() / row.size());
        return DoubleStream.concat(
                        DoubleStream.of(state.hydrodynamicRadius() / scale / row.hydrodynamicRadius() - 1),
                        row.formFactor().entrySet().stream()
                                .mapToDouble(point -> (state.formFactor(point.getKey() / scale) - point.getValue())
                                        / Math.max(point.getValue(), 0.15)))
                .toArray();
    }

    @Override
    public void close() {
        algebra.close();
    }
}
