package org.gscsweep.kernel.internal.numerics.numbering;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/**
 * Tells monomers apart by what they are and how they are bonded, never by their numbers: colour refinement, with one
 * monomer of a tied class singled out until no ties are left. Monomers that tie in a tree are images of each other, so
 * the choice does not matter. In a few regular graphs with loops it does.
 */
final class Colouring {
    private final Polymer polymer;
    private long[] colours;

    private Colouring(Polymer polymer, int chargeSign) {
        this.polymer = polymer;
        long[] ofKind = coloursOfKinds(polymer, chargeSign);
        colours = IntStream.range(0, polymer.size())
                .mapToLong(i -> mix(ofKind[polymer.kindOf(i)], polymer.stiffness(i)))
                .toArray();
        refine();
    }

    /** A different colour for each monomer. Reversing every charge changes no energy, and so no colour. */
    static long[] distinct(Polymer polymer) {
        Colouring colouring = new Colouring(polymer, 1);
        if (polymer.isCharged()) {
            Colouring reversed = new Colouring(polymer, -1);
            colouring = reversed.digest() < colouring.digest() ? reversed : colouring;
        }
        for (OptionalInt tied = colouring.firstTied(); tied.isPresent(); tied = colouring.firstTied()) {
            colouring.colours[tied.getAsInt()]++;
            colouring.refine();
        }
        return colouring.colours;
    }

    /** A name counts only between kinds that nothing but their pair factors tells apart. */
    private static long[] coloursOfKinds(Polymer polymer, int chargeSign) {
        long[] physical = polymer.kinds().stream()
                .mapToLong(kind -> mix(
                        mix(mix(0, kind.radius()), kind.stickiness()),
                        polymer.isCharged() ? chargeSign * kind.charge() : 0))
                .toArray();
        return IntStream.range(0, physical.length)
                .mapToLong(k -> Arrays.stream(physical)
                                        .filter(other -> other == physical[k])
                                        .count()
                                == 1
                        ? physical[k]
                        : mix(physical[k], polymer.kinds().get(k).name().hashCode()))
                .toArray();
    }

    private void refine() {
        Topology graph = polymer.topology();
        for (int before = 0, now = classes(); now > before && now < colours.length; before = now, now = classes()) {
            long[] next = Arrays.stream(colours).map(colour -> mix(colour, -1)).toArray();
            for (int bond = 0; bond < graph.bondCount(); bond++) {
                next[graph.bondStart(bond)] += mix(colours[graph.bondEnd(bond)], polymer.springConstant(bond));
                next[graph.bondEnd(bond)] += mix(colours[graph.bondStart(bond)], polymer.springConstant(bond));
            }
            colours = next;
        }
    }

    private long[] sorted() {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    private int classes() {
        long[] sorted = sorted();
        int count = 1;
        for (int i = 1; i < sorted.length; i++) {
            count += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        return count;
    }

    /** A monomer of the lowest colour that several have. */
    private OptionalInt firstTied() {
        long[] sorted = sorted();
        for (int i = 1; i < sorted.length; i++) {
            long colour = sorted[i];
            if (colour == sorted[i - 1]) {
                return IntStream.range(0, colours.length)
                        .filter(k -> colours[k] == colour)
                        .findFirst();
            }
        }
        return OptionalInt.empty();
    }

    private long digest() {
        return Arrays.stream(colours).sum();
    }

    private static long mix(long colour, double value) {
        // Adding zero makes −0.0 and 0.0 one value.
        return new RandomStream(new RandomStream(colour).nextLong() + Double.doubleToLongBits(value + 0.0)).nextLong();
    }
}
