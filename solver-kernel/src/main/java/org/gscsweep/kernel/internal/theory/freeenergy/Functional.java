package org.gscsweep.kernel.internal.theory.freeenergy;

import java.util.Map;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;

/**
 * All of a free energy but the Gaussian's entropy, as a function of the variance D of each pair class. Arrays over
 * pairs include the number of pairs in each class. Everything refers to the last {@link #evaluate}. Serves one thread.
 */
public interface Functional {
    /** Empty where the state is too dense to have a free energy. */
    OptionalDouble evaluate(double[] variances);

    /** Whether it is an approximation that {@link #correctAt} has yet to improve. */
    default boolean isProvisional() {
        return false;
    }

    /** Makes it accurate near these variances. It must then be evaluated again. */
    default void correctAt(double[] variances, Runnable cancelCheck) {}

    /** The size of its terms, which sets the rounding error of their sum. */
    double magnitude();

    /** The parts of the free energy, given the Gaussian's entropy. They may cost several evaluations. */
    EnergyTerms terms(double[] variances, double entropy);

    /** The factor by which the covariance should grow before a descent starts from here; empty if it need not. */
    OptionalDouble swellingBeforeDescent();

    /** Adds the weights w of the harmonic energy Σ w D whose Boltzmann distribution is the ideal chain. */
    void addIdealWeights(double[] out);

    /** The first derivative in each variance, less the ideal chain's weights. */
    void weights(double[] out);

    /** Replaces a change of the variances by the change of {@link #weights} that it causes. */
    void weightChange(double[] change);

    /** D² times the second derivative in D, for the bonds of a chain if they are far stiffer than all else; or 0. */
    default double bondRigidity() {
        return 0;
    }

    /** A bound on minus the second derivative, along any change that moves no D by more than itself. */
    double concavity(double[] variances);

    /** The first derivative of the reported energy in each variance. */
    void energyWeights(double[] variances, double[] out);

    /** The derivative of {@link #weights} in U⁰. */
    void attractionWeights(double[] variances, double[] out);

    /** ∂E/∂U⁰ at a fixed state. */
    double energyAttractionDerivative(double[] variances);

    /** ∂A/∂U⁰ at a fixed state, which at a minimum is also the derivative along it. */
    double freeEnergyAttractionDerivative(double[] variances);

    /** Σ over the pairs of each part's derivative in D times a change of D; empty if it has no such parts. */
    default Map<Sensitivity.Part, Double> workOfParts(double[] variances, double[] change) {
        return Map.of();
    }

    /** Keeps the array. */
    PairStatistics statistics(double[] variances);
}
