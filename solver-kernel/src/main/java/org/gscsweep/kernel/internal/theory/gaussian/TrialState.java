package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import java.util.Optional;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.model.Topology;

/**
 * A Gaussian distribution of conformations, given by its covariance C = L Lᵀ within one symmetry class.
 *
 * <p>A step is a symmetric S with dC = L S Lᵀ, flattened so that the {@link #dot} of two steps is tr(S S′) over
 * the whole polymer. In these whitened coordinates the entropy's Hessian is the identity times 3/2 at every state.
 */
public interface TrialState {

    static WhitenedState of(Representation representation, Topology topology, DenseAlgebra algebra) {
        return switch (representation) {
            case RING -> ring(topology);
            case STAR -> star(topology, algebra);
            case REFLECTION -> reflection(topology, algebra);
            case DENSE -> dense(topology, algebra);
        };
    }

    static WhitenedState ring(Topology ring) {
        return new RingState(ring.size());
    }

    static WhitenedState star(Topology star, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.star(star), algebra);
    }

    static WhitenedState reflection(Topology chain, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.reflection(chain.size()), algebra);
    }

    static WhitenedState dense(Topology topology, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.asymmetric(topology), algebra);
    }

    /** For a chain or a star, with the pairs between distant stretches summed in blocks. */
    static TrialState inBlocks(Representation representation, Topology topology, Resolution resolution) {
        ArmLayout arms = switch (representation) {
            case STAR -> ArmLayout.star(topology);
            case REFLECTION -> ArmLayout.reflection(topology.size());
            case DENSE -> ArmLayout.asymmetric(topology);
            case RING -> throw new IllegalArgumentException("a ring has few pair classes as it is");
        };
        return new SpringState(new BlockLayout(arms, resolution));
    }

    PairLayout layout();

    /** The length of a step. */
    int dimension();

    /** Becomes the Boltzmann distribution of the harmonic energy Σ w_p D_p, if that binds. Overwrites the weights. */
    Definiteness setHarmonic(double[] pairWeights);

    /** The weights for which {@link #setHarmonic} gives this state, if it keeps them. One that does cannot be given its variances. */
    default Optional<double[]> springs() {
        return Optional.empty();
    }

    /** Becomes the Gaussian whose pairs have these variances D, if there is one. */
    Definiteness setVariances(double[] variances);

    /** Multiplies the covariance. */
    void scale(double factor);

    /** How much of a step, up to 1, can be taken with no great risk of leaving the Gaussians. */
    default double safeShare(double[] step) {
        return 1;
    }

    /** Takes a step. If no Gaussian is there, {@link #logDeterminant} is not a number. */
    void move(double[] step);

    /** Takes back the last {@link #move}. */
    void undo();

    /** The sum of the logarithms of the centred covariance's non-zero eigenvalues. */
    double logDeterminant();

    /** D = ⟨r²⟩/3 for each pair class. */
    void variances(double[] out);

    /** The first-order change of {@link #variances} along a step. */
    void varianceChange(double[] step, double[] out, Precision precision);

    /** The gradient of Σ w_p D_p: the transpose of {@link #varianceChange}. Overwrites the weights. */
    void weightedGradient(double[] pairWeights, double[] out, Precision precision);

    /**
     * For the present state, if the bonds of its chain resist stretching by this many times the entropy's curvature.
     * It serves any Hessian, and only the speed of a solve depends on the match.
     */
    default Preconditioner preconditioner(double relativeRigidity) {
        return Preconditioner.NONE;
    }

    /** Adds a multiple of the step S = I, which is also the gradient of {@link #logDeterminant}. */
    void addIdentity(double factor, double[] step);

    /** The largest magnitude among the entries of the matrix that a step stands for. */
    double largestEntry(double[] step);

    default double dot(double[] first, double[] second) {
        return Vectors.dot(first, second);
    }

    default double norm(double[] step) {
        return Math.sqrt(Math.max(0, dot(step, step)));
    }

    /** With a part of order 1 along any given mode. */
    default void randomStep(RandomStream random, double[] out) {
        Arrays.setAll(out, k -> random.nextDouble(-1, 1));
    }
}
