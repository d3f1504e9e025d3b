package org.gscsweep.kernel.internal.screened;

import java.util.EnumSet;
import java.util.List;

/** The fitted constants, with their values for beads and for proteins. docs/screened.md gives the formulas and how they were fitted. */
public enum Constant {
    /** How much of a core's volume its own neighbours along the chain already exclude. */
    CORE_SHIELDING(2.7714, 2.6274),
    /** The same for the attraction. */
    TAIL_SHIELDING(2.1009, 0.63257),
    /** The attraction's second order, over that of the Mayer function; neighbours stick along with a contact. */
    CLINGING(4.6869, 1.1706),
    /** How much more a core counts between monomers close along the chain. */
    NEAR_CORE(3.7745, 84.38),
    /** The same for the attraction. */
    NEAR_TAIL(1.7532, 2.0784),
    /** How much less it counts where the path between them is too straight to close. */
    STRAIGHTNESS(0.33646, 47.604),
    /** The cost of stretching a path towards its contour length. */
    TAUTNESS(0.5581, 6.8061),
    /** The length of path below which contacts are hardly screened. */
    ONSET(86.956, 74.025),
    /** How early screening bends away from first order. */
    CROSSOVER(0.47939, 0.71621),
    /** How soon its second order fades in a poor solvent. */
    FADING(4.4218, 1.2854),
    /** How much less a contact is screened where the chain ends. */
    ENDS(2.6264, 3.3781),
    /** How much more it is where branches leave the path. */
    SIDES(0.46043, 0.46043),

    /** Turns overlaps of Gaussians into a packing fraction. */
    PACKING(1.301, 0.74604),
    /** How fast distant monomers drop out of that in a swollen coil. */
    DILUTION(0.0081311, 0.0087688),
    /** The weight of the hard spheres' virial terms beyond the second. */
    MANY_BODY(0.17512, 0.11214),
    /** The share of the attraction's second order that a dense liquid loses. */
    UNCLINGING(0.50118, 0.32149),
    /** The packing fraction at which it has lost half of that. */
    LIQUID(0.16096, 0.18013),
    /** The weight of the Coulomb average. */
    COULOMB(0.83821, 0.60463),
    /** How much more it counts between monomers close along the chain. */
    NEAR_COULOMB(0.37695, 6.0622),
    /** By how much a Gaussian overrates it for a stretched path; √(6/π) − 1 = 0.38 for a rod. */
    ROD(0.22076, 0.21008),
    /** D/l_D² beyond which charges act as contacts. */
    DEBYE_REACH(0.58591, 2.5397),
    /** The attraction between charged stretches that polarise each other. */
    CORRELATION(1.0558, 1.3536),
    /** How soon that stops growing with the length of a run of like charges. */
    PATCH(0.57723, 0.18722),
    /** The binding of two oppositely charged stretches, beyond their Coulomb average. Beads do without. */
    BINDING(0.0, 0.020642),
    /** The distance between the charges of two bound stretches, over σ. */
    BOUND_GAP(0.0, 3.0991),
    /** D/l_D² within which they feel each other. */
    BINDING_REACH(0.0, 15.537),

    /** How narrow the distances within a joint are. */
    BONDED(1.4188, 1.5724),
    /** How much excluded volume narrows a distance. */
    SWOLLEN(0.8883, 0.55828),
    /** How soon that saturates. */
    SWOLLEN_LIMIT(1.4121, 1.0058),
    /** How much a globule narrows it. */
    CONFINED(0.40319, 0.12848),
    /** How much less it does for a pair that does not feel its surface. */
    WALL(2.0264, 3.7239),
    /** How much a path near its contour length narrows it. */
    EXTENDED(2.2166, 5.2212),
    /** How much more so in a stiff chain. */
    PERSISTENT(0.13503, 0.28259),
    /** D/l_D² within which the path's own charge narrows it. */
    REPELLED_REACH(3.0906, 0.78479),
    /** How much it does. */
    REPELLED(0.10305, 0.052853);

    /** The others shape the distribution of each distance, and have no effect on the minimum. */
    public static final List<Constant> OF_FREE_ENERGY = List.copyOf(EnumSet.range(CORE_SHIELDING, BINDING_REACH));

    public static final List<Constant> OF_DISTRIBUTION = List.copyOf(EnumSet.range(BONDED, REPELLED));

    final double forBeads;
    final double forProteins;

    Constant(double forBeads, double forProteins) {
        this.forProteins = forProteins;
        this.forBeads = forBeads;
    }
}
