package org.shoplab.lab.scenarios;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.formats.results.CellNames;
import org.shoplab.lab.items.About;

/** A stored scenario, read. The API gives the scenario's own fields as its document has them. */
public record SavedScenario(
        @JsonUnwrapped About about,
        long shopId,
        String shopName,
        boolean shopArchived,
        @JsonIgnore Scenario scenario) {
    public long id() {
        return about.id();
    }

    public boolean inUse() {
        return !about.archived() && !shopArchived;
    }

    public int cells() {
        return scenario.conditions().cells().size();
    }

    public String conditions() {
        return CellNames.of(scenario.conditions());
    }
}
