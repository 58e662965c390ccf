package org.shoplab.formats.json;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of a small object, in order. A large shop has half a million, and hash maps for them would fill the heap. */
final class Members extends AbstractMap<String, JsonValue> {
    private static final int MOST_TO_SEARCH = 16;

    private final String[] names;
    private final JsonValue[] contents;

    private Members(Map<String, JsonValue> members) {
        names = members.keySet().toArray(String[]::new);
        contents = members.values().toArray(JsonValue[]::new);
    }

    static Map<String, JsonValue> compact(Map<String, JsonValue> members) {
        return members.size() > MOST_TO_SEARCH ? members : new Members(members);
    }

    @Override
    public @Nullable JsonValue get(Object name) {
        for (int index = 0; index < names.length; index++) {
            if (names[index].equals(name)) {
                return contents[index];
            }
        }
        return null;
    }

    @Override
    public Set<Entry<String, JsonValue>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, JsonValue>> iterator() {
                return IntStream.range(0, names.length)
                        .mapToObj(index -> Map.entry(names[index], contents[index]))
                        .iterator();
            }

            @Override
            public int size() {
                return names.length;
            }
        };
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super JsonValue> action) {
        for (int index = 0; index < names.length; index++) {
            action.accept(names[index], contents[index]);
        }
    }
}
