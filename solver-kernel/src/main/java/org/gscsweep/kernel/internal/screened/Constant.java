package org.gscsweep.kernel.internal.screened;

import java.util.EnumSet;
import java.util.List;

/** The fitted constants, with their values for beads and for proteins. docs/screened.md gives the formulas and how they were fitted. */
public enum Constant {
    /** How much of a core's volume its own neighbours along the chain already exclude. */
    CORE_SHIELDING(2.539, 2.519),
    /** The same for the attraction. */
    TAIL_SHIELDING(2.054, 0.7093),
    /** The attraction's second order, over that of the Mayer function; neighbours stick along with a contact. */
    CLINGING(4.686, 0.346),
    /** How much more a core counts between monomers close along the chain. */
    NEAR_CORE(3.178, 46.4),
    /** The same for the attraction. */
    NEAR_TAIL(1.564, 1.251),
    /** How much less it counts where the path between them is too straight to close. */
    STRAIGHTNESS(0.3665, 28.59),
    /** The cost of stretching a path towards its contour length. */
    TAUTNESS(0.6679, 0.7023),
    /** The length of path below which contacts are hardly screened. */
    ONSET(100.0, 106.9),
    /** How early screening bends away from first order. */
    CROSSOVER(0.4582, 0.6811),
    /** How soon its second order fades in a poor solvent. */
    FADING(5.219, 1.527),
    /** How much less a contact is screened where the chain ends. */
    ENDS(2.015, 2.139),
    /** How much more it is where branches leave the path. */
    SIDES(0.3065, 0.3065),

    /** Turns overlaps of Gaussians into a packing fraction. */
    PACKING(1.334, 1.092),
    /** How fast distant monomers drop out of that in a swollen coil. */
    DILUTION(2.178, 1.86),
    /** The weight of the hard spheres' virial terms beyond the second. */
    MANY_BODY(0.1571, 0.02541),
    /** The share of the attraction's second order that a dense liquid loses. */
    UNCLINGING(0.494, 0.4781),
    /** The packing fraction at which it has lost half of that. */
    LIQUID(0.1758, 0.1759),
    /** The weight of the Coulomb average. */
    COULOMB(0.8783, 0.6349),
    /** How much more it counts between monomers close along the chain. */
    NEAR_COULOMB(0.01805, 4.587),
    /** By how much a Gaussian overrates it for a stretched path; √(6/π) − 1 = 0.38 for a rod. */
    ROD(0.2111, 0.1958),
    /** D/l_D² beyond which charges act as contacts. */
    DEBYE_REACH(0.6218, 1.594),
    /** The attraction between charged stretches that polarise each other. */
    CORRELATION(2.866, 1.947),
    /** How soon that stops growing with the length of a run of like charges. */
    PATCH(1.358, 0.2353),
    /** How narrow the distances within a joint are. */
    BONDED(1.42, 1.557),
    /** How much excluded volume narrows a distance. */
    SWOLLEN(0.8639, 0.1287),
    /** How soon that saturates. */
    SWOLLEN_LIMIT(1.381, 0.07856),
    /** How much a globule narrows it. */
    CONFINED(0.3911, 0.1024),
    /** How much less it does for a pair that does not feel its surface. */
    WALL(1.953, 1.736),
    /** How much a path near its contour length narrows it. */
    EXTENDED(2.215, 5.039),
    /** How much more so in a stiff chain. */
    PERSISTENT(0.1349, 0.6506),
    /** D/l_D² within which the path's own charge narrows it. */
    REPELLED_REACH(3.691, 3.14),
    /** How much it does. */
    REPELLED(0.1002, 0.006989);

    /** The others shape the distribution of each distance, and have no effect on the minimum. */
    public static final List<Constant> OF_FREE_ENERGY = List.copyOf(EnumSet.range(CORE_SHIELDING, PATCH));

    public static final List<Constant> OF_DISTRIBUTION = List.copyOf(EnumSet.range(BONDED, REPELLED));

    final double forBeads;
    final double forProteins;

    Constant(double forBeads, double forProteins) {
        this.forProteins = forProteins;
        this.forBeads = forBeads;
    }
}
