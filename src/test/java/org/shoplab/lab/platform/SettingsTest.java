package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.testing.Fixtures;

class SettingsTest {
    @Test
    void theDefaultsKeepTheLabOnThisMachine() {
        Path home = Path.of(System.getProperty("user.home"), ".shoplab");
        assertThat(Settings.from(Map.of("SHOPLAB_DB_URL", "")))
                .isEqualTo(new Settings(
                        "127.0.0.1",
                        8080,
                        null,
                        home,
                        null,
                        Runtime.getRuntime().availableProcessors(),
                        new Limits(Duration.ofHours(100), 10e9, Duration.ofHours(500), 1000),
                        new AccessSettings(null, 0, null, null),
                        null));
    }

    @Test
    void aPlainPostgresUrlWorksAndItsSecretsAreNeverShown() {
        Settings settings = Settings.from(
                Map.of("SHOPLAB_DB_URL", "postgres://127.0.0.1/lab?password=secret", "SHOPLAB_DB_PASSWORD", "secret"));
        assertThat(settings.externalDatabase().url()).isEqualTo("jdbc:postgresql://127.0.0.1/lab?password=secret");
        assertThat(settings.toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab",
                "//[::1]:5433/lab",
                "//one.example.com:5432,two.example.com/lab?sslmode=require&options=-c%20a=b"
            })
    void theDriversOtherFormsOfUrlWork(String rest) {
        assertThat(Settings.from(Map.of("SHOPLAB_DB_URL", "jdbc:postgresql:" + rest))
                        .externalDatabase()
                        .url())
                .endsWith(rest);
    }

    @Test
    void eachLimitFollowsItsSetting() {
        Limits limits = Settings.from(Map.of(
                        "SHOPLAB_MAX_RUN_HOURS",
                        "0.5",
                        "SHOPLAB_MAX_RUN_GB",
                        "2",
                        "SHOPLAB_MAX_TEAM_HOURS",
                        "1",
                        "SHOPLAB_MAX_TEAM_RUNS",
                        "3"))
                .limits();
        Experiment small = new Experiment(Fixtures.shop(Fixtures.CELL), Scenario.DEFAULT);

        assertThat(limits).isEqualTo(new Limits(Duration.ofMinutes(30), 2e9, Duration.ofHours(1), 3));
        assertThat(limits.excessOfQueue(2, Duration.ZERO, small)).isEmpty();
        assertThat(limits.excessOfQueue(3, Duration.ZERO, small).orElseThrow()).contains("3 unfinished runs");
    }

    @Test
    void anHttpsAddressImpliesAProxy() {
        Settings settings = Settings.from(Map.of(
                "SHOPLAB_URL", "https://lab.example.com/",
                "SHOPLAB_ADMIN_EMAIL", "Admin@Example.com",
                "SHOPLAB_ADMIN_PASSWORD", "a long secret",
                "SHOPLAB_OIDC_ISSUER", "https://login.example.com",
                "SHOPLAB_OIDC_CLIENT_ID", "lab",
                "SHOPLAB_OIDC_CLIENT_SECRET", "secret",
                "SHOPLAB_OIDC_DOMAINS", "@Example.com, example.org"));

        assertThat(settings.access().publicUrl()).isEqualTo("https://lab.example.com");
        assertThat(settings.access().proxies()).isEqualTo(1);
        assertThat(settings.access().singleSignOn().domains()).containsExactly("example.com", "example.org");
        assertThat(settings.toString()).contains("admin@example.com").doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "SHOPLAB_PORT, http, SHOPLAB_PORT is \"http\"",
        "SHOPLAB_PORT, 70000, SHOPLAB_PORT is 70000",
        "SHOPLAB_MAX_RUN_HOURS, 0, SHOPLAB_MAX_RUN_HOURS is 0",
        "SHOPLAB_MAX_RUN_GB, 5GB, SHOPLAB_MAX_RUN_GB is \"5GB\"",
        "SHOPLAB_WORKERS, -1, SHOPLAB_WORKERS is -1",
        "SHOPLAB_SMTP_HOST, mail.example.com, 'SHOPLAB_SMTP_HOST is set, so SHOPLAB_MAIL_FROM must'",
        "SHOPLAB_SMTP_PASSWORD, secret, 'SHOPLAB_SMTP_PASSWORD is set, so SHOPLAB_SMTP_HOST must'",
        "SHOPLAB_URL, lab.example.com, SHOPLAB_URL cannot be used",
        "SHOPLAB_URL, https://me:secret@lab.example.com, SHOPLAB_URL cannot be used",
        "SHOPLAB_URL, https://example.com/lab, SHOPLAB_URL has a path",
        "SHOPLAB_ADMIN_EMAIL, admin@example.com, 'SHOPLAB_ADMIN_EMAIL is set, so SHOPLAB_ADMIN_PASSWORD or'",
        "SHOPLAB_ADMIN_PASSWORD, secret, SHOPLAB_ADMIN_PASSWORD has 6 characters",
        "SHOPLAB_ADMIN_TOKEN, a long secret, 'SHOPLAB_ADMIN_TOKEN is set, so SHOPLAB_ADMIN_EMAIL must'",
        "SHOPLAB_OIDC_CLIENT_SECRET, secret, 'SHOPLAB_OIDC_CLIENT_SECRET is set, so SHOPLAB_OIDC_ISSUER must'",
        "SHOPLAB_OIDC_ISSUER, http://login.example.com, SHOPLAB_OIDC_ISSUER must start with https",
        "SHOPLAB_OIDC_ISSUER, https://login.example.com, 'SHOPLAB_OIDC_ISSUER is set, so SHOPLAB_OIDC_CLIENT_ID must'",
        "SHOPLAB_METRICS_PORT, 8080, SHOPLAB_METRICS_PORT is the same as SHOPLAB_PORT",
        "SHOPLAB_DB_URL, postgres://127.0.0.1:5432?password=secret, SHOPLAB_DB_URL cannot be used",
        "SHOPLAB_DB_URL, postgres://127.0.0.1:port/lab?password=secret, SHOPLAB_DB_URL cannot be used",
        "SHOPLAB_DB_URL, postgres://127.0.0.1/lab?password=secret%, SHOPLAB_DB_URL cannot be used",
        "SHOPLAB_DB_URL, mysql://127.0.0.1/lab, SHOPLAB_DB_URL cannot be used",
        "SHOPLAB_DB_URL, postgres://me:secret@127.0.0.1/lab, SHOPLAB_DB_URL cannot be used"
    })
    void aBadSettingIsNamed(String name, String value, String message) {
        assertThatThrownBy(() -> Settings.from(Map.of(name, value)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message)
                .hasMessageNotContaining("secret");
    }
}
