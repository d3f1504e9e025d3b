package org.gscsweep.kernel.internal.theory.freeenergy;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.Preconditioner;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;

/**
 * A theory's free energy over a {@link TrialState}, with its derivatives in that state's whitened
 * coordinates. Everything it reports refers to the state at the last {@link #evaluate}.
 */
public final class FreeEnergy {
    private static final double ENTROPY_PER_LOG = 1.5;

    private final TrialState state;
    private final Functional functional;
    private final Runnable cancelCheck;
    private final double[] variances;
    private final double[] pairWork;
    private double value;
    private double entropy;

    /** @param cancelCheck runs before each costly operation, and may throw to abandon the work */
    public FreeEnergy(Theory theory, TrialState state, Runnable cancelCheck) {
        this.state = state;
        this.cancelCheck = cancelCheck;
        PairLayout layout = state.layout();
        functional = theory.over(layout);
        variances = new double[layout.pairs()];
        pairWork = new double[layout.pairs()];
    }

    public TrialState state() {
        return state;
    }

    /** Sets the state to the ideal chain, which has the springs and bending alone. */
    public void setIdeal() {
        tabulateIdealWeights();
        if (!state.setHarmonic(pairWork).isPositive()) {
            throw new ArithmeticException("the stiffness is too far above the spring constant for double precision");
        }
    }

    private void tabulateIdealWeights() {
        Arrays.fill(pairWork, 0);
        functional.addIdealWeights(pairWork);
    }

    /** Sets the state to the Gaussian with these values of ⟨r²⟩, if there is one. */
    public Definiteness setMeanSquaredDistances(PairLayout.PairFunction meanSquaredDistance) {
        state.layout().tabulate(meanSquaredDistance, pairWork);
        Vectors.scale(1.0 / 3, pairWork, pairWork);
        return state.setVariances(pairWork);
    }

    /** Returns to an earlier state of this polymer, which may have had coarser blocks, if rounding allows. */
    public Definiteness restore(PairStatistics earlier) {
        return earlier.springsIn(state.layout())
                .map(state::setHarmonic)
                .orElseGet(() -> setMeanSquaredDistances(earlier::meanSquaredDistance));
    }

    /** Sets the state to the ideal chain in a harmonic trap, within which two distant monomers have about this ⟨r²⟩. */
    public void setTrapped(double meanSquaredDistance) {
        setIdeal();
        state.variances(variances);
        PairLayout layout = state.layout();
        double bond = layout.valueAt(variances, 0, 1);
        layout.sizeWeights(pairWork);
        // A chain forgets its past over the length at which the trap matches its springs.
        double plateau = meanSquaredDistance / 3;
        Vectors.scale(layout.monomers() * bond / (2 * plateau * plateau), pairWork, pairWork);
        functional.addIdealWeights(pairWork);
        if (!state.setHarmonic(pairWork).isPositive()) {
            setIdeal();
        }
    }

    /** The free energy; infinite if the state is too dense to have one. */
    public double evaluate() {
        cancelCheck.run();
        state.variances(variances);
        return evaluateAtVariances();
    }

    /** Sets the state from its D and evaluates it; infinite if no Gaussian has them. */
    public double evaluateAt(double[] pairVariances) {
        cancelCheck.run();
        System.arraycopy(pairVariances, 0, variances, 0, variances.length);
        return state.setVariances(variances).isPositive() ? evaluateAtVariances() : Double.POSITIVE_INFINITY;
    }

    /** Scales the last evaluated state and evaluates it, without the cubic cost. */
    public double evaluateScaled(double factor) {
        cancelCheck.run();
        state.scale(factor);
        Vectors.scale(factor, variances, variances);
        return evaluateAtVariances();
    }

    private double evaluateAtVariances() {
        entropy = ENTROPY_PER_LOG * state.logDeterminant();
        value = Double.isNaN(entropy)
                ? Double.NaN
                : functional.evaluate(variances).orElse(Double.POSITIVE_INFINITY) - entropy;
        return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
    }

