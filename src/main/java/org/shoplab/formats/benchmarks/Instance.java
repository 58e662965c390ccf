package org.shoplab.formats.benchmarks;

import java.util.function.Supplier;
import org.shoplab.engine.shop.Shop;

/** One shop in a file. It is read only if chosen, so that a fault in another does not block it. */
public record Instance(String name, String format, Supplier<Shop> reader) {}
