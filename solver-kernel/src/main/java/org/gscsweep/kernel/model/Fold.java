package org.gscsweep.kernel.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import org.hipparchus.util.MathArrays;

/**
 * Which residues of a protein lie in rigid domains, and where each bead is in its structure, in nm. A domain may be in
 * pieces. The loops between them are flexible, and may hold whole other domains. Immutable.
 */
public final class Fold {
    /** In place of a domain's number. */
    public static final int FLEXIBLE = -1;

    // In nm: how far a residue reaches along the chain, and how far two side chains may stick out beyond that.
    private static final double RISE = 0.38;
    private static final double SIDE_CHAINS = 0.6;

    private final double[][] beads;
    private final int[] domains;
    private final int[] first;
    private final int[] last;

    /**
     * Throws {@link IllegalArgumentException} for domains that cannot be sampled.
     *
     * @param beads x, y and z for each residue, or nothing for a flexible one that the structure lacks
     * @param domains for each residue a number from 0, or {@link #FLEXIBLE}
     */
    public Fold(double[][] beads, int[] domains) {
        if (beads.length != domains.length) {
            throw new IllegalArgumentException("a fold needs a position and a domain for each residue");
        }
        this.beads = Arrays.stream(beads).map(double[]::clone).toArray(double[][]::new);
        this.domains = domains.clone();
        first = new int[Arrays.stream(domains).max().orElse(FLEXIBLE) + 1];
        Checks.atLeast("the number of domains", first.length, 1);
        last = new int[first.length];
        Arrays.fill(first, -1);
        for (int i = 0; i < domains.length; i++) {
            Arrays.stream(beads[i]).forEach(value -> Checks.finite("a coordinate", value));
            if (domains[i] >= 0) {
                if (!isPlaced(i)) {
                    throw new IllegalArgumentException("residue " + (i + 1) + " is in a domain, but has no position");
                }
                first[domains[i]] = first[domains[i]] < 0 ? i : first[domains[i]];
                last[domains[i]] = i;
            }
        }
        requireLoopsThatClose();
    }

    private void requireLoopsThatClose() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0, placed = -1; i < domains.length; i++) {
            if (isPlaced(i)) {
                if (!open.isEmpty() && placed < i - 1 && distance(placed, i) > RISE * (i - placed) + SIDE_CHAINS) {
                    throw new IllegalArgumentException(String.format(
                            Locale.ROOT,
                            "the missing residues %d to %d cannot span the %.1f nm between their neighbours; check the sequence",
                            placed + 2,
                            i,
                            distance(placed, i)));
                }
                placed = i;
            }
            if (domains[i] >= 0) {
                if (begins(i)) {
                    open.push(domains[i]);
                } else if (open.element() != domains[i]) {
                    throw new IllegalArgumentException(
                            "the domains that start at residues " + (first[domains[i]] + 1)
                                    + " and " + (first[open.element()] + 1)
                                    + " alternate along the chain, so neither can turn against the other; join them into one with +");
                }
                if (ends(i)) {
                    open.pop();
                }
            }
        }
    }

    public int size() {
        return domains.length;
    }

    public int domainCount() {
        return first.length;
    }

    public int domain(int residue) {
        return domains[residue];
    }

    /** Whether it is the first residue of a domain's first piece. */
    public boolean begins(int residue) {
        return domains[residue] >= 0 && first[domains[residue]] == residue;
    }

    /** Whether it is the last residue of a domain's last piece. */
    public boolean ends(int residue) {
        return domains[residue] >= 0 && last[domains[residue]] == residue;
    }

    public boolean isPlaced(int residue) {
        return beads[residue].length == 3;
    }

    public double[] position(int residue) {
        return beads[residue].clone();
    }

    /** Between two residues that are placed. */
    double distance(int one, int other) {
        return MathArrays.distance(beads[one], beads[other]);
    }
}
