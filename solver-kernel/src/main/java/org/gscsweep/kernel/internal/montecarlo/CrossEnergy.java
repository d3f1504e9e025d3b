package org.gscsweep.kernel.internal.montecarlo;

/** The energy between a range of monomers and the others. */
interface CrossEnergy {
    /** Whether a motion of the range changes it by less than an allowance. */
    boolean allows(int from, int to, RigidMotion trial, double allowance);

    /** After a range of the tree has moved. */
    default void moved(int from, int to, RigidMotion motion) {}

    /** After monomers of one group were changed in place. */
    default void displaced(int group) {}
}
