package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.theory.freeenergy.Functional;
import org.gscsweep.kernel.internal.theory.freeenergy.Sensitivity;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;

/**
 * The screened free energy. Its energy is the derivative in a factor on the whole Hamiltonian, and each part that in a
 * factor on the part. These are differences at a fixed state, since they pass through a transfer matrix.
 */
public final class ScreenedFunctional implements Functional {
    private static final double STEP = 1e-3;
    private static final double FORWARD_STEP = 1e-6;

    /** A central difference of the free energy and of its weights, with the mean of its two values. */
    private static final class Difference {
        double slope;
        double mean;
        double[] weights = new double[0];
    }

    private final PolymerPlan plan;
    private final Calibration calibration;
    private final Couplings couplings;
    private final ScreenedSum sum;
    private final Map<Couplings, Difference> differences = new HashMap<>();
    private final Map<Couplings, Double> forwardSlopes = new HashMap<>();
    private Optional<BlockCorrection> correction = Optional.empty();
    private double value;

    public ScreenedFunctional(PolymerPlan plan, Calibration calibration) {
        this.plan = plan;
        this.calibration = calibration;
        couplings = Couplings.of(plan.forceField);
        sum = new ScreenedSum(plan, couplings, calibration);
    }

    @Override
    public OptionalDouble evaluate(double[] variances) {
        differences.clear();
        forwardSlopes.clear();
        OptionalDouble found = sum.evaluate(variances, correction);
        value = found.orElse(Double.POSITIVE_INFINITY);
        return found;
    }

    @Override
    public boolean isProvisional() {
        return plan.layout.hasBlocks() && !plan.forceField.isUniform() && correction.isEmpty();
    }

    @Override
    public void correctAt(double[] variances, Runnable cancelCheck) {
        correction = Optional.of(new BlockCorrection(plan, calibration, variances, cancelCheck));
    }

    @Override
    public double magnitude() {
        return sum.magnitude();
    }

    @Override
    public EnergyTerms terms(double[] variances, double entropy) {
        double energy = slopeAlong(h -> couplings.times(1 + h), variances);
        double coulomb = plan.forceField.isCharged() ? slopeAlong(h -> couplings.timesCharges(1 + h), variances) : 0;
        // A soft core counts with the tail, so that part is whatever the charges and the bonds leave of the energy.
        double lennardJones = plan.forceField.pairForm().hasSoftCore()
                ? energy - coulomb - firmBondEnergy()
                : couplings.attraction() == 0 ? 0 : couplings.attraction() * freeEnergyAttractionDerivative(variances);
        // The entropy is whatever the energy and the crowding leave of the free energy.
        return new EnergyTerms(
                energy - lennardJones - coulomb,
                lennardJones,
                coulomb,
                sum.crowded(),
                entropy + energy + sum.crowded() - value);
    }

    /** A firm chain's slopes in the attraction are seldom wanted, so it would have no other use for both sides. */
    private double slopeAlong(DoubleFunction<Couplings> path, double[] variances) {
        if (plan.forceField.bondForm() != BondForm.FIRM) {
            return along(path, variances).slope;
        }
        return forwardSlopes.computeIfAbsent(
                path.apply(FORWARD_STEP),
                ahead -> (valueOf(new ScreenedSum(plan, ahead, calibration), variances) - value) / FORWARD_STEP);
    }

    private double valueOf(ScreenedSum varied, double[] variances) {
        return varied.evaluate(variances, correction)
                .orElseThrow(() -> new ArithmeticException("the state is too dense for its energy to be found"));
    }

    private double firmBondEnergy() {
        ForceField forceField = plan.forceField;
        return IntStream.range(0, forceField.topology().bondCount())
                .mapToDouble(bond -> FirmJoint.bondEnergy(forceField.restLength(bond), forceField.springConstant(bond)))
                .sum();
    }

    /** Without its parts, which cost more. */
    public double energy(double[] variances) {
        return inCooling(variances).slope;
    }

    private Difference inCooling(double[] variances) {
        return along(h -> couplings.times(1 + h), variances);
    }

    private Difference inAttraction(double[] variances) {
        return along(couplings::plusAttraction, variances);
    }

    private Difference along(DoubleFunction<Couplings> path, double[] variances) {
        return differences.computeIfAbsent(path.apply(STEP), ahead -> {
            Difference difference = new Difference();
            difference.weights = new double[variances.length];
            double[] weights = new double[variances.length];
            for (int sign = -1; sign <= 1; sign += 2) {
                ScreenedSum varied = new ScreenedSum(plan, path.apply(sign * STEP), calibration);
                double found = valueOf(varied, variances);
                difference.slope += sign * found / (2 * STEP);
                difference.mean += found / 2;
                varied.weights(weights);
                varied.chain.addIdealWeights(weights);
                Vectors.addScaled(sign / (2 * STEP), weights, difference.weights);
            }
            return difference;
        });
    }

    @Override
    public OptionalDouble swellingBeforeDescent() {
        return sum.crowding.swellingBeforeDescent();
    }

    @Override
    public void addIdealWeights(double[] out) {
        sum.chain.addIdealWeights(out);
    }

    @Override
    public void weights(double[] out) {
        sum.weights(out);
    }

    @Override
    public void weightChange(double[] change) {
        sum.crowding.weightChange(sum.curvature, change);
    }

    @Override
    public double bondRigidity() {
        return plan.forceField.bondForm() == BondForm.FIRM ? FirmJoint.RIGIDITY : 0;
    }

    @Override
    public double concavity(double[] variances) {
        return sum.crowding.concavity(sum.curvature, variances);
    }

    @Override
    public void energyWeights(double[] variances, double[] out) {
        System.arraycopy(inCooling(variances).weights, 0, out, 0, out.length);
    }

    @Override
    public void attractionWeights(double[] variances, double[] out) {
        System.arraycopy(inAttraction(variances).weights, 0, out, 0, out.length);
    }

    /** The mixed second difference, from the one along the diagonal less those along the two axes. */
    @Override
    public double energyAttractionDerivative(double[] variances) {
        double diagonal = along(h -> couplings.plusAttraction(h).times(1 + h), variances).mean;
        return (diagonal - inCooling(variances).mean - inAttraction(variances).mean + value) / (STEP * STEP);
    }

    @Override
    public double freeEnergyAttractionDerivative(double[] variances) {
        return inAttraction(variances).slope;
    }

    @Override
    public Map<Sensitivity.Part, Double> workOfParts(double[] variances, double[] change) {
        return sum.workOfParts(variances, change);
    }

    @Override
    public PairStatistics statistics(double[] variances) {
        return new PairStatistics(
                plan.layout,
                variances,
                Arrays.copyOf(sum.crowding.packing, plan.layout.sites()),
                new PairShapes(plan, sum, calibration, variances));
    }
}
