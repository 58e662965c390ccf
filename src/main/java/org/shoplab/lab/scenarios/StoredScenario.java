package org.shoplab.lab.scenarios;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;
import org.shoplab.lab.shops.StoredShop;

/** A scenario for one shop. */
@Entity
@Table(name = "scenarios")
public class StoredScenario extends Item {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public StoredShop shop;

    /** Absent if it follows the latest. */
    public @Nullable Integer shopVersion;

    public String document;

    @Override
    public Kind kind() {
        return Kind.SCENARIO;
    }

    /** Archiving a shop puts its scenarios away with it. */
    @Override
    public void checkInUse() {
        shop.checkInUse();
        super.checkInUse();
    }

    void write(Pinned content) {
        name = content.scenario().name();
        document = ScenarioDocument.write(content.scenario());
        shopVersion = content.shopVersion() == null ? null : Math.toIntExact(content.shopVersion());
    }

    public SavedScenario read() {
        return new SavedScenario(
                about(),
                shop.id,
                shop.name,
                shop.archived,
                shopVersion == null ? null : Long.valueOf(shopVersion),
                ScenarioDocument.read(new TextFile("the stored scenario", document)));
    }
}
