package org.shoplab.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.lab.platform.Settings;

/** Gives the application under test the same embedded PostgreSQL that users get, in a scratch folder, and a sign-on provider. */
public final class TestDatabase implements QuarkusTestResourceLifecycleManager {
    public static final int WORKERS = 2;

    private final MockProvider provider = new MockProvider();
    private Path folder;
    private EmbeddedDatabase embedded;

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("shoplab-test");
            embedded = EmbeddedDatabase.start(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Map<String, String> configuration = new HashMap<>(Settings.from(Map.of(
                        "SHOPLAB_WORKERS",
                        Integer.toString(WORKERS),
                        "SHOPLAB_SMTP_HOST",
                        "127.0.0.1",
                        "SHOPLAB_MAIL_FROM",
                        "lab@example.com"))
                .configuration(embedded.database(), true));
        configuration.put("quarkus.http.test-port", "0");
        configuration.put("quarkus.mailer.mock", "true");
        configuration.put(TestSettings.ISSUER, provider.issuer());
        return configuration;
    }

    @Override
    public void stop() {
        try {
            provider.close();
            embedded.close();
            FileUtils.deleteDirectory(folder.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
