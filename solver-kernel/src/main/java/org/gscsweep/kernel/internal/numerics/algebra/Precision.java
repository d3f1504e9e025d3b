package org.gscsweep.kernel.internal.numerics.algebra;

/** How accurate a product must be. */
public enum Precision {
    DOUBLE,
    /** About six digits, twice as fast where a back end has it: enough to choose a step, never to judge one. */
    SINGLE,

    /** About three digits, and far faster for a large factor: enough for a Newton step, which the next one corrects. */
    ROUGH
}
