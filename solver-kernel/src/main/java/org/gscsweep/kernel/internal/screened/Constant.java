package org.gscsweep.kernel.internal.screened;

import java.util.EnumSet;
import java.util.List;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;

/** The fitted constants, with their values for beads and for proteins. docs/screened.md gives the formulas and how they were fitted. */
public enum Constant {
    /** How much of a core's volume its own neighbours along the chain already exclude. */
    CORE_SHIELDING(2.7714, 3.9332),
    /** The same for the attraction. */
    TAIL_SHIELDING(2.1009, 1.8842),
    /** The attraction's second order, over that of the Mayer function; neighbours stick along with a contact. */
    CLINGING(4.6869, 0.91757),
    /** How much more a core counts between monomers close along the chain. */
    NEAR_CORE(3.7745, 19.532),
    /** The same for the attraction. */
    NEAR_TAIL(1.7532, 3.0164),
    /** How much less it counts where the path between them is too straight to close. */
    STRAIGHTNESS(0.33646, 9.1678),
    /** The cost of stretching a path towards its contour length. */
    TAUTNESS(0.5581, 7.1605),
    /** The length of path below which contacts are hardly screened. */
    ONSET(86.956, 86.773),
    /** How early screening bends away from first order. */
    CROSSOVER(0.47939, 0.5389),
    /** How soon its second order fades in a poor solvent. */
    FADING(4.4218, 0.71447),
    /** How much less a contact is screened where the chain ends. */
    ENDS(2.6264, 1.0262),
    /** How much more it is where branches leave the path. */
    SIDES(0.46043, 0.46043),

    /** Turns overlaps of Gaussians into a packing fraction. */
    PACKING(1.301, 0.40093),
    /** How fast distant monomers drop out of that in a swollen coil. */
    DILUTION(0.0081311, 0.020963),
    /** The weight of the hard spheres' virial terms beyond the second. */
    MANY_BODY(0.17512, 0.51677),
    /** The share of the attraction's second order that a dense liquid loses. */
    UNCLINGING(0.50118, 2.4128),
    /** The packing fraction at which it has lost half of that. */
    LIQUID(0.16096, 0.14836),
    /** The weight of the Coulomb average. */
    COULOMB(0.83821, 0.61405),
    /** How much more it counts between monomers close along the chain. */
    NEAR_COULOMB(0.37695, 4.7525),
    /** By how much a Gaussian overrates it for a stretched path; √(6/π) − 1 = 0.38 for a rod. */
    ROD(0.22076, 0.2848),
    /** D/l_D² beyond which charges act as contacts. */
    DEBYE_REACH(0.58591, 6.2165),
    /** The attraction between charged stretches that polarise each other. */
    CORRELATION(1.0558, 0.24414),
    /** How soon that stops growing with the length of a run of like charges. */
    PATCH(0.57723, 0.043996),

    /** What a neighbour's charge counts for with each bond between. */
    STRETCH(0.7, 0.74561),
    /** The power of its diameter over its neighbours' by which a monomer's core counts. */
    PROMINENCE(0, 0.4244),
    /** The power of τ by which the attraction counts. */
    BULK(0, 0.87328),
    /** How much more every term counts where the chain ends. */
    OPEN_ENDS(0, 0.63812),
    /** How much more than that a core does. */
    OPEN_CORE(0, 0.22769),
    /** How much less the Coulomb average counts along a path that spans many Debye lengths. */
    FAR_COULOMB(0, 0.12262),
    /** The share of the charges' excluded volume that screens contacts. */
    CHARGED_VOLUME(1, 0.44802),
    /** The equilibrium constant for the binding of two oppositely charged stretches. */
    BINDING(0, 0.05),
    /** The distance between the charges of two bound stretches, over σ. */
    BOUND_GAP(1, 1.506),
    /** How much their stickiness adds to that. */
    BOUND_STICKING(0, 1.4516),
    /** The number of bonds beyond which the loop between them is hard to close. */
    LOOP(1, 11.453),
    /** How much harder its own charge makes it. */
    LOOP_CHARGE(0, 0.055046),
    /** The depth of the well between bound stretches. */
    BOUND_PULL(0, 1.281),
    /** Its width, as a D in nm². */
    BINDING_REACH(1, 15.934),

    /** How narrow the distances within a joint are. */
    BONDED(1.4188, 1.5287),
    /** How much excluded volume narrows a distance. */
    SWOLLEN(0.8883, 0.26197),
    /** How soon that saturates. */
    SWOLLEN_LIMIT(1.4121, 0.30889),
    /** How much a globule narrows it. */
    CONFINED(0.40319, 0.19806),
    /** How much less it does for a pair that does not feel its surface. */
    WALL(2.0264, 8.76),
    /** How much a path near its contour length narrows it. */
    EXTENDED(2.2166, 4.8279),
    /** How much more so in a stiff chain. */
    PERSISTENT(0.13503, 0.92732),
    /** D/l_D² within which the path's own charge narrows it. */
    REPELLED_REACH(3.0906, 0.64103),
    /** How much it does. */
    REPELLED(0.10305, 0.074335);

    /** Beads do without the terms from {@link #STRETCH} on, and their values for those are not fitted. */
    public static final List<Constant> OF_BEADS = List.copyOf(EnumSet.range(CORE_SHIELDING, PATCH));

    /** A protein has no branches. */
    private static final List<Constant> OF_PROTEINS = EnumSet.range(CORE_SHIELDING, BINDING_REACH).stream()
            .filter(constant -> constant != SIDES)
            .toList();

    /** These shape the distribution of each distance, and have no effect on the minimum. */
    public static final List<Constant> OF_DISTRIBUTION = List.copyOf(EnumSet.range(BONDED, REPELLED));

    final double forBeads;
    final double forProteins;

    Constant(double forBeads, double forProteins) {
        this.forProteins = forProteins;
        this.forBeads = forBeads;
    }

    /** Those of the free energy that are fitted for this kind of molecule. */
    public static List<Constant> fittedFor(Macromolecule molecule) {
        return molecule instanceof Protein ? OF_PROTEINS : OF_BEADS;
    }
}
