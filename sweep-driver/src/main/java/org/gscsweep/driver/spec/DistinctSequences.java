package org.gscsweep.driver.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.compact.IntColumn;
import org.gscsweep.driver.compact.LazyList;
import org.gscsweep.driver.compact.TextPool;
import org.gscsweep.driver.format.Sequence;
import org.gscsweep.driver.text.Notices;

/** The values of the axis {@code sequence}, each once. */
final class DistinctSequences {
    private DistinctSequences() {}

    /** In their standard case. Those that are then equal become one, which has all their names. */
    static List<Sequence> of(List<Sequence> sequences, LetterCase letterCase, Notices notices) {
        TextPool standard = new TextPool();
        IntColumn sources = new IntColumn();
        Map<Integer, String> joinedNames = new HashMap<>();
        for (int k = 0; k < sequences.size(); k++) {
            Sequence given = sequences.get(k);
            int number = standard.add(letterCase.letters(given.letters(), given.place()));
            if (number == sources.size()) {
                sources.add(k);
                continue;
            }
            String earlier = joinedNames.getOrDefault(
                    number, sequences.get(sources.get(number)).name());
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
            Sequence source = sequences.get(sources.get(number));
            return new Sequence(standard.get(number), joinedNames.getOrDefault(number, source.name()), source.place());
        });
    }
}
