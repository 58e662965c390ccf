package org.shoplab.lab.shops;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.platform.Row;

/** A shop as it was at one time. The counts let a list show its size without reading the document. */
@Entity
@Immutable
@Table(name = "shop_versions")
public class ShopVersion extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public StoredShop shop;

    public int number;
    public String document;
    public int jobCount;
    public int operationCount;
    public int machineCount;
    public Instant createdAt;

    public Shop read() {
        return ShopDocument.read(new TextFile("the stored shop", document));
    }
}
