package org.shoplab.engine.lists;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values that were last asked for, up to a number. An instance serves one thread. */
public final class RecentlyUsed<K, V> {
    private final int most;
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

    public RecentlyUsed(int most) {
        this.most = most;
    }

    public V get(K key, Supplier<V> work) {
        V value = kept.get(key);
        if (value == null) {
            value = work.get();
            kept.put(key, value);
            if (kept.size() > most) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return value;
    }
}
