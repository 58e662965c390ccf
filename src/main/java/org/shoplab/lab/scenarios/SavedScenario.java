package org.shoplab.lab.scenarios;

import org.shoplab.engine.experiment.Scenario;
import org.shoplab.formats.results.CellNames;

/** A stored scenario, read. */
public record SavedScenario(long id, long shopId, String shopName, Scenario scenario) {
    public int cells() {
        return scenario.conditions().cells().size();
    }

    public String conditions() {
        return CellNames.of(scenario.conditions());
    }
}