    /** See {@link Functional#isProvisional}. */
    public boolean isProvisional() {
        return functional.isProvisional();
    }

    public void correctHere() {
        functional.correctAt(variances, cancelCheck);
    }

    /** See {@link PairLayout#stretchLengthNeeded}. */
    public OptionalInt stretchLengthNeeded() {
        return state.layout().stretchLengthNeeded(variances);
    }

    public double value() {
        return value;
    }

    /** The size of the terms, which sets the rounding error of their sum. */
    public double magnitude() {
        return functional.magnitude() + Math.abs(entropy);
    }

    public EnergyTerms terms() {
        return functional.terms(variances, entropy);
    }

    /** See {@link Functional#swellingBeforeDescent}. */
    public OptionalDouble swellingBeforeDescent() {
        return functional.swellingBeforeDescent();
    }

    public void gradient(double[] out) {
        functional.weights(pairWork);
        functional.addIdealWeights(pairWork);
        state.weightedGradient(pairWork, out, Precision.DOUBLE);
        state.addIdentity(-ENTROPY_PER_LOG, out);
    }

    /** The same at twice the cost. A stiff chain's ideal weights nearly cancel, and would round the others into steps. */
    public void smoothGradient(double[] out) {
        double[] ideal = new double[out.length];
        tabulateIdealWeights();
        state.weightedGradient(pairWork, ideal, Precision.DOUBLE);
        state.addIdentity(-ENTROPY_PER_LOG, ideal);
        functional.weights(pairWork);
        state.weightedGradient(pairWork, out, Precision.DOUBLE);
        Vectors.addScaled(1, ideal, out);
    }

    /** The second derivative in the covariance, times a step. */
    public void hessianTimes(double[] step, double[] out, Precision precision) {
        cancelCheck.run();
        state.varianceChange(step, pairWork, precision);
        functional.weightChange(pairWork);
        state.weightedGradient(pairWork, out, precision);
        Vectors.addScaled(ENTROPY_PER_LOG, step, out);
    }

    public Preconditioner preconditioner() {
        return state.preconditioner(functional.bondRigidity() / ENTROPY_PER_LOG);
    }

    /**
     * True only if the Hessian is positive definite for every step, symmetric or not. A unit step changes no D by more
     * than D, so pairs of negative curvature can outweigh the entropy only if their sum does.
     */
    public boolean isEvidentlyConvex() {
        return functional.concavity(variances) < ENTROPY_PER_LOG;
    }

    /** The gradient of the reported energy. */
    public void energyGradient(double[] out) {
        functional.energyWeights(variances, pairWork);

        state.weightedGradient(pairWork, out, Precision.DOUBLE);
    }

    /** The gradient of ln R_g². */
    public void sizeGradient(double[] out) {
        state.layout().sizeWeights(pairWork);
        Vectors.scale(1 / Vectors.dot(pairWork, variances), pairWork, pairWork);
        state.weightedGradient(pairWork, out, Precision.DOUBLE);
    }

    /** ∂E/∂U⁰ at a fixed state. */
    public double energyAttractionDerivative() {
        return functional.energyAttractionDerivative(variances);
    }

    /** ∂A/∂U⁰ at a fixed state. */
    public double freeEnergyAttractionDerivative() {
        return functional.freeEnergyAttractionDerivative(variances);
    }

    /** The derivative of {@link #gradient} in U⁰ at a fixed state. */
    public void attractionGradient(double[] out) {
        functional.attractionWeights(variances, pairWork);
        state.weightedGradient(pairWork, out, Precision.DOUBLE);
    }

    /** See {@link Functional#workOfParts}. */
    public Map<Sensitivity.Part, Double> workOfParts(double[] step) {
        state.varianceChange(step, pairWork, Precision.ROUGH);
        return functional.workOfParts(variances, pairWork);
    }

    public PairStatistics statistics() {
        PairStatistics statistics = functional.statistics(variances.clone());
        return state.springs().map(statistics::withSprings).orElse(statistics);
    }
}
