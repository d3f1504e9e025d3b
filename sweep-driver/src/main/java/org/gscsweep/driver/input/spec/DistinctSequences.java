package org.gscsweep.driver.input.spec;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gscsweep.driver.common.compact.LazyList;
import org.gscsweep.driver.common.compact.TextPool;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;

/** The values of the axis {@code sequence}, each once. */
final class DistinctSequences {
    private DistinctSequences() {}

    /** As a model reads them. Those that are then equal become one, which has all their names. */
    static List<Sequence> of(List<Sequence> sequences, Function<Sequence, String> lettersOf, Notices notices) {
        TextPool standard = new TextPool();
        IntList sources = new IntArrayList();
        Map<Integer, String> joinedNames = new HashMap<>();
        for (int k = 0; k < sequences.size(); k++) {
            Sequence given = sequences.get(k);
            int number = standard.add(lettersOf.apply(given));
            if (number == sources.size()) {
                sources.add(k);
                continue;
            }
            String earlier = joinedNames.getOrDefault(
                    number, sequences.get(sources.getInt(number)).name());
            if (earlier == null) {
                sources.set(number, k);
            } else if (given.name() != null) {
                notices.once(
                        "same sequence",
                        given.place() + ": records with the same letters are one point, which takes all their names");
                joinedNames.put(number, earlier + "," + given.name());
            }
        }
        return new LazyList<>(sources.size(), number -> {
            Sequence source = sequences.get(sources.getInt(number));
            return source.withLetters(standard.get(number)).named(joinedNames.getOrDefault(number, source.name()));
        });
    }
}
