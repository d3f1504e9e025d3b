package org.gscsweep.lab.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.internal.theory.calibration.FitSettings;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;
import org.gscsweep.lab.fit.SolvedPolymer.Quantity;

/** Finds the constants of the free energy, and then at its minima those of the pair distribution. */
public final class Fit {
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
    private static final double APPARENT_EXPONENT_SCALE = 0.0045;

    private static final double PRIOR_SCALE = 0.5;
    // In kT. Beyond it there are several minima, and the loss would jump between them.
    private static final double GLASSY_BINDING = 25;
    private static final double STEP = 1e-5;

    private final List<Measured> data;
    private final FitSettings settings;
    private final List<Constant> ofDistribution;
    private final Descent freeEnergy;

    /** Of the constants that a calibration declares as fitted. */
    public Fit(List<Measured> data, Calibration declared) {
        this(
                data,
                declared.settings(),
                declared.fitted(Constant.Stage.FREE_ENERGY),
                declared.fitted(Constant.Stage.DISTRIBUTION));
    }

    Fit(List<Measured> data, FitSettings settings, List<Constant> ofFreeEnergy, List<Constant> ofDistribution) {
        this.data = data.stream().filter(row -> isFitted(row, settings)).toList();
        this.settings = settings;
        this.ofDistribution = ofDistribution;
        freeEnergy = new Descent(ofFreeEnergy, this::addFreeEnergy);
    }

    private static boolean isFitted(Measured row, FitSettings settings) {
        ForceField forceField = ForceField.of(row.polymer());
        return ChargePatches.strongestBinding(forceField) < GLASSY_BINDING
                && (forceField.representation() != Representation.DENSE
                        || row.polymer().size() <= settings.largestWithoutSymmetry());
    }

    public Calibration from(Calibration start, Observer observer) {
        Calibration fitted = freeEnergy.from(start, (loss, k) -> observer.step("free energy", loss, k));
        return distribution(fitted).from(fitted, (loss, k) -> observer.step("distribution", loss, k));
    }

    /** By how much one more step lowers the loss, in which a deviation of one scale counts about 1. */
    public double gainLeft(Calibration constants) {
        return freeEnergy.gainLeft(constants) + distribution(constants).gainLeft(constants);
    }

    static DenseAlgebra openAlgebra() {
        return Backend.fastest() == Backend.OPENBLAS ? new OpenBlasAlgebra() : new EjmlAlgebra();
    }

    private void addPrior(List<Constant> free, Calibration constants, LeastSquares model) {
        if (settings.prior().isEmpty()) {
            return;
        }
        Calibration prior = Calibration.named(settings.prior().get());
        for (Constant constant : free) {
            if (prior.fitted(constant.stage()).contains(constant)) {
                model.add(
                        Math.log(constants.of(constant) / prior.of(constant)),
                        () -> free.stream()
                                .mapToDouble(other -> other == constant ? 1 : 0)
                                .toArray(),
                        PRIOR_SCALE,
                        settings.knee());
            }
        }
    }

    private void addFreeEnergy(Calibration constants, LeastSquares model) {
        addPrior(freeEnergy.free(), constants, model);
        model.addAll(data, (row, part) -> {
            try (DenseAlgebra algebra = openAlgebra()) {
                addAverages(row, new SolvedPolymer(row.polymer(), constants, algebra), part);
            }
        });
        model.addAll(settings.knownExponents() ? KnownExponent.ALL : List.of(), (law, part) -> {
            try (DenseAlgebra algebra = openAlgebra()) {
                law.addTo(part, constants, freeEnergy.free(), algebra);
            }
        });
    }

    private void addAverages(Measured row, SolvedPolymer solved, LeastSquares model) {
        int n = row.polymer().size();
        double noise = row.sizeError() / row.size();
        model.add(
                solved.value(Quantity.SIZE) - Math.log(row.size()),
                () -> solved.derivatives(Quantity.SIZE, freeEnergy.free()),
                Math.hypot(SIZE_SCALE, noise),
                settings.knee());
        model.add(
                solved.value(Quantity.END_TO_END) - Math.log(row.endToEnd()),
                () -> solved.derivatives(Quantity.END_TO_END, freeEnergy.free()),
                Math.hypot(END_TO_END_SCALE, 2 * noise),
                1);
        if (n >= settings.shortestWithExponent() && row.apparentExponent().isPresent()) {
            model.add(
                    solved.value(Quantity.EXPONENT) - row.apparentExponent().getAsDouble(),
                    () -> solved.derivatives(Quantity.EXPONENT, freeEnergy.free()),
                    Math.hypot(APPARENT_EXPONENT_SCALE, noise / 2),
                    settings.knee());
        }
        if (n <= settings.longestWithEnergy() || row.polymer().topology().shape() == Topology.Shape.RING) {
            model.add(
                    solved.value(Quantity.ENERGY) - row.energy() / n,
                    () -> solved.derivatives(Quantity.ENERGY, freeEnergy.free()),
                    Math.hypot(ENERGY_SCALE, Math.hypot(PAIR_ENERGY_SCALE * row.pairEnergy(), row.energyError()) / n),
                    1);
        }
    }

    private Descent distribution(Calibration fitted) {
        List<Map.Entry<Measured, SolvedPolymer>> minima = data.stream()
                .parallel()
                .filter(row -> row.polymer().size() <= settings.longestWithShape())
                .map(row -> {
                    try (DenseAlgebra algebra = openAlgebra()) {
                        return Map.entry(row, new SolvedPolymer(row.polymer(), fitted, algebra));
                    }
                })
                .toList();
        return new Descent(ofDistribution, (constants, model) -> {
            addPrior(ofDistribution, constants, model);
            model.addAll(minima, (minimum, part) -> addShape(minimum.getKey(), minimum.getValue(), constants, part));
        });
    }

    private void addShape(Measured row, SolvedPolymer solved, Calibration constants, LeastSquares model) {
        double[] deviations = shapeDeviations(row, solved.statistics(constants));
        Map<Constant, double[]> known = new EnumMap<>(Constant.class);
        Function<Constant, double[]> varied =
                constant -> shapeDeviations(row, solved.statistics(constants.moved(constant, STEP)));
        IntStream.range(0, deviations.length)
                .forEach(q -> model.add(
                        deviations[q],
                        () -> ofDistribution.stream()
                                .mapToDouble(
                                        constant -> (known.computeIfAbsent(constant, varied)[q] - deviations[q]) / STEP)
                                .toArray(),
                        SHAPE_SCALE,
                        1));
    }

    /** Of R_h and the form factor, with lengths in units of each side's own size. */
    private static double[] shapeDeviations(Measured row, PairStatistics state) {
        double scale = Math.sqrt(state.squaredRadiusOfGyration() / row.size());
        return DoubleStream.concat(
                        DoubleStream.of(state.hydrodynamicRadius() / scale / row.hydrodynamicRadius() - 1),
                        row.formFactor().entrySet().stream()
                                .mapToDouble(point -> (state.formFactor(point.getKey() / scale) - point.getValue())
                                        / Math.max(point.getValue(), 0.15)))
                .toArray();
    }
}
