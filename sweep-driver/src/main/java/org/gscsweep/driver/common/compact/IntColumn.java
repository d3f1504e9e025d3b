package org.gscsweep.driver.common.compact;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints, which takes no memory for as long as they go up or down by equal steps. */
public final class IntColumn {
    private int[] values = {};
    private int first;
    private int step;
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        Objects.checkIndex(index, size);
        return isSpeltOut() ? values[index] : first + step * index;
    }

    public void add(int value) {
        if (!isSpeltOut()) {
            first = size == 0 ? value : first;
            step = size == 1 ? value - first : step;
            if (value == first + step * size) {
                size++;
                return;
            }
        }
        makeRoom(size + 1);
        values[size++] = value;
    }

    public void set(int index, int value) {
        if (get(index) != value) {
            makeRoom(size);
            values[index] = value;
        }
    }

    private boolean isSpeltOut() {
        return values.length > 0;
    }

    private void makeRoom(int count) {
        if (count > values.length) {
            boolean wasSpeltOut = isSpeltOut();
            values = Arrays.copyOf(values, count + count / 2);
            if (!wasSpeltOut) {
                Arrays.setAll(values, index -> first + step * index);
            }
        }
    }
}
