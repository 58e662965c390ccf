package org.shoplab.lab.shops;

import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.function.Supplier;
import org.shoplab.engine.lists.RecentlyUsed;
import org.shoplab.engine.shop.Shop;

/** Lets the requests and tasks that work on the same version share one copy of it. The collector may take any that is not in use. */
final class ParsedShops {
    private static final int MOST_KEPT = 16;

    /** A version never changes. Its time tells it from one of the same id in a database that was restored. */
    record Key(long versionId, Instant createdAt) {}

    /** Those who want a shop that is being read wait for that, and hold up nobody else. */
    private static final class Slot {
        private SoftReference<Shop> kept = new SoftReference<>(null);

        synchronized Shop get(Supplier<Shop> reader) {
            Shop shop = kept.get();
            if (shop == null) {
                shop = reader.get();
                kept = new SoftReference<>(shop);
            }
            return shop;
        }
    }

    private final RecentlyUsed<Key, Slot> slots = new RecentlyUsed<>(MOST_KEPT);

    Shop get(Key key, Supplier<Shop> reader) {
        return slotOf(key).get(reader);
    }

    private synchronized Slot slotOf(Key key) {
        return slots.get(key, Slot::new);
    }
}
