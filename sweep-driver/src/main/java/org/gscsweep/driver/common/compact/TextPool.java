package org.gscsweep.driver.common.compact;

/** Distinct texts, numbered from 0 in the order in which they came. */
public final class TextPool {
    private final TextList texts = new TextList();
    private final HashIndex<String> index = new HashIndex<>(texts::get);

    public int size() {
        return texts.size();
    }

    /** Its number, whether it is new or not. */
    public int add(String text) {
        int number = index.find(text);
        if (number < 0) {
            number = texts.add(text);
            index.add(text, number);
        }
        return number;
    }

    /** Negative if absent. */
    public int find(String text) {
        return index.find(text);
    }

    public String get(int number) {
        return texts.get(number);
    }
}
