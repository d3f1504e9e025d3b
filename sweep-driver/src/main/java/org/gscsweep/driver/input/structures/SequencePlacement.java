package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds where in a sequence the residues of a structure lie. Each unbroken fragment must match it letter for letter. Of the
 * ways to lay them in order, it takes the one that agrees most with the file's numbering. It never joins two residues that
 * cannot be bonded.
 */
final class SequencePlacement {
    private static final int NOWHERE = Integer.MAX_VALUE / 2;
    // These costs stand against 1 for a gap that is not as long as the numbering says.
    private static final int OPENING_A_DOUBTFUL_BOND = 2;
    // This outweighs all else, so a break is joined only to tell the user where the chain is broken.
    private static final int JOINING_A_BREAK = 50_000;

    private final List<ObservedResidue> residues;
    private final List<Link> links;
    private final List<String> choices;
    private final String sequence;

    SequencePlacement(List<ObservedResidue> residues, List<Link> links, ResidueNames names, String sequence) {
        this.links = links;
        this.residues = residues;
        this.sequence = sequence;
        choices = residues.stream()
                .map(residue -> residue.names().stream()
                        .map(name -> String.valueOf(names.letter(name)))
                        .collect(Collectors.joining()))
                .toList();
    }

    /** Of each residue, from 0. Throws {@link IllegalArgumentException} if they do not fit. */
    int[] places() {
        int[] places = cheapestPlaces();
        for (int k = 1; k < places.length; k++) {
            if (places[k] == places[k - 1] + 1 && !links.get(k - 1).joins()) {
                throw gapBefore(k);
            }
        }
        return places;
    }

    private IllegalArgumentException gapBefore(int k) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "its chain has a gap between %s and %s, which are %.2f nm apart and not bonded, and no residues are"
                        + " known to lie between them. If some are missing, give the whole `sequence`; if these are two"
                        + " molecules, part them with TER; if a periodic box has split the chain, make it whole, or"
                        + " keep the box in the file",
                residues.get(k - 1),
                residues.get(k),
                residues.get(k - 1).alpha().distanceTo(residues.get(k).alpha())));
    }

    private int[] cheapestPlaces() {
        int count = residues.size();
        if (count == sequence.length() && fits(0, count, 0)) {
            return IntStream.range(0, count).toArray();
        }
        int[] starts = IntStream.rangeClosed(0, count)
                .filter(k -> k == 0 || k == count || links.get(k - 1) != Link.BOND)
                .toArray();
        // By fragment and by its place, the best place of the one before.
        List<Map<Integer, Integer>> earlier = new ArrayList<>();
        int[] costs = {};
        for (int fragment = 0; fragment + 1 < starts.length; fragment++) {
            earlier.add(new HashMap<>());
            costs = costsOf(
                    fragment == 0 ? 0 : starts[fragment] - starts[fragment - 1],
                    starts[fragment],
                    starts[fragment + 1],
                    costs,
                    earlier.get(fragment));
        }
        int[] last = costs;
        int place = IntStream.range(0, last.length)
                .boxed()
                .min(Comparator.comparingInt(at -> last[at]))
                .orElseThrow();
        int[] places = new int[count];
        for (int fragment = starts.length - 2; fragment >= 0; fragment--) {
            for (int k = starts[fragment]; k < starts[fragment + 1]; k++) {
                places[k] = place + k - starts[fragment];
            }
            place = earlier.get(fragment).getOrDefault(place, 0);
        }
        return places;
    }

    private int[] costsOf(int lengthBefore, int from, int to, int[] before, Map<Integer, Integer> earlier) {
        int[] costs = new int[sequence.length()];
        Arrays.fill(costs, NOWHERE);
        int numbered = from == 0
                ? 0
                : residues.get(from).site().rank()
                        - residues.get(from - 1).site().rank()
                        - 1;
        int cheapest = -1;
        for (int at = lengthBefore; at + to - from <= costs.length; at++) {
            int joined = at - lengthBefore;
            if (from > 0 && joined > 0 && (cheapest < 0 || before[joined - 1] < before[cheapest])) {
                cheapest = joined - 1;
            }
            if (!fits(from, to, at)) {
                continue;
            }
            if (from == 0) {
                costs[at] = at + 1 == residues.get(0).site().rank() ? 0 : 1;
                continue;
            }
            for (int place : new int[] {joined - numbered, cheapest, joined}) {
                if (place >= 0 && place <= joined) {
                    int cost = before[place] + costOfGap(links.get(from - 1), joined - place, numbered);
                    if (cost < costs[at]) {
                        costs[at] = cost;
                        earlier.put(at, place);
                    }
                }
            }
        }
        if (Arrays.stream(costs).allMatch(cost -> cost >= NOWHERE)) {
            throw misfit(from, to);
        }
        return costs;
    }

    private static int costOfGap(Link link, int missing, int numbered) {
        if (missing == 0) {
            return link.joins() ? 0 : JOINING_A_BREAK;
        }
        return (link.joins() ? OPENING_A_DOUBTFUL_BOND : 0) + (missing == numbered ? 0 : 1);
    }

    private boolean fits(int from, int to, int at) {
        return matching(from, to, at) == to - from;
    }

    private int matching(int from, int to, int at) {
        int count = 0;
        while (from + count < to
                && at + count < sequence.length()
                && agrees(from + count, sequence.charAt(at + count))) {
            count++;
        }
        return count;
    }

    /** Either side may have a phosphate that the other lacks. */
    private boolean agrees(int residue, char letter) {
        return letter == ResidueNames.UNKNOWN
                || choices.get(residue)
                        .chars()
                        .anyMatch(own ->
                                own == ResidueNames.UNKNOWN || ResidueNames.plain(own) == ResidueNames.plain(letter));
    }

    private IllegalArgumentException misfit(int from, int to) {
        int longest = IntStream.range(0, sequence.length())
                .map(at -> matching(from, to, at))
                .max()
                .orElse(0);
        return new IllegalArgumentException("its residues " + residues.get(from) + " to " + residues.get(to - 1)
                + (longest == to - from
                        ? " do not follow the earlier ones in the sequence"
                        : " are not in the sequence, which matches only until " + residues.get(from + longest))
                + "; `sequence` must hold all of the structure's residues, and `mutations` can then change them");
    }
}
