package org.shoplab.lab.platform;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Reads the settings past Quarkus's configuration, which would expand any "$" in a secret. */
class SettingsProducer {
    @Produces
    @Singleton
    AccessSettings settings() {
        return AccessSettings.from(new Environment(System.getenv()));
    }

    @Produces
    @Singleton
    @Named("limits")
    Limits limits() {
        return Limits.from(new Environment(System.getenv()));
    }
}
