package org.gscsweep.driver.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every map and row of one spec shares.
 *
 * @param times the spec's, in the form of their column
 */
record SpecContext(
        NamedFiles files,
        Chemistry chemistry,
        ProteinRules proteins,
        @Nullable String times,
        Notices notices,
        Map<String, Integer> sequencesSeen) {
    int orderOf(Sequence sequence) {
        return sequencesSeen.computeIfAbsent(sequence.letters(), letters -> sequencesSeen.size() + 1);
    }
}
