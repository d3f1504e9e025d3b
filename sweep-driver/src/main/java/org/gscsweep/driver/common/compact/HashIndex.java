package org.gscsweep.driver.common.compact;

import java.util.function.IntFunction;

/** Finds the position of an element in a list that is held elsewhere, so that no element need stay an object. */
public final class HashIndex<T> {
    private static final int GOLDEN = 0x9E3779B9;

    private final IntFunction<T> elementAt;
    // A slot has its position plus one in the bits that number the slots, and more of the hash in the others.
    private int[] slots = new int[4];
    private int size;

    public HashIndex(IntFunction<T> elementAt) {
        this.elementAt = elementAt;
    }

    /** Negative if no equal element has been added. */
    public int find(T element) {
        int mask = slots.length - 1;
        int hash = spread(element);
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int position = (slots[slot] & mask) - 1;
            if (((slots[slot] ^ hash) & ~mask) == 0 && elementAt.apply(position).equals(element)) {
                return position;
            }
        }
        return -1;
    }

    /** For an element that {@link #find} misses. */
    public void add(T element, int position) {
        while (4L * (position + 1) > 3L * slots.length) {
            int[] old = slots;
            slots = new int[2 * old.length];
            for (int entry : old) {
                if (entry != 0) {
                    int moved = (entry & (old.length - 1)) - 1;
                    place(elementAt.apply(moved), moved);
                }
            }
        }
        place(element, position);
        size++;
    }

    public int size() {
        return size;
    }

    private void place(T element, int position) {
        int mask = slots.length - 1;
        int hash = spread(element);
        int slot = hash & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = (hash & ~mask) | (position + 1);
    }

    private int spread(T element) {
        int hash = element.hashCode() * GOLDEN;
        return hash ^ (hash >>> 15);
    }
}
