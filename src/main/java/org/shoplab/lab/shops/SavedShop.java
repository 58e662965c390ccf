package org.shoplab.lab.shops;

import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.items.About;

/** One version of a stored shop, read. Its entry is that of the latest. */
public record SavedShop(ShopEntry entry, long versionId, Shop shop) {
    public About about() {
        return entry.about();
    }

    public long id() {
        return about().id();
    }
}
