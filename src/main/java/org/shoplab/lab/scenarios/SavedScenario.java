package org.shoplab.lab.scenarios;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.formats.results.CellNames;
import org.shoplab.lab.items.About;

/**
 * A stored scenario, read. The API gives the scenario's own fields as its document has them.
 *
 * @param shopVersion the one that it is pinned to; absent if it follows the latest
 */
public record SavedScenario(
        @JsonUnwrapped About about,
        long shopId,
        String shopName,
        boolean shopArchived,
        @Nullable Long shopVersion,
        @JsonIgnore Scenario scenario) {
    public long id() {
        return about.id();
    }

    Pinned content() {
        return new Pinned(scenario, shopVersion);
    }

    /** With other content in place of what is stored, such as that of an earlier run. */
    public SavedScenario with(Scenario other, long otherShopVersion) {
        return new SavedScenario(about, shopId, shopName, shopArchived, otherShopVersion, other);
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
