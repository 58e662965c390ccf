package org.shoplab.formats.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.shoplab.engine.shop.Shop;

/**
 * One shop in a file. It is read only if chosen, so that a fault in another does not block it.
 *
 * @param notes what was assumed about it
 */
public record Instance(String name, String format, Supplier<Shop> reader, List<String> notes) {
    public Instance(String name, String format, Supplier<Shop> reader) {
        this(name, format, reader, List.of());
    }

    public Shop read() {
        return reader.get();
    }

    Instance withNote(String note) {
        return new Instance(name, format, reader, List.of(note));
    }
}
