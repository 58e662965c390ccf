package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;

class SettingsTest {
    @Test
    void theDefaultsKeepTheLabOnThisMachine() {
        Path home = Path.of(System.getProperty("user.home"), ".shoplab");
        assertThat(Settings.from(Map.of("SHOPLAB_DB_URL", "")))
                .isEqualTo(new Settings(
                        "127.0.0.1", 8080, home, null, Runtime.getRuntime().availableProcessors()));
    }

    @Test
    void aPlainPostgresUrlWorksAndItsSecretsAreNeverShown() {
        Settings settings = Settings.from(
                Map.of("SHOPLAB_DB_URL", "postgres://127.0.0.1/lab?password=secret", "SHOPLAB_DB_PASSWORD", "secret"));
        assertThat(settings.externalDatabase().url()).isEqualTo("jdbc:postgresql://127.0.0.1/lab?password=secret");
        assertThat(settings.toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "SHOPLAB_PORT, http, SHOPLAB_PORT is \"http\"",
        "SHOPLAB_PORT, 70000, SHOPLAB_PORT is 70000",
        "SHOPLAB_WORKERS, -1, SHOPLAB_WORKERS is -1",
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
