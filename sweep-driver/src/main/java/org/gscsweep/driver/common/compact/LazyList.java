package org.gscsweep.driver.common.compact;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A list whose elements are made each time that they are asked for. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> elementAt;

    public LazyList(int size, IntFunction<T> elementAt) {
        this.size = size;
        this.elementAt = elementAt;
    }

    /** One after another, with nothing copied. */
    public static <T> List<T> joined(List<? extends List<? extends T>> lists) {
        List<? extends List<? extends T>> parts =
                lists.stream().filter(part -> !part.isEmpty()).toList();
        int[] starts = new int[parts.size() + 1];
        for (int k = 0; k < parts.size(); k++) {
            starts[k + 1] = Math.addExact(starts[k], parts.get(k).size());
        }
        return new LazyList<>(starts[parts.size()], index -> {
            int found = Arrays.binarySearch(starts, index);
            int part = found >= 0 ? found : -found - 2;
            return parts.get(part).get(index - starts[part]);
        });
    }

    @Override
    public T get(int index) {
        return elementAt.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
