package org.gscsweep.driver.input.graphs;

import java.util.HashMap;
import java.util.Map;

/** Which monomers of a graph are connected, as its bonds are added. */
final class Pieces {
    private final Map<Long, Long> leaders = new HashMap<>();

    void join(long first, long second) {
        long a = lowestOf(first);
        long b = lowestOf(second);
        leaders.put(Math.max(a, b), Math.min(a, b));
    }

    /** The lowest id in a monomer's piece. */
    long lowestOf(long monomer) {
        long at = monomer;
        for (long leader = leaderOf(at); leader != at; leader = leaderOf(at)) {
            long next = leaderOf(leader);
            leaders.put(at, next);
            at = next;
        }
        return at;
    }

    private long leaderOf(long monomer) {
        return leaders.getOrDefault(monomer, monomer);
    }
}
