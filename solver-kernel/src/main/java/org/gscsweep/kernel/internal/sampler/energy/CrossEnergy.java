package org.gscsweep.kernel.internal.sampler.energy;

import java.io.Serializable;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;

/** The energy between a range of monomers and the others. */
interface CrossEnergy extends Serializable {
    /** Whether a motion of the range is accepted: what it changes, and what has been spent on it, against an allowance. */
    boolean allows(int from, int to, RigidMotion trial, double spent, double allowance);

    /** Must be called after a range of the tree has moved. */
    default void moved(int from, int to, RigidMotion motion) {}

    /** Must be called after monomers of one group were changed in place. */
    default void displaced(int group) {}
}
