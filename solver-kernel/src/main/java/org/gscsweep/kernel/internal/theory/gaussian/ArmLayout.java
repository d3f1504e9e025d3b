package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.model.Topology;

/**
 * Equivalent arms whose sites are numbered outwards from 0, which is either a core that they share or each arm's
 * first monomer. A star is f arms and a core; an open chain is two arms, with a core if its length is odd; a polymer
 * with no symmetry is one arm that visits every monomer.
 *
 * <p>Pairs within an arm come first, (i, j) with j &lt; i at packed index (i − 1, j). Pairs across arms follow, packed
 * over the sites that are not shared.
 */
final class ArmLayout implements PairLayout {
    private final int arms;
    private final int length;
    private final int sharedSites;
    private final int[] siteOf;
    private final int[] armOf;
    private final int[] monomerAt;
    private final int[] monomerOnSecondArm;

    private ArmLayout(int arms, int length, int sharedSites, int[] siteOf, int[] armOf) {
        this.arms = arms;
        this.length = length;
        this.sharedSites = sharedSites;
        this.siteOf = siteOf;
        this.armOf = armOf;
        monomerAt = new int[length + 1];
        monomerOnSecondArm = new int[length + 1];
        for (int monomer = 0; monomer < siteOf.length; monomer++) {
            if (armOf[monomer] == 0) {
                monomerAt[siteOf[monomer]] = monomer;
            } else if (armOf[monomer] == 1) {
                monomerOnSecondArm[siteOf[monomer]] = monomer;
            }
        }
    }

    static ArmLayout star(Topology star) {
        int length = (star.size() - 1) / star.arms();
        int[] siteOf = new int[star.size()];
        int[] armOf = new int[star.size()];
        for (int monomer = 1; monomer < siteOf.length; monomer++) {
            siteOf[monomer] = (monomer - 1) % length + 1;
            armOf[monomer] = (monomer - 1) / length;
        }
        return new ArmLayout(star.arms(), length, 1, siteOf, armOf);
    }

    static ArmLayout reflection(int monomers) {
        int[] siteOf = new int[monomers];
        int[] armOf = new int[monomers];
        for (int monomer = 0; monomer < monomers; monomer++) {
            siteOf[monomer] = Math.abs(2 * monomer - (monomers - 1)) / 2;
            armOf[monomer] = 2 * monomer / monomers;
        }
        return new ArmLayout(2, (monomers - 1) / 2, monomers % 2, siteOf, armOf);
    }

    /** Sites in depth-first order, so that most consecutive sites are bonded however the monomers are numbered. */
    static ArmLayout asymmetric(Topology topology) {
        int[] siteOf = new int[topology.size()];
        Arrays.fill(siteOf, -1);
        int[] stack = new int[2 * topology.bondCount() + 1];
        int visited = 0;
        for (int depth = 1; depth > 0; ) {
            int monomer = stack[--depth];
            if (siteOf[monomer] < 0) {
                siteOf[monomer] = visited++;
                for (int k = topology.degree(monomer) - 1; k >= 0; k--) {
                    stack[depth++] = topology.neighbour(monomer, k);
                }
            }
        }
        return new ArmLayout(1, topology.size() - 1, 1, siteOf, new int[topology.size()]);
    }

    int arms() {
        return arms;
    }

    /** The steps from site 0 to the last site. */
    int length() {
        return length;
    }

    /** 1 if there is a core, else 0. */
    int sharedSites() {
        return sharedSites;
    }

    /** The sites that each arm has to itself; 0 when there is only one arm. */
    int crossSites() {
        return arms == 1 ? 0 : length + 1 - sharedSites;
    }

    /** The index of the first pair across arms. */
    int crossStart() {
        return Packed.size(length);
    }

    @Override
    public int monomers() {
        return siteOf.length;
    }

    @Override
    public int pairs() {
        return crossStart() + Packed.size(crossSites());
    }

    @Override
    public int sites() {
        return length + 1;
    }

    @Override
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int site = 1; site <= length; site++) {
            runs.add(new Run(Packed.size(site - 1), site, site, 0, 1, arms));
        }
        double orderedArmPairs = (double) arms * (arms - 1);
        for (int row = 0; row < crossSites(); row++) {
            int start = crossStart() + Packed.size(row);
            int site = row + sharedSites;
            runs.add(new Run(start, row, site, sharedSites, 1, orderedArmPairs));
            runs.add(new Run(start + row, 1, site, site, 1, orderedArmPairs / 2));
        }
        return runs;
    }

    @Override
    public int siteCount(int site) {
        return site < sharedSites ? 1 : arms;
    }

    @Override
    public int monomerAt(int site) {
        return monomerAt[site];
    }

    int monomerOnSecondArm(int site) {
        return monomerOnSecondArm[site];
    }

    int armOf(int monomer) {
        return armOf[monomer];
    }

    boolean areAcross(int first, int second) {
        return armOf[first] != armOf[second] && Math.min(siteOf[first], siteOf[second]) >= sharedSites;
    }

    @Override
    public void addRow(int site, double[] row, double[] ofPairs) {
        for (int j = 0, start = Packed.size(site - 1); j < site; j++) {
            ofPairs[start + j] += row[j];
        }
    }

    @Override
    public int siteOf(int monomer) {
        return siteOf[monomer];
    }

    @Override
    public int pairOf(int first, int second) {
        int outer = Math.max(siteOf[first], siteOf[second]);
        int inner = Math.min(siteOf[first], siteOf[second]);
        return areAcross(first, second)
                ? crossStart() + Packed.index(outer - sharedSites, inner - sharedSites)
                : Packed.index(outer - 1, inner);
    }

    @Override
    public void tabulate(PairFunction function, double[] out) {
        int pair = 0;
        for (int outer = 1; outer <= length; outer++) {
            for (int inner = 0; inner < outer; inner++) {
                out[pair++] = function.of(monomerAt[outer], monomerAt[inner]);
            }
        }
        for (int outer = sharedSites; outer < sharedSites + crossSites(); outer++) {
            for (int inner = sharedSites; inner <= outer; inner++) {
                out[pair++] = function.of(monomerAt[outer], monomerOnSecondArm[inner]);
            }
        }
    }
}
