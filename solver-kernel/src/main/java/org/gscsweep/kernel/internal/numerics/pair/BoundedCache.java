package org.gscsweep.kernel.internal.numerics.pair;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Keeps the values that were used last. They must depend on the key alone, so a race only repeats the work. */
public final class BoundedCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final ToIntFunction<K> size;
    private final Function<K, V> compute;
    private long held;

    public BoundedCache(int capacity, Function<K, V> compute) {
        this(capacity, key -> 1, compute);
    }

    /** The capacity is in the units of each key's size. */
    public BoundedCache(int capacity, ToIntFunction<K> size, Function<K, V> compute) {
        this.size = size;
        this.capacity = capacity;
        this.compute = compute;
    }

    public V get(K key) {
        synchronized (values) {
            V known = values.get(key);
            if (known != null) {
                return known;
            }
        }
        V computed = compute.apply(key);
        synchronized (values) {
            held += values.put(key, computed) == null ? size.applyAsInt(key) : 0;
            for (Iterator<K> oldest = values.keySet().iterator(); held > capacity; oldest.remove()) {
                held -= size.applyAsInt(oldest.next());
            }
        }
        return computed;
    }
}
