package org.shoplab.testing;

import io.quarkus.test.Mock;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.platform.Settings;

/** The application under test has an administrator, one proxy in front, single sign-on, and a clock that tests set. */
public class TestSettings {
    static final String ISSUER = "test.issuer";

    @Mock
    @Produces
    @Singleton
    AccessSettings settings(@ConfigProperty(name = ISSUER) String issuer) {
        Map<String, String> environment = new HashMap<>(Lab.ADMINISTRATOR_SETTINGS);
        environment.putAll(MockProvider.settings(issuer));
        environment.put("SHOPLAB_PROXIES", "1");
        return Settings.from(environment).access();
    }

    @Mock
    @Produces
    @Singleton
    Clock clock() {
        return new TestClock();
    }
}
