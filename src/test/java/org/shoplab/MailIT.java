package org.shoplab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.MockSmtp;
import org.shoplab.testing.Script;

/** The packaged jar, sending through a mail server of the test's own. */
class MailIT {
    private static final String PASSWORD = "a\\$b ${c} $$d";

    @TempDir
    Path folder;

    @Test
    void aFlaggedFiringIsMailedWithThePasswordAsItWasGivenAndNeverAsAToken() throws IOException {
        try (MockSmtp smtp = new MockSmtp();
                LabProcess process = new LabProcess(
                        folder,
                        Map.of(
                                "SHOPLAB_SMTP_HOST", "127.0.0.1",
                                "SHOPLAB_SMTP_PORT", Integer.toString(smtp.port()),
                                "SHOPLAB_SMTP_USER", "lab",
                                "SHOPLAB_SMTP_PASSWORD", PASSWORD,
                                "SHOPLAB_MAIL_FROM", "lab@example.com"))) {
            Script script = process.lab().administrator().script();
            script.post(
                    "/teams/1/batches",
                    "{'name': 'Nightly', 'cron': '0 2 * * *', 'timeZone': 'UTC', 'scenarioIds': [1]}");
            script.put("/batches/1/subscription", "");
            script.patch("/scenarios/1", "{'archived': true}");
            script.post("/batches/1/firings", "");

            assertThat(smtp.lines())
                    .noneMatch(line -> line.contains("XOAUTH2"))
                    .contains(
                            "AUTH PLAIN " + Base64.getEncoder().encodeToString(("\0lab\0" + PASSWORD).getBytes(UTF_8)),
                            "MAIL FROM:<lab@example.com>",
                            "RCPT TO:<" + Lab.ADMINISTRATOR_EMAIL + ">",
                            "Subject: Shoplab: a failure in Nightly",
                            process.lab().address() + "/batches/1");
        }
    }
}
