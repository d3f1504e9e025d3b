package org.gscsweep.driver.input.spec;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.compact.TextPool;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;

/** The sequences of one spec, in the order in which they came, and the names that they were given. */
final class SequenceRegister {
    private final TextPool sequences = new TextPool();
    private final TextPool names = new TextPool();
    private final IntList firstWithName = new IntArrayList();
    private final Notices notices;

    SequenceRegister(Notices notices) {
        this.notices = notices;
    }

    /** Returns its place among them, from 1. */
    int enter(Sequence sequence) {
        int number = sequences.add(sequence.letters());
        String name = sequence.name();
        if (name != null) {
            int known = names.add(name);
            if (known == firstWithName.size()) {
                firstWithName.add(number);
            } else if (firstWithName.getInt(known) != number) {
                notices.counted(
                        "same name",
                        sequence.place(),
                        UserText.quote(name)
                                + " also names another sequence, so `sequence_name` does not tell their rows apart");
            }
        }
        return number + 1;
    }
}
