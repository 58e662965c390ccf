package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;

class MailSettingsTest {
    /** Takes NAME=value pairs, without the names' common start. */
    private static MailSettings with(String pairs) {
        Map<String, String> variables =
                new HashMap<>(Map.of("SHOPLAB_SMTP_HOST", "mail.example.com", "SHOPLAB_MAIL_FROM", "lab@example.com"));
        for (String pair : pairs.split(" ", -1)) {
            int sign = pair.indexOf('=');
            variables.put("SHOPLAB_SMTP_" + pair.substring(0, sign), pair.substring(sign + 1));
        }
        return MailSettings.from(new Environment(variables)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "PORT=25, false, OPTIONAL, false",
        "PORT=25 TLS=none, false, DISABLED, true",
        "PORT=25 TLS=starttls, false, REQUIRED, true",
        "USER=lab PASSWORD=secret, false, REQUIRED, true",
        "USER=lab PASSWORD=secret HOST=localhost, false, OPTIONAL, false",
        "USER=lab PASSWORD=secret PORT=465, true, DISABLED, true",
        "PORT=2465 TLS=implicit, true, DISABLED, true"
    })
    void aPasswordLeavesThisMachineOnlyOverTlsAndRequiredTlsChecksTheCertificate(
            String pairs, String implicit, String starttls, boolean checks) {
        MailSettings settings = with(pairs);
        assertThat(settings.configuration())
                .containsEntry("quarkus.mailer.tls", implicit)
                .containsEntry("quarkus.mailer.start-tls", starttls);
        assertThat(settings.configuration().containsKey("quarkus.tls.smtp.trust-all"))
                .isEqualTo(!checks);
        assertThat(settings.toString()).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "USER=lab PASSWORD=secret TLS=none, a login to another machine needs TLS",
        "USER=lab PASSWORD=secret TLS=optional, a login to another machine needs TLS",
        "TLS=startls, starttls",
        "CERTIFICATE=missing.pem, SHOPLAB_SMTP_CERTIFICATE names missing.pem",
        "CERTIFICATE=README.md, cannot be read as certificates"
    })
    void aMailSettingThatCannotWorkIsNamed(String pairs, String message) {
        assertThatThrownBy(() -> with(pairs)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
