package org.gscsweep.driver.figures.model;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a page small whatever the size of the sweep. */
public final class Thinning {
    private Thinning() {}

    /** At most so many items, evenly spaced, with the first and the last. */
    public static <T> List<T> evenly(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.range(0, most)
                .mapToObj(k -> items.get((int) Math.round((double) k * (items.size() - 1) / (most - 1))))
                .toList();
    }
}
