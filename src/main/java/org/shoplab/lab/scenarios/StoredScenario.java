package org.shoplab.lab.scenarios;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.platform.Row;
import org.shoplab.lab.shops.StoredShop;

/** A scenario for one shop. */
@Entity
@Table(name = "scenarios")
public class StoredScenario extends Row {
    public long teamId;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public StoredShop shop;

    public String name;
    public String document;
    public Instant createdAt;
    public Instant updatedAt;

    void write(Scenario scenario) {
        name = scenario.name();
        document = ScenarioDocument.write(scenario);
        updatedAt = Instant.now();
    }

    SavedScenario read() {
        return new SavedScenario(
                id, shop.id, shop.name, ScenarioDocument.read(new TextFile("the stored scenario", document)));
    }
}
