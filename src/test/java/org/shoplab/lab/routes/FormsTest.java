package org.shoplab.lab.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.web.Pages;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Race;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

/** What holds for every form. The walks go by routes.txt and the templates, so they take in a new form unasked. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FormsTest {
    private static final Lab LAB = Lab.underTest();
    private static final Map<Actor, Account> CAST = new EnumMap<>(Actor.class);
    private static Account spare;

    @BeforeEach
    void createTheAccounts() {
        if (CAST.isEmpty()) {
            Stream.of(Actor.VIEWER, Actor.EDITOR, Actor.OWNER).forEach(actor -> CAST.put(actor, LAB.newAccount("A")));
            CAST.put(Actor.ADMINISTRATOR, LAB.administrator());
            spare = LAB.newAccount("Spare");
        }
    }

    @Test
    void everyFormThatPostsHasTheTagWithItsTokenAndId() throws IOException {
        Pattern posting = Pattern.compile("(?s)<form[^>]*(method=\"post\"|hx-post).*?</form>");
        List<String> forms = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("frontend/templates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                posting.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(forms::add);
            }
        }

        assertThat(forms).hasSizeGreaterThan(8).allMatch(form -> form.contains("{#csrf /}"));
    }

    static Stream<String> posts() throws IOException {
        return Route.listed().stream()
                .filter(route -> route.changes() && !route.isApi())
                .map(Route::toString);
    }

    @ParameterizedTest
    @MethodSource("posts")
    void aFormSentAgainChangesNothingAndGetsTheSameAnswer(String line) throws IOException {
        Route route = Route.named(line);
        Stage stage = new Stage(route, CAST, spare);
        Site browser = browserFor(route);
        String token = browser.formToken();
        String body = stage.body + "&formId=" + Secrets.create();
        Site withTheOldCookie = browser.at(LAB);

        Response first = post(byHtmx(browser), route, stage, body, token);
        // A new session notes its first use.
        browser.isSignedIn();
        Sql.awaitIdleWorkers();
        String stored = Sql.fingerprint();
        Response second = post(byHtmx(withTheOldCookie), route, stage, body, token);
        Response third = post(browser.request(), route, stage, body, token);

        assertThat(first.statusCode())
                .as(first.asString())
                .isIn(200, 204, route.statuses().get(0));
        assertThat(Sql.fingerprint().equals(stored)).as("it acted only once").isTrue();
        assertThat(List.of(second, third)).map(FormsTest::outcome).containsOnly(outcome(first));
    }

    /** Those outside any team may end the sessions of whoever sends them. */
    private static Site browserFor(Route route) {
        Account account = Stream.of(Actor.VIEWER, Actor.OWNER, Actor.ADMINISTRATOR)
                .filter(actor -> actor.isAmong(route.who()))
                .map(CAST::get)
                .findFirst()
                .orElseThrow();
        if (route.path().equals("/logout") || route.who().equals("users")) {
            return LAB.newAccount("Passing").site();
        }
        return route.who().equals("anyone") ? LAB.stranger() : account.site();
    }

    private static RequestSpecification byHtmx(Site browser) {
        return browser.request().header(Pages.HTMX, true);
    }

    private static Response post(RequestSpecification request, Route route, Stage stage, String body, String token) {
        return RouteAccessTest.withBody(request, route, body, token).post(stage.path);
    }

    private static List<String> outcome(Response response) {
        return List.of(
                String.valueOf(response.header(response.statusCode() == 204 ? "HX-Redirect" : "Location")),
                response.cookies().toString(),
                Site.withoutFormIds(response.asString()));
    }

    @Test
    void overlappingSendingsMakeOneTokenAndBothShowItThoughItIsNotStored() {
        Account account = LAB.newAccount("A");
        String tokens = "/users/" + account.id() + "/tokens";
        Document page = account.site().page(tokens + "/new");
        Set<String> shown = ConcurrentHashMap.newKeySet();
        Supplier<Response> send = () -> {
            Response answer = account.site().submit(page, null, Map.of("name", List.of("ERP")));
            shown.add(Site.parse(answer, 200).expectFirst("#secret").text());
            return answer;
        };

        assertThat(Race.statuses("form_submissions", send, send, send)).containsOnly(200);

        assertThat(account.script().listed(tokens, "name")).containsExactlyInAnyOrder("Tests", "ERP");
        assertThat(shown).hasSize(1);
        for (String secret : List.of(
                shown.iterator().next(), page.expectFirst("#form [name=formId]").val())) {
            assertThat(Sql.everything()).doesNotContain(secret, HexFormat.of().formatHex(secret.getBytes(UTF_8)));
        }
    }

    /** As in a real double click, in which the browser drops the first request. */
    @Test
    void aSendingWhoseConnectionIsDroppedStillAnswersTheNext() throws IOException, SQLException {
        Account account = LAB.newAccount("A");
        Site site = LAB.stranger();
        String session = site.signIn(account.email(), Lab.PASSWORD).cookie("shoplab-session");
        String body = "name=Once&csrf=%s&formId=%s".formatted(site.formToken(), Secrets.create());
        URI lab = URI.create(LAB.address());
        try (Connection connection = Sql.connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table teams in share mode");
            try (Socket socket = new Socket(lab.getHost(), lab.getPort())) {
                String request = String.join(
                        "\r\n",
                        "POST /teams/new HTTP/1.1",
                        "Host: " + lab.getAuthority(),
                        "Cookie: shoplab-session=" + session,
                        "Content-Type: application/x-www-form-urlencoded",
                        "Content-Length: " + body.length(),
                        "",
                        body);
                socket.getOutputStream().write(request.getBytes(UTF_8));
                await().until(() -> !Sql.run("select count(*) from pg_locks where not granted")
                        .equals("0"));
            }
            String lease = "select max(expires_at) from form_submissions where answer is null";
            String first = Sql.run(lease);
            await("the lease is renewed").atMost(Site.PATIENCE).until(() -> !first.equals(Sql.run(lease)));
            connection.rollback();
        }

        String team = Site.location(site.postEncoded("/teams/new", body), 303);

        assertThat(account.script().listed("/teams", "id")).containsExactly(Long.toString(Site.id(team)));
    }

    @Test
    void aFormActsAgainIfItIsChangedOrLoadedAgainOrItsProcessDied() {
        Account account = LAB.newAccount("A");
        Site site = account.site();
        Document page = site.page("/teams/new");
        Map<String, List<String>> north = Map.of("name", List.of("North"));

        site.submit(page, null, north);
        site.submit(page, null, Map.of("name", List.of("South")));
        site.submit(site.page("/teams/new"), null, north);
        assertThat(account.script().listed("/teams", "name")).containsExactlyInAnyOrder("North", "South", "North");

        Sql.run("update form_submissions set answer = null, expires_at = now() + interval '0.3 seconds'");
        Site.location(site.submit(page, null, north), 303);
        assertThat(account.script().listed("/teams", "name")).hasSize(4);
        assertThat(Sql.run("select count(*) from form_submissions")).isEqualTo("1");
    }

    @Test
    void aRefusedFormActsOnceTheObstacleIsGone() {
        Account owner = CAST.get(Actor.OWNER);
        String team = owner.newTeam();
        String formId = Secrets.create();
        assertThat(owner.site().post(team + "/delete", "formId", formId).statusCode())
                .isEqualTo(409);

        owner.script().patch(team, "{'archived': true}");

        assertThat(owner.site().post(team + "/delete", "formId", formId).statusCode())
                .isEqualTo(303);
    }

    @Test
    void anAnswerIsNotRepeatedToAnotherBrowserOrAfterSigningOut() {
        Account account = LAB.newAccount("A");
        Site site = LAB.stranger();
        Map<String, List<String>> login = Map.of("email", List.of(account.email()), "password", List.of(Lab.PASSWORD));
        Document loginPage = site.page("/login");
        Site.location(site.submit(loginPage, null, login), 303);
        Document tokenPage = site.page("/users/" + account.id() + "/tokens/new");
        Map<String, List<String>> name = Map.of("name", List.of("ERP"));
        Site.parse(site.submit(tokenPage, null, name), 200);
        Site withTheOldCookie = site.at(LAB);

        assertThat(LAB.stranger().submit(loginPage, null, login).statusCode()).isEqualTo(403);
        assertThat(spare.site().at(LAB).submit(tokenPage, null, name).statusCode())
                .isIn(303, 403);
        site.post("/logout");
        assertThat(Site.location(withTheOldCookie.submit(tokenPage, null, name), 303))
                .isEqualTo("/login");
    }

    @Test
    void noFieldOfATeamsFormsRefusesAThousandAsPagesPrintIt() throws IOException {
        List<String> posts = posts().toList();
        Site site = CAST.get(Actor.OWNER).site();
        Map<String, List<String>> tried = new HashMap<>();
        for (Route route : Route.listed()) {
            if (!route.changes()
                    && route.belongsToATeam()
                    && Actor.EDITOR.isAmong(route.who())
                    && posts.contains("POST " + route.path())) {
                Document page = site.page(new Stage(route, CAST, spare).path);
                Map<String, List<String>> typed = new HashMap<>();
                page.select("#scenario, #form, #batch")
                        .select("input[type=text]")
                        .forEach(input -> typed.put(input.attr("name"), List.of("1,000")));
                if (!typed.isEmpty()) {
                    assertThat(site.submit(page, null, typed).asString())
                            .as(route.path())
                            .doesNotContainPattern("1,000&quot;(\\. Enter a (whole )?number| could be)");
                    tried.putAll(typed);
                }
            }
        }
        assertThat(tried).containsKeys("replications", "precision", "cv", "jobs", "keepLast");
    }
}
