package org.gscsweep.kernel.internal.theory.screened;

/** A term of the free energy that is a sum over all distant pairs. */
interface PairTerm {
    /** Adds to the block's {@link PairBlock#sum}. Each class counts as often as it has pairs, and a pair of the local chain not at all. */
    void add(PairBlock block);
}
