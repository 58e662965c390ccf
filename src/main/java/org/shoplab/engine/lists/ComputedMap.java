package org.shoplab.engine.lists;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A map that works out a value each time that it is asked for one, and keeps none. */
public final class ComputedMap<K, V> extends AbstractMap<K, V> {
    private final List<K> keys;
    private final Function<K, V> value;

    public ComputedMap(List<K> keys, Function<K, V> value) {
        this.keys = keys;
        this.value = value;
    }

    @Override
    public @Nullable V get(Object key) {
        int index = keys.indexOf(key);
        return index < 0 ? null : value.apply(keys.get(index));
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return keys.stream().map(key -> Map.entry(key, value.apply(key))).collect(Collectors.toSet());
    }
}
