package org.shoplab.lab.signin;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.shoplab.lab.signin.ProviderUser.accountOf;

import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.MockProvider;
import org.shoplab.testing.Site;

/** Signs on through a real Keycloak. {@code -Dshoplab.keycloak} names its unpacked distribution, which is copied and not changed. */
class KeycloakServiceIT {
    private static final String PASSWORD = "known-to-keycloak";

    /** Has signs that HTTP Basic authentication needs encoded. */
    private static final String CLIENT_SECRET = "a+b/c=d:e~f";

    private static final String REALM = """
            {"realm": "plant", "enabled": true,
             "clients": [{"clientId": "shoplab", "secret": "%s", "redirectUris": ["%s/login/sso/callback"],
                          "attributes": {"pkce.code.challenge.method": "S256"}}],
             "users": [%s, %s, %s]}
            """;

    @TempDir
    Path folder;

    private Process keycloak;

    @Test
    void keycloakSignsOnAVerifiedAddressAndAnAdministratorOnlyFromInside() throws IOException {
        int port = freePort();
        String issuer = "http://127.0.0.1:" + port + "/realms/plant";
        Map<String, String> settings = new HashMap<>(MockProvider.settings(issuer));
        settings.put("SHOPLAB_OIDC_CLIENT_SECRET", CLIENT_SECRET);
        try (LabProcess process = new LabProcess(folder, settings)) {
            Lab lab = process.lab();
            start(port, issuer, lab.address());

            Site planner = lab.stranger();
            Site.location(logIn(planner, planner.get("/login/sso"), "verified"), 303);
            assertThat(process.script().get(accountOf(planner)).toString())
                    .contains("\"email\":\"verified@plant.example\"", "\"name\":\"Shift Planner\"");

            Site stranger = lab.stranger();
            Site.parse(logIn(stranger, stranger.get("/login/sso"), "unverified"), 403);
            assertThat(process.output()).contains("unverified@plant.example", "email_verified is not true");

            assertThat(Site.parse(logIn(stranger, stranger.get("/login/sso"), "admin"), 403)
                            .text())
                    .contains("never opens an administrator's account");
            Site administrator = process.site();
            Site.location(logIn(administrator, administrator.post("/account/sso"), "admin"), 303);
            Site.location(logIn(stranger, stranger.get("/login/sso"), "admin"), 303);
            assertThat(accountOf(stranger)).isEqualTo("/users/1");

            Site late = lab.stranger();
            String callback = callback(late.get("/login/sso"), "verified");
            Site.parse(late.get(callback.replaceFirst("([?&]code=)[^&]*", "$1expired")), 502);
            assertThat(process.output()).contains("invalid_grant: Code not valid");
        }
    }

    private static Response logIn(Site browser, Response sentToProvider, String username) {
        return browser.get(callback(sentToProvider, username));
    }

    /** Fills in Keycloak's own form, and returns the path that it sends the browser back to. */
    private static String callback(Response sentToProvider, String username) {
        Response page = given().urlEncodingEnabled(false).get(Site.location(sentToProvider, 303));
        Response answer = given().redirects()
                .follow(false)
                .urlEncodingEnabled(false)
                .cookies(page.cookies())
                .formParams("username", username, "password", PASSWORD)
                .post(Site.parse(page, 200).expectFirst("#kc-form-login").attr("action"));
        return Lab.path(Site.location(answer, 302));
    }

    private void start(int port, String issuer, String labAddress) throws IOException {
        String distribution = System.getProperty("shoplab.keycloak");
        assertThat(distribution).as("-Dshoplab.keycloak=DIR").isNotNull();
        Path home = folder.resolve("keycloak");
        FileUtils.copyDirectory(Path.of(distribution).toFile(), home.toFile());
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("plant-realm.json"),
                REALM.formatted(
                        CLIENT_SECRET,
                        labAddress,
                        user("verified", "verified@plant.example", true),
                        user("unverified", "unverified@plant.example", false),
                        user("admin", Lab.ADMINISTRATOR_EMAIL, true)));
        Path log = folder.resolve("keycloak.log");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        keycloak = builder.start();
        await().atMost(Site.PATIENCE.multipliedBy(2))
                .until(() -> !keycloak.isAlive() || Files.readString(log).contains("Listening on"));
        assertThat(keycloak.isAlive()).as(Files.readString(log)).isTrue();
        await().atMost(Site.PATIENCE).until(() -> given().get(issuer).statusCode() == 200);
    }

    private static String user(String username, String email, boolean isVerified) {
        return """
                {"username": "%s", "email": "%s", "emailVerified": %s, "enabled": true, "firstName": "Shift",
                 "lastName": "Planner", "credentials": [{"type": "password", "value": "%s"}]}
                """.formatted(username, email, isVerified, PASSWORD);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @AfterEach
    void stopKeycloak() throws InterruptedException {
        if (keycloak != null) {
            keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
            keycloak.destroyForcibly().waitFor();
        }
    }
}
