package org.gscsweep.driver.points.point;

import java.util.HexFormat;

/** A set of point ids at 16 bytes a slot, where a set of strings would take eight times as much. */
public final class PointIdSet {
    private long[] slots = new long[2 * 1024];
    private int size;

    public int size() {
        return size;
    }

    public void add(String id) {
        if (3L * size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            size = 0;
            for (int i = 0; i < old.length; i += 2) {
                if (old[i] != 0 || old[i + 1] != 0) {
                    add(old[i], old[i + 1]);
                }
            }
        }
        add(half(id, 0), half(id, 16));
    }

    public boolean contains(String id) {
        int slot = find(half(id, 0), half(id, 16));
        return slots[slot] != 0 || slots[slot + 1] != 0;
    }

    private void add(long high, long low) {
        int slot = find(high, low);
        if (slots[slot] == 0 && slots[slot + 1] == 0) {
            slots[slot] = high;
            slots[slot + 1] = low;
            size++;
        }
    }

    /** An id is already a hash, and all zeros, which marks an empty slot, does not occur. */
    private int find(long high, long low) {
        int mask = slots.length - 2;
        int slot = (int) low & mask;
        while ((slots[slot] != 0 || slots[slot + 1] != 0) && (slots[slot] != high || slots[slot + 1] != low)) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private static long half(String id, int start) {
        return HexFormat.fromHexDigitsToLong(id, start, start + 16);
    }
}
