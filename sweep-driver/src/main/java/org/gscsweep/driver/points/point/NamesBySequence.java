package org.gscsweep.driver.points.point;

import static org.gscsweep.driver.points.point.TemplateList.ABSENT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a grid's points give to each sequence. */
public final class NamesBySequence {
    private final TemplateList templates;
    private final IntList firstNames = new IntArrayList();
    private final Map<Integer, Set<String>> several = new HashMap<>();

    NamesBySequence(TemplateList templates, IntList used) {
        this.templates = templates;
        for (int k = 0; k < used.size(); k++) {
            int name = templates.number(Parameter.SEQUENCE_NAME, used.getInt(k));
            if (name != ABSENT) {
                add(templates.number(Parameter.SEQUENCE, used.getInt(k)), name);
            }
        }
    }

    private void add(int sequence, int name) {
        while (firstNames.size() <= sequence) {
            firstNames.add(firstNames.size() == sequence ? name : ABSENT);
        }
        int first = firstNames.getInt(sequence);
        if (first == ABSENT) {
            firstNames.set(sequence, name);
        } else if (first != name) {
            several.computeIfAbsent(sequence, key -> new LinkedHashSet<>(Set.of(text(first))))
                    .add(text(name));
        }
    }

    public boolean isEmpty() {
        return firstNames.size() == 0;
    }

    /** For the {@code sequence} of a stored row; empty if the grid lacks it, or leaves it unnamed. */
    public Set<String> of(@Nullable Object letters) {
        int sequence = letters instanceof String text
                ? templates.texts(Parameter.SEQUENCE).find(text)
                : ABSENT;
        if (sequence < 0 || sequence >= firstNames.size() || firstNames.getInt(sequence) == ABSENT) {
            return Set.of();
        }
        return several.getOrDefault(sequence, Set.of(text(firstNames.getInt(sequence))));
    }

    private String text(int name) {
        return templates.texts(Parameter.SEQUENCE_NAME).get(name);
    }
}
