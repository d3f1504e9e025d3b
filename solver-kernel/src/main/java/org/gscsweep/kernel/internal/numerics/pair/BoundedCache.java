package org.gscsweep.kernel.internal.numerics.pair;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the values that were used last. They must depend on the key alone, so a race only repeats the work. */
public final class BoundedCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final Function<K, V> compute;

    public BoundedCache(int capacity, Function<K, V> compute) {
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
            values.put(key, computed);
            if (values.size() > capacity) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return computed;
    }
}
