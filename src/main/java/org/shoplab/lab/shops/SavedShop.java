package org.shoplab.lab.shops;

import org.shoplab.engine.shop.Shop;

/** One version of a stored shop, read. */
public record SavedShop(long id, long versionId, Shop shop) {}
