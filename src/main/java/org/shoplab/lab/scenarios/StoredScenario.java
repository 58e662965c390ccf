package org.shoplab.lab.scenarios;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.shoplab.engine.experiment.Scenario;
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

    void write(Scenario scenario) {
        name = scenario.name();
        document = ScenarioDocument.write(scenario);
    }

    SavedScenario read() {
        return new SavedScenario(
                about(),
                shop.id,
                shop.name,
                shop.archived,
                ScenarioDocument.read(new TextFile("the stored scenario", document)));
    }
}
