package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.List;

/** A uniform ring: one site, and pair class k − 1 for monomers k bonds apart. */
record RingLayout(int monomers) implements PairLayout {
    @Override
    public int pairs() {
        return monomers / 2;
    }

    @Override
    public int sites() {
        return 1;
    }

    @Override
    public List<Run> runs() {
        int ordinary = (monomers - 1) / 2;
        Run first = new Run(0, ordinary, 0, 0, 0, monomers);
        return monomers % 2 == 1 ? List.of(first) : List.of(first, new Run(ordinary, 1, 0, 0, 0, monomers / 2.0));
    }

    @Override
    public int siteCount(int site) {
        return monomers;
    }

    @Override
    public int monomerAt(int site) {
        return 0;
    }

    @Override
    public int siteOf(int monomer) {
        return 0;
    }

    @Override
    public int pairOf(int first, int second) {
        int apart = Math.abs(first - second);
        return Math.min(apart, monomers - apart) - 1;
    }

    @Override
    public void tabulate(PairFunction function, double[] out) {
        for (int pair = 0; pair < pairs(); pair++) {
            out[pair] = function.of(0, pair + 1);
        }
    }
}
