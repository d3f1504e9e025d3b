package org.gscsweep.kernel.internal.numerics.numbering;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Mixing;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** A polymer with its monomers numbered anew. A search's starts follow the numbers, so its result can depend on them. */
public final class Renumbering {
    private final Polymer polymer;
    private final IntUnaryOperator newNumber;

    private Renumbering(Polymer polymer, IntUnaryOperator newNumber) {
        this.polymer = polymer;
        this.newNumber = newNumber;
    }

    public static Renumbering none(Polymer polymer) {
        return new Renumbering(polymer, IntUnaryOperator.identity());
    }

    /** The same for a sequence and its reverse, a ring from any of its monomers, and a graph under any labels. */
    public static Renumbering canonical(Polymer original) {
        Topology graph = original.topology();
        int[] oldNumber = depthFirst(graph, Colouring.distinct(original));
        int[] newNumber = new int[graph.size()];
        for (int i = 0; i < oldNumber.length; i++) {
            newNumber[oldNumber[i]] = i;
        }
        Map<Long, Double> springs = new TreeMap<>();
        for (int bond = 0; bond < graph.bondCount(); bond++) {
            springs.put(
                    key(newNumber[graph.bondStart(bond)], newNumber[graph.bondEnd(bond)]),
                    original.springConstant(bond));
        }
        Topology renumbered = recognise(graph.size(), springs.keySet());
        Polymer.Builder builder = Polymer.on(renumbered)
                .springConstants(
                        keys(renumbered).stream().mapToDouble(springs::get).toArray())
                .stiffnesses(stiffnesses(original, oldNumber))
                .sequence(Arrays.stream(oldNumber).mapToObj(original::monomer).toList())
                .attraction(original.attraction())
                .packingFactor(original.packingFactor())
                .bjerrumLength(original.bjerrumLength())
                .debyeLength(original.debyeLength());
        for (Monomer first : original.kinds()) {
            for (Monomer second : original.kinds()) {
                double factor = original.pairFactor(first, second);
                if (factor != Mixing.GEOMETRIC.mix(first.stickiness(), second.stickiness())) {
                    builder.pairFactor(first, second, factor);
                }
            }
        }
        return new Renumbering(builder.build(), monomer -> newNumber[monomer]);
    }

    public Polymer polymer() {
        return polymer;
    }

    public int newNumber(int monomer) {
        return newNumber.applyAsInt(monomer);
    }

    /** From the only branch point if there is one, and otherwise from a monomer with the fewest bonds. */
    private static int[] depthFirst(Topology graph, long[] colours) {
        Comparator<Integer> byColour = Comparator.comparingLong(i -> colours[i]);
        int[] branchPoints = IntStream.range(0, graph.size())
                .filter(i -> graph.degree(i) > 2)
                .toArray();
        Deque<Integer> stack = new ArrayDeque<>();
        stack.push(
                branchPoints.length == 1
                        ? branchPoints[0]
                        : IntStream.range(0, graph.size())
                                .boxed()
                                .min(Comparator.comparingInt(graph::degree).thenComparing(byColour))
                                .orElseThrow());
        Set<Integer> visited = new LinkedHashSet<>();
        while (!stack.isEmpty()) {
            int monomer = stack.pop();
            if (visited.add(monomer)) {
                IntStream.range(0, graph.degree(monomer))
                        .mapToObj(k -> graph.neighbour(monomer, k))
                        .sorted(byColour)
                        .forEachOrdered(stack::push);
            }
        }
        return visited.stream().mapToInt(Integer::intValue).toArray();
    }

    /** A chain, ring or star gets the starts that are made for its shape. */
    private static Topology recognise(int size, Set<Long> bonds) {
        int arms = (int) bonds.stream().filter(key -> lower(key) == 0).count();
        Topology shaped = bonds.size() == size ? Topology.ring(size) : Topology.star(arms, (size - 1) / arms);
        return new HashSet<>(keys(shaped)).equals(bonds)
                ? shaped
                : Topology.of(
                        size,
                        bonds.stream()
                                .map(key -> new int[] {lower(key), (int) (key >> Integer.SIZE)})
                                .toArray(int[][]::new));
    }

    /** Ends and branch points take a joint's value, which has no effect there and keeps a uniform polymer uniform. */
    private static double[] stiffnesses(Polymer original, int[] oldNumber) {
        double largest =
                Arrays.stream(oldNumber).mapToDouble(original::stiffness).max().orElseThrow();
        return Arrays.stream(oldNumber)
                .mapToDouble(i -> original.topology().degree(i) == 2 ? original.stiffness(i) : largest)
                .toArray();
    }

    private static List<Long> keys(Topology graph) {
        return IntStream.range(0, graph.bondCount())
                .mapToObj(bond -> key(graph.bondStart(bond), graph.bondEnd(bond)))
                .toList();
    }

    private static long key(int first, int second) {
        return (long) Math.max(first, second) << Integer.SIZE | Math.min(first, second);
    }

    private static int lower(long key) {
        return (int) key;
    }
}
