package org.gscsweep.driver.common.compact;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Distinct texts, numbered from 0 in the order in which they came. */
public final class TextPool {
    private final List<String> texts = new ArrayList<>();
    private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

    public int size() {
        return texts.size();
    }

    /** Gives the text's number, whether it is new or not. */
    public int add(String text) {
        int number = find(text);
        if (number < 0) {
            number = texts.size();
            texts.add(text);
            numbers.put(text, number);
        }
        return number;
    }

    /** Negative if absent. */
    public int find(String text) {
        return numbers.getOrDefault(text, -1);
    }

    public String get(int number) {
        return texts.get(number);
    }
}
