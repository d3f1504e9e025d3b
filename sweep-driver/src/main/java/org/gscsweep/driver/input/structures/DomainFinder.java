package org.gscsweep.driver.input.structures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.kernel.model.Fold;
import org.hipparchus.util.MathArrays;

/**
 * Finds a prediction's domains. Its confident stretches are cut into short chunks. Clusters of those that touch are joined,
 * the surest of their relative place first, for as long as the mean aligned error between them is small, or their
 * interface is well predicted.
 */
final class DomainFinder {
    /** In nm, between two of the chain's observed residues. */
    interface AlignedError {
        double between(int one, int other);
    }

    private static final int CHUNK = 4;
    // In nm, as in CALVADOS's network.
    private static final double TOUCHING = 0.9;
    private static final int FEWEST_TIES = 4;
    private static final double LARGEST_ERROR = 1.0;
    // An interface of so many well predicted pairs holds, although a small turn at it makes the far ends uncertain.
    private static final int SURE_INTERFACE = 15;
    private static final double SURE_PAIR = 0.5;
    private static final int DISTANT = 8;
    private static final int SMALLEST_DOMAIN = 20;
    // A loop this short can hardly move between its feet.
    private static final int LONGEST_RIGID_LOOP = 4;

    private final ProteinChain chain;
    private final List<int[]> chunks = new ArrayList<>();
    // By the first chunk of each cluster.
    private final int[] sizes;
    private final int[][] ties;
    private final int[][] sureTies;
    private final float[][] errorSums;
    private final int[] clusterOf;

    private DomainFinder(ProteinChain chain, double[] plddt, AlignedError error) {
        this.chain = chain;
        for (int from = 0, to = 0; from < plddt.length; from = Math.max(to, from + 1), to = from) {
            while (to < plddt.length
                    && plddt[to] >= Plddt.CONFIDENT
                    && chain.places[to] - chain.places[from] == to - from) {
                to++;
            }
            for (int start = from; start + CHUNK <= to; start += CHUNK) {
                chunks.add(IntStream.range(start, start + 2 * CHUNK <= to ? start + CHUNK : to)
                        .toArray());
            }
        }
        sizes = chunks.stream().mapToInt(chunk -> chunk.length).toArray();
        clusterOf = IntStream.range(0, sizes.length).toArray();
        ties = new int[sizes.length][sizes.length];
        sureTies = new int[sizes.length][sizes.length];
        errorSums = new float[sizes.length][sizes.length];
        double[][] centres =
                chain.residues.stream().map(ObservedResidue::centreOfMass).toArray(double[][]::new);
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b < a; b++) {
                for (int one : chunks.get(a)) {
                    for (int other : chunks.get(b)) {
                        int apart = chain.places[one] - chain.places[other];
                        if (apart == 1 || MathArrays.distance(centres[one], centres[other]) < TOUCHING) {
                            ties[a][b] += apart == 1 ? FEWEST_TIES : 1;
                            sureTies[a][b] += apart >= DISTANT && error.between(one, other) < SURE_PAIR ? 1 : 0;
                        }
                        errorSums[a][b] += (float) error.between(one, other);
                    }
                }
                ties[b][a] = ties[a][b];
                sureTies[b][a] = sureTies[a][b];
                errorSums[b][a] = errorSums[a][b];
            }
        }
    }

    static Domains find(ProteinChain chain, double[] plddt, AlignedError error) {
        DomainFinder finder = new DomainFinder(chain, plddt, error);
        finder.cluster();
        return Domains.of(withoutShortLoops(nested(finder.numbers()), chain));
    }

    private void cluster() {
        List<int[]> touching = new ArrayList<>();
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b < a; b++) {
                if (ties[a][b] > 0) {
                    touching.add(new int[] {a, b});
                }
            }
        }
        for (Optional<int[]> next = surest(touching); next.isPresent(); next = surest(touching)) {
            join(clusterOf[next.get()[0]], clusterOf[next.get()[1]]);
            touching.removeIf(pair -> clusterOf[pair[0]] == clusterOf[pair[1]]);
        }
    }

    private Optional<int[]> surest(List<int[]> touching) {
        return touching.stream()
                .filter(pair -> ties[clusterOf[pair[0]]][clusterOf[pair[1]]] >= FEWEST_TIES)
                .filter(pair -> meanError(pair) < LARGEST_ERROR
                        || sureTies[clusterOf[pair[0]]][clusterOf[pair[1]]] >= SURE_INTERFACE)
                .min(Comparator.comparingDouble(this::meanError));
    }

    private double meanError(int[] pair) {
        int a = clusterOf[pair[0]];
        int b = clusterOf[pair[1]];
        return (double) errorSums[a][b] / sizes[a] / sizes[b];
    }

    private void join(int kept, int gone) {
        sizes[kept] += sizes[gone];
        for (int other = 0; other < sizes.length; other++) {
            clusterOf[other] = clusterOf[other] == gone ? kept : clusterOf[other];
            ties[other][kept] = ties[kept][other] += ties[gone][other];
            sureTies[other][kept] = sureTies[kept][other] += sureTies[gone][other];
            errorSums[other][kept] = errorSums[kept][other] += errorSums[gone][other];
        }
    }

    private int[] numbers() {
        int[] numbers = Domains.NONE.numbers(chain.letters.length());
        for (int chunk = 0; chunk < sizes.length; chunk++) {
            for (int residue : chunks.get(chunk)) {
                numbers[chain.places[residue]] =
                        sizes[clusterOf[chunk]] >= SMALLEST_DOMAIN ? clusterOf[chunk] : Fold.FLEXIBLE;
            }
        }
        return numbers;
    }

    /** Domains that alternate along the chain cannot be sampled apart, and become one. */
    private static int[] nested(int[] numbers) {
        Map<Integer, Integer> last = new HashMap<>();
        IntStream.range(0, numbers.length).forEach(i -> last.put(numbers[i], i));
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < numbers.length; i++) {
            int own = numbers[i];
            if (own >= 0 && !open.contains(own)) {
                open.push(own);
            }
            if (own >= 0 && open.element() != own) {
                int other = open.element();
                return nested(Arrays.stream(numbers)
                        .map(number -> number == other ? own : number)
                        .toArray());
            }
            if (own >= 0 && last.getOrDefault(own, -1) == i) {
                open.pop();
            }
        }
        return numbers;
    }

    private static int[] withoutShortLoops(int[] numbers, ProteinChain chain) {
        for (int k = 0, foot = -1; k < chain.places.length; k++) {
            int place = chain.places[k];
            if (numbers[place] >= 0) {
                if (foot >= 0
                        && numbers[chain.places[foot]] == numbers[place]
                        && place - chain.places[foot] == k - foot
                        && k - foot - 1 <= LONGEST_RIGID_LOOP) {
                    Arrays.fill(numbers, chain.places[foot], place, numbers[place]);
                }
                foot = k;
            }
        }
        return numbers;
    }
}
