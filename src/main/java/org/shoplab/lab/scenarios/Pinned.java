package org.shoplab.lab.scenarios;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;

/**
 * A scenario, and the version of its shop that it runs on.
 *
 * @param shopVersion absent to follow the latest
 */
public record Pinned(Scenario scenario, @Nullable Long shopVersion) {
    public static Pinned following(Scenario scenario) {
        return new Pinned(scenario, null);
    }

    Pinned named(String name) {
        return new Pinned(scenario.withName(name), shopVersion);
    }
}
