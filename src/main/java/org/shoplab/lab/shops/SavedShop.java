package org.shoplab.lab.shops;

import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.items.About;

/** The latest version of a stored shop, read. */
public record SavedShop(About about, long versionId, Shop shop) {
    public long id() {
        return about.id();
    }

    public ShopEntry entry() {
        return new ShopEntry(about, shop.jobs().size(), shop.operationCount(), shop.machineCount());
    }
}
