package org.gscsweep.kernel.internal.screened;

/** A term of the free energy that is a sum over all distant pairs. */
interface PairTerm {
    /** Adds to the block's {@link PairBlock#sum}. Each class of pairs counts as often as its run says. */
    void add(PairBlock block);
}
