package org.shoplab.lab.shops;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.uncertainty.Conditions;

/** The bounds of the plans last shown. A large shop's take seconds, and its page asks for them at every visit. */
final class RecentBounds {
    static final int MOST_KEPT = 64;

    /** A shop's version never changes, so nothing that is kept goes stale. */
    record Key(long shopId, int version, Conditions conditions) {}

    private final Map<Key, Bounds> kept = Collections.synchronizedMap(new LinkedHashMap<>(MOST_KEPT, 1, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, Bounds> eldest) {
            return size() > MOST_KEPT;
        }
    });

    /** The work is done outside the lock, so that one slow shop holds up no other. */
    Bounds get(Key key, Supplier<Bounds> work) {
        Bounds bounds = kept.get(key);
        if (bounds == null) {
            bounds = work.get();
            kept.put(key, bounds);
        }
        return bounds;
    }
}
