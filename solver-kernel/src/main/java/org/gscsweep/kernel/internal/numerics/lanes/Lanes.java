package org.gscsweep.kernel.internal.numerics.lanes;

/**
 * The loops that the sampler spends its time in. Both implementations do the same operations in the same order, so a
 * run repeats bit for bit on either. Targets are {@link LaneGroup#selection}s of {@code fixed}. Serves one thread.
 */
public interface Lanes {
    /**
     * Moves some lanes of a group by x′ = x + T(x − p) + s, and copies the others.
     *
     * @param motion T row by row, then p, then s
     */
    void move(float[] motion, float[] from, int at, int lanes, float[] to, int toAt);

    /**
     * For each chosen sphere of one group, finds which of the chosen spheres of another are within a gap of {@code reach}.
     *
     * @param masks receives the lanes of {@code other} for each lane of {@code own}
     * @param diameter σ, or 0 if the sum is not wanted
     * @return Σ (σ/(gap + σ))⁶ over the pairs that are not
     */
    float near(
            float[] own,
            int at,
            int lanes,
            float[] other,
            int otherAt,
            int otherLanes,
            float reach,
            float diameter,
            float[] masks);

    /**
     * Σ ε((σ/r)¹² − (σ/r)⁶) between some lanes of the first group of {@code moved} and the targets, with σ the sum of the radii.
     *
     * @param strengths ε between two monomers, of which that group starts at {@code first}
     * @param hard whether an overlap makes the sum infinite
     */
    float lennardJones(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            boolean hard);

    /** The same for one sphere, with its row of ε. */
    float lennardJones(
            float x,
            float y,
            float z,
            float radius,
            float[] fixed,
            int[] targets,
            int count,
            float[] strengths,
            boolean hard);

    /** As the first {@code lennardJones}, with a soft core and a cut-off. */
    float ashbaughHatch(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            SoftCore form,
            boolean hard);

    /** Σ q q′ times the function, with the other arguments as for the first {@code lennardJones}. */
    float coulomb(
            float[] moved, int lanes, int first, float[] fixed, int[] targets, int count, float[] charges, Yukawa form);
}
