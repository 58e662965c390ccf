package org.shoplab.lab.shops;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.FormerNames;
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

    /** As in {@link FormerNames}. */
    @ElementCollection
    @CollectionTable(name = "former_group_names", joinColumns = @JoinColumn(name = "shop_id"))
    @MapKeyColumn(name = "name")
    @Column(name = "successor")
    Map<String, String> formerGroupNames = new HashMap<>();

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

    FormerNames formerNames() {
        return new FormerNames(formerGroupNames);
    }

    void remember(FormerNames names) {
        formerGroupNames.keySet().retainAll(names.successors().keySet());
        formerGroupNames.putAll(names.successors());
    }

    ShopEntry entry() {
        return new ShopEntry(about(), jobCount, operationCount, machineCount, originalId);
    }
}
