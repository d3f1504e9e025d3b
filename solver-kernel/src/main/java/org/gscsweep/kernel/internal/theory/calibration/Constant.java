package org.gscsweep.kernel.internal.theory.calibration;

/** The constants of the screened theory. docs/internals/screened.md gives the formulas, and a {@link Calibration} the values. */
public enum Constant {
    /** How much of a core's volume its own neighbours along the chain already exclude. */
    CORE_SHIELDING(Stage.FREE_ENERGY),
    /** The same for the attraction. */
    TAIL_SHIELDING(Stage.FREE_ENERGY),
    /** The attraction's second order, over that of the Mayer function; neighbours stick along with a contact. */
    CLINGING(Stage.FREE_ENERGY),
    /** How much more a core counts between monomers close along the chain. */
    NEAR_CORE(Stage.FREE_ENERGY),
    /** The same for the attraction. */
    NEAR_TAIL(Stage.FREE_ENERGY),
    /** How much less a core counts where the path between them is too straight to close. */
    STRAIGHTNESS(Stage.FREE_ENERGY),
    /** How much less a core or the attraction counts where a few firm bonds must close the loop. */
    CLOSURE(Stage.FREE_ENERGY),
    /** The share of a core that side branches exclude already, where they are many. */
    BRANCHES(Stage.FREE_ENERGY),
    /** How much less a core counts between a monomer that clusters with its neighbours and one that does not. */
    BURIAL(Stage.FREE_ENERGY),
    /** A bond's resistance to a change of its D, over what the spread of its length implies. */
    RIGIDITY(Stage.FREE_ENERGY),
    /** The cost of stretching a path towards its contour length. */
    TAUTNESS(Stage.FREE_ENERGY),
    /** The length of path below which contacts are hardly screened. */
    ONSET(Stage.FREE_ENERGY),
    /** How early screening bends away from first order. */
    CROSSOVER(Stage.FREE_ENERGY),
    /** How soon its second order fades in a poor solvent. */
    FADING(Stage.FREE_ENERGY),
    /** How much less a contact is screened where the chain ends. */
    ENDS(Stage.FREE_ENERGY),
    /** How much more it is where branches leave the path. */
    SIDES(Stage.FREE_ENERGY),

    /** Turns overlaps of Gaussians into a packing fraction. */
    PACKING(Stage.FREE_ENERGY),
    /** How much more an overlap counts there between monomers close along the chain. */
    NEAR_PACKING(Stage.FREE_ENERGY),
    /** How fast distant monomers drop out of that in a swollen coil. */
    DILUTION(Stage.FREE_ENERGY),
    /** How fast monomers that do not cluster drop out of it for those that do. */
    DEMIXING(Stage.FREE_ENERGY),
    /** The share of the attraction's second order that a dense liquid loses. */
    UNCLINGING(Stage.FREE_ENERGY),
    /** The weight of the Coulomb average. */
    COULOMB(Stage.FREE_ENERGY),
    /** How much more it counts between monomers close along the chain. */
    NEAR_COULOMB(Stage.FREE_ENERGY),
    /** D/l_D² beyond which charges act as contacts. */
    DEBYE_REACH(Stage.FREE_ENERGY),
    /** D/l_D² within which they act at typical distances, which no conformation avoids. */
    BARE_REACH(Stage.FREE_ENERGY),
    /** The attraction between charged stretches that polarise each other. */
    CORRELATION(Stage.FREE_ENERGY),
    /** How soon that stops growing with the length of a run of like charges. */
    PATCH(Stage.FREE_ENERGY),

    /** What a neighbour's charge counts for with each bond between. */
    STRETCH(Stage.FREE_ENERGY),
    /** The power of its diameter over its neighbours' by which a monomer's core counts. */
    PROMINENCE(Stage.FREE_ENERGY),
    /** The power of τ by which the attraction counts. */
    BULK(Stage.FREE_ENERGY),
    /** How much more every term counts where the chain ends. */
    OPEN_ENDS(Stage.FREE_ENERGY),
    /** How much more than that a core does. */
    OPEN_CORE(Stage.FREE_ENERGY),

    /** The equilibrium constant for the binding of two oppositely charged stretches. */
    BINDING(Stage.FREE_ENERGY),
    /** The distance between the charges of two bound stretches, over σ. */
    BOUND_GAP(Stage.FREE_ENERGY),
    /** How much their stickiness adds to that. */
    BOUND_STICKING(Stage.FREE_ENERGY),
    /** The number of bonds beyond which the loop between them is hard to close. */
    LOOP(Stage.FREE_ENERGY),
    /** How much harder its own charge makes it. */
    LOOP_CHARGE(Stage.FREE_ENERGY),
    /** The depth of the well between bound stretches. */
    BOUND_PULL(Stage.FREE_ENERGY),
    /** Its width, as a D in nm². */
    BINDING_REACH(Stage.FREE_ENERGY),

    /** How narrow the distances within a joint are. */
    BONDED(Stage.DISTRIBUTION),
    /** How much excluded volume narrows a distance. */
    SWOLLEN(Stage.DISTRIBUTION),
    /** How soon that saturates. */
    SWOLLEN_LIMIT(Stage.DISTRIBUTION),
    /** How much a globule narrows it. */
    CONFINED(Stage.DISTRIBUTION),
    /** How much a path near its contour length narrows it. */
    EXTENDED(Stage.DISTRIBUTION),
    /** How much more so in a stiff chain. */
    PERSISTENT(Stage.DISTRIBUTION),
    /** How much the path's own charge narrows it. */
    REPELLED(Stage.DISTRIBUTION);

    /** What a constant shapes, and so when it is fitted. */
    public enum Stage {
        FREE_ENERGY,
        /** That of each distance. It has no effect on the minimum. */
        DISTRIBUTION
    }

    private final Stage stage;

    Constant(Stage stage) {
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }
}
