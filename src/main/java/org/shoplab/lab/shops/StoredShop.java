package org.shoplab.lab.shops;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;

/** A shop through all its versions. Its {@code version} and its counts are those of the latest. */
@Entity
@Table(name = "shops")
public class StoredShop extends Item {
    public int jobCount;
    public int operationCount;
    public int machineCount;

    /** The shop that this one is a variant of. */
    public @Nullable Long originalId;

    @Override
    public Kind kind() {
        return Kind.SHOP;
    }

    /** Keeps what a list shows, so that it need not read the document. */
    void describe(Shop latest) {
        name = latest.name();
        jobCount = latest.jobs().size();
        operationCount = latest.operationCount();
        machineCount = ShopLabels.ownMachineCount(latest);
    }

    ShopEntry entry() {
        return new ShopEntry(about(), jobCount, operationCount, machineCount, originalId);
    }
}
