package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Postfix;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** The packaged jar, sending through a real Postfix. */
class MailServiceIT {
    @TempDir
    Path folder;

    private Postfix postfix;

    @BeforeEach
    void startPostfix(@TempDir Path itsFolder) throws IOException {
        postfix = new Postfix(itsFolder);
    }

    @AfterEach
    void stopPostfix() throws IOException {
        postfix.close();
    }

    @Test
    void aStockRelayGetsMailWithNoSettingAndEachRefusalIsLoggedAndShown() throws IOException {
        try (LabProcess process = start("127.0.0.1", postfix.relayPort, Map.of())) {
            Lab lab = process.lab();
            addFailingBatch(process.script());
            subscribe(lab, Postfix.GREYLISTED);
            subscribe(lab, Postfix.UNKNOWN);
            fire(process.script());

            assertThat(awaitMessage()).contains("with ESMTPS id", "recipient: " + Lab.ADMINISTRATOR_EMAIL);
            JsonNode failed =
                    await().atMost(Site.PATIENCE).until(() -> failedMail(process.script()), mails -> mails.size() == 2);
            assertThat(failed.at("/0/reason").asText()).contains("451 4.7.1");
            assertThat(failed).map(mail -> mail.get("nextAttemptAt").isNull()).containsExactly(false, true);
            assertThat(process.site()
                            .page("/batches/1")
                            .select(".notice.failed-mail")
                            .text())
                    .contains(Postfix.GREYLISTED, "Try again later", Postfix.UNKNOWN, "No such user");
            assertThat(process.output()).contains("will try again in 10 minutes", "451 4.7.1", "gave up", "550 5.1.1");
        }
    }

    @Test
    void aLoginGoesOverStarttlsToAServerWhoseSelfSignedCertificateIsNamed() throws IOException {
        Path certificate = Files.copy(postfix.certificate(), folder.resolve("the relay's, ${own}.pem"));
        assertSentWithALogin(
                "127.0.0.1", postfix.submissionPort, Map.of("SHOPLAB_SMTP_CERTIFICATE", certificate.toString()));
    }

    @Test
    void aLoginGoesOverImplicitTlsToAServerWhoseAuthorityIsNamed() throws IOException {
        assertSentWithALogin("localhost", postfix.signedPort, trustingTheAuthority());
    }

    @Test
    void noLoginGoesToAServerWhoseCertificateIsUnknown() throws IOException {
        assertNotTrusted("127.0.0.1", postfix.implicitTlsPort, Map.of("SHOPLAB_SMTP_TLS", "implicit"));
    }

    @Test
    void noLoginGoesToAServerThatTheAuthorityKnowsByAnotherName() throws IOException {
        assertNotTrusted("127.0.0.1", postfix.signedPort, trustingTheAuthority());
    }

    private Map<String, String> trustingTheAuthority() {
        return Map.of(
                "SHOPLAB_SMTP_TLS",
                "implicit",
                "SHOPLAB_SMTP_CERTIFICATE",
                postfix.authority().toString());
    }

    private void assertSentWithALogin(String host, int port, Map<String, String> settings) throws IOException {
        try (LabProcess process = start(host, port, withLogin(settings))) {
            addFailingBatch(process.script());
            fire(process.script());
            assertThat(awaitMessage()).contains("with ESMTPSA id", "Subject: Shoplab: a failure in Nightly");
            assertThat(process.output()).doesNotContain("WARN", "ERROR");
        }
    }

    private void assertNotTrusted(String host, int port, Map<String, String> settings) throws IOException {
        try (LabProcess process = start(host, port, withLogin(settings))) {
            Script script = process.script();
            addFailingBatch(script);
            fire(script);
            await().atMost(Site.PATIENCE).until(() -> !failedMail(script).isEmpty());
            assertThat(failedMail(script).at("/0/reason").asText())
                    .contains("certificate is not trusted", "SHOPLAB_SMTP_CERTIFICATE");
            assertThat(postfix.log()).doesNotContain("sasl_");
            assertThat(postfix.messages()).isEmpty();
        }
    }

    private static Map<String, String> withLogin(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(Map.of("SHOPLAB_SMTP_USER", Postfix.USER, "SHOPLAB_SMTP_PASSWORD", Postfix.PASSWORD));
        return all;
    }

    private LabProcess start(String host, int port, Map<String, String> settings) throws IOException {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(Map.of(
                "SHOPLAB_SMTP_HOST",
                host,
                "SHOPLAB_SMTP_PORT",
                Integer.toString(port),
                "SHOPLAB_MAIL_FROM",
                "lab@example.com"));
        return new LabProcess(folder, all);
    }

    private static void addFailingBatch(Script script) {
        script.post(
                "/teams/1/batches", "{'name': 'Nightly', 'cron': '0 2 1 1 *', 'timeZone': 'UTC', 'scenarioIds': [1]}");
        script.put("/batches/1/subscription", "");
        script.patch("/scenarios/1", "{'archived': true}");
    }

    private static void subscribe(Lab lab, String email) {
        Script administrator = lab.administrator().script();
        JsonNode id = administrator
                .post("/users", Script.json(Map.of("email", email, "name", "Viewer", "password", Lab.PASSWORD)))
                .get("id");
        String token = administrator
                .post("/users/" + id + "/tokens", "{'name': 'Tests'}")
                .get("token")
                .asText();
        administrator.put("/teams/1/members/" + id, "{'role': 'viewer'}");
        new Script(lab, token).put("/batches/1/subscription", "");
    }

    private static void fire(Script script) {
        script.post("/batches/1/firings", "");
    }

    private static JsonNode failedMail(Script script) {
        return script.get("/batches/1/firings").at("/items/0/failedMail");
    }

    private String awaitMessage() throws IOException {
        await().atMost(Site.PATIENCE).until(() -> !postfix.messages().isEmpty());
        List<String> messages = postfix.messages();
        assertThat(messages).hasSize(1);
        return messages.get(0);
    }
}
