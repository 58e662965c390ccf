package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.platform.Database;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** How an operator gets into the packaged jar: the first time, behind a proxy, and after losing the password. */
class FirstStartIT {
    @TempDir
    Path folder;

    private static Response setUp(Site site, Document form) {
        return site.submit(
                form,
                null,
                Map.of(
                        "name",
                        List.of("First"),
                        "email",
                        List.of(Lab.ADMINISTRATOR_EMAIL),
                        "password",
                        List.of(Lab.PASSWORD),
                        "repeat",
                        List.of(Lab.PASSWORD)));
    }

    @Test
    void thePrintedLinkWorksOnceAndALostAdministratorCanBeRecovered() throws IOException {
        try (LabProcess lab = new LabProcess(folder, LabProcess.NO_ADMINISTRATOR)) {
            Site site = lab.lab().stranger();
            Site rival = lab.lab().stranger();
            assertThat(site.page("/login").text()).contains("Open the link that the server printed");
            assertThat(site.get("/setup/" + Secrets.create()).statusCode()).isEqualTo(410);
            Document rivalsForm = rival.page(Lab.path(lab.link()));

            Document form = site.page(Lab.path(lab.link()));
            Site.location(setUp(site.at(lab.lab()), form), 303);
            assertThat(Site.location(setUp(site, form), 303))
                    .as("a double click, whose first answer the browser drops")
                    .isEqualTo("/");

            assertThat(site.page(Site.location(site.get("/"), 303))
                            .select(".tile h3")
                            .eachText())
                    .containsExactly(
                            "Quick comparison",
                            "A second hobber?",
                            "Policies in a machine shop",
                            "Faster set-ups, or another machinist?",
                            "The report's study");
            assertThat(site.page("/users").select("#users tbody th").eachText()).containsExactly("First administrator");
            assertThat(setUp(rival, rivalsForm).statusCode()).isEqualTo(410);
        }

        Map<String, String> ignored = Map.of("SHOPLAB_ADMIN_PASSWORD", "not on an empty database");
        try (LabProcess lab = new LabProcess(folder, ignored, "serve", "--recover-admin", "Deputy@Example.com")) {
            assertThat(lab.lab().administrator().script().refusal(401, "GET", "/me", ""))
                    .contains("token");
            Site deputy = lab.lab().stranger();

            Site.location(deputy.choosePassword(lab.link(), "a new password"), 303);

            assertThat(deputy.page("/users").select("#users tbody th").eachText())
                    .containsExactly("First administrator", "deputy administrator");
            assertThat(lab.site().isSignedIn())
                    .as("the first password still holds")
                    .isTrue();
            assertThat(deputy.get(Lab.path(lab.link())).statusCode()).isEqualTo(410);
        }
    }

    @Test
    void behindATlsProxyCookiesAreSecureAndLinksUseItsAddress() throws IOException {
        try (LabProcess lab = new LabProcess(folder, Map.of("SHOPLAB_URL", "https://lab.example"))) {
            Site site = lab.lab().stranger();
            Response signedIn = site.signIn(Lab.ADMINISTRATOR_EMAIL, Lab.PASSWORD);

            assertThat(signedIn.header("Set-Cookie"))
                    .startsWith("__Host-shoplab-session=")
                    .contains("Path=/;", "Secure", "HTTPOnly", "SameSite=Lax");
            assertThat(signedIn.header("Location")).isEqualTo("/");
            assertThat(signedIn.header("Strict-Transport-Security")).startsWith("max-age=");
            assertThat(lab.lab()
                            .administrator()
                            .script()
                            .post("/users/1/reset-links", "")
                            .get("url")
                            .asText())
                    .startsWith("https://lab.example/reset/");
            assertThat(site.get("/login/sso").statusCode())
                    .as("no provider is set")
                    .isEqualTo(404);
            assertThat(lab.output()).hasLineCount(1);
        }
    }

    @Test
    void theFirstAdministratorTakesOverADatabaseThatIsOlderThanAccounts() throws IOException, SQLException {
        try (EmbeddedDatabase old = EmbeddedDatabase.start(folder.resolve("lab data"));
                Connection connection = old.database().connect();
                Statement statement = connection.createStatement()) {
            Database login = old.database();
            Flyway.configure()
                    .dataSource(login.url(), login.user(), login.password())
                    .locations("filesystem:migrations")
                    .target("2")
                    .load()
                    .migrate();
            statement.execute("""
                    insert into teams (name, created_at) values ('Old team', now());
                    insert into shops (team_id, name, created_at) values (1, 'Old shop', now());
                    insert into shop_versions (shop_id, number, document, job_count, operation_count, machine_count, created_at)
                      values (1, 1, $$%s$$, 7, 8, 9, now());
                    insert into scenarios (team_id, shop_id, name, document, created_at, updated_at)
                      values (1, 1, 'Old scenario', '{"format": 1, "replications": 2}', now(), now())
                    """.formatted(ShopDocument.write(Fixtures.shop(Fixtures.CELL))));
        }

        try (LabProcess lab = new LabProcess(folder, Map.of())) {
            Script script = lab.lab().administrator().script();
            script.addRun("/scenarios/1");

            assertThat(script.listed("/teams", "name")).containsExactly("Old team");
            assertThat(lab.site().page("/teams/1").select("table tbody tr").text())
                    .startsWith("Old shop 7 8 9 1 ");
            assertThat(lab.site().page("/scenarios/1").expectFirst("#authors").text())
                    .startsWith("Added, ");
        }
    }
}
