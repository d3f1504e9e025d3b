package org.gscsweep.kernel.internal.theory.gaussian;

/** A state whose steps are the whitened matrices themselves, which the kinetics need. */
public interface WhitenedState extends TrialState {
    /** How small changes of a state would decay if the entropy were all that is curved: dS/dt = −(m S + S m). */
    interface Relaxation {
        /** Carries a change of the variances through one implicit Euler step, in place. */
        void damp(double duration, double[] varianceChange);
    }

    /**
     * Replaces a step S by m S + S m, where m = L⁻¹ M L⁻ᵀ is a mobility in whitened coordinates.
     *
     * @param mobility a state of the same layout whose covariance is M
     */
    void applyMobility(TrialState mobility, double[] step);

    /** The ideal relaxation about the present state. It stays as it is when this state or the mobility changes. */
    Relaxation relaxation(TrialState mobility);

    /** Another state of the same layout. */
    TrialState sibling();
}
