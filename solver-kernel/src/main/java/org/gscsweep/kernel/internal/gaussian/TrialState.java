package org.gscsweep.kernel.internal.gaussian;

import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.algebra.Definiteness;
import org.gscsweep.kernel.internal.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.algebra.Precision;
import org.gscsweep.kernel.model.Topology;

/**
 * A Gaussian distribution of conformations, given by its covariance C = L Lᵀ within one symmetry class.
 *
 * <p>A step is a symmetric S with dC = L S Lᵀ, flattened so that the plain dot product of two steps is tr(S S′) over
 * the whole polymer. In these whitened coordinates the entropy's Hessian is the identity times 3/2 at every state.
 */
public interface TrialState {
    /** How small changes of a state would decay if the entropy were all that is curved: dS/dt = −(m S + S m). */
    interface Relaxation {
        /** Carries a change of the variances through one implicit Euler step, in place. */
        void damp(double duration, double[] varianceChange);
    }

    static TrialState of(Representation representation, Topology topology, DenseAlgebra algebra) {
        return switch (representation) {
            case RING -> ring(topology);
            case STAR -> star(topology, algebra);
            case REFLECTION -> reflection(topology, algebra);
            case DENSE -> dense(topology, algebra);
        };
    }

    static TrialState ring(Topology ring) {
        return new RingState(ring.size());
    }

    static TrialState star(Topology star, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.star(star), algebra);
    }

    static TrialState reflection(Topology chain, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.reflection(chain.size()), algebra);
    }

    static TrialState dense(Topology topology, DenseAlgebra algebra) {
        return new ArmState(ArmLayout.asymmetric(topology), algebra);
    }

    PairLayout layout();

    /** The length of a step. */
    int dimension();

    /** Becomes the Boltzmann distribution of the harmonic energy Σ w_p D_p, if that binds. Overwrites the weights. */
    Definiteness setHarmonic(double[] pairWeights);

    /** Becomes the Gaussian whose pairs have these variances D, if there is one. */
    Definiteness setVariances(double[] variances);

    /** Multiplies the covariance. */
    void scale(double factor);

    /** Takes a step, in such a way that the covariance stays positive definite. */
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
     * Replaces a step S by m S + S m, where m = L⁻¹ M L⁻ᵀ is a mobility in whitened coordinates.
     *
     * @param mobility a state of the same layout whose covariance is M
     */
    void applyMobility(TrialState mobility, double[] step);

    /** The ideal relaxation about the present state. It stays as it is when this state or the mobility changes. */
    Relaxation relaxation(TrialState mobility);

    /**
     * For the present state, if the bonds of its chain resist stretching by this many times the entropy's curvature.
     * It serves any Hessian, and only the speed of a solve depends on the match.
     */
    default Preconditioner preconditioner(double relativeRigidity) {
        return Preconditioner.NONE;
    }

    /** Another state of the same layout. */
    TrialState sibling();

    /** Adds a multiple of the step S = I, which is also the gradient of {@link #logDeterminant}. */
    void addIdentity(double factor, double[] step);

    /** The largest magnitude among the entries of the matrix that a step stands for. */
    double largestEntry(double[] step);
}
