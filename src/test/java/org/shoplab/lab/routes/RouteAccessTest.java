package org.shoplab.lab.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

/** Tries every route as every kind of visitor. A route that routes.txt lacks fails the first test. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RouteAccessTest {
    private static final Lab LAB = Lab.underTest();
    private static final Map<Actor, Account> CAST = new EnumMap<>(Actor.class);
    private static final Map<Actor, Site> BROWSERS = new EnumMap<>(Actor.class);
    private static Account spare;
    private static OpenApi openApi;

    @Inject
    Router router;

    @BeforeEach
    void createTheAccounts() {
        if (CAST.isEmpty()) {
            Stream.of(Actor.values()).skip(1).forEach(actor -> CAST.put(actor, LAB.newAccount(Stage.MARKUP)));
            CAST.values().forEach(Account::newTeam);
            LAB.administrator()
                    .script()
                    .patch("/users/" + CAST.get(Actor.ADMINISTRATOR).id(), "{'administrator': true}");
            spare = LAB.newAccount(Stage.MARKUP);
            openApi = OpenApi.of(LAB);
        }
    }

    @Test
    void theListAndTheOpenApiDocumentHaveEveryRoute() throws IOException {
        List<String> compiled = Route.compiled();

        assertThat(Route.listed()).map(Route::toString).containsExactlyInAnyOrderElementsOf(compiled);
        assertThat(openApi.routes())
                .containsExactlyInAnyOrderElementsOf(compiled.stream()
                        .filter(route -> route.contains(" /api/"))
                        .toList());
    }

    @Test
    void besideThemThereAreOnlyAssetsHealthAndOpenApi() {
        assertThat(routesOf(router).distinct())
                .contains("/q/openapi")
                .allMatch(path -> path.matches("/|/(webjars|_static|_importmap)/.*|/q/(openapi|health|swagger-ui).*"));
    }

    private static Stream<String> routesOf(Router router) {
        return router.getRoutes().stream()
                .filter(route -> route.getPath() != null)
                .flatMap(route -> route.getSubRouter() == null
                        ? Stream.of(route.getPath())
                        : routesOf(route.getSubRouter()).map(path -> (route.getPath() + path).replace("//", "/")));
    }

    /** As text, since Quarkus passes a test's arguments between class loaders. */
    static Stream<String> lines() throws IOException {
        return Route.listed().stream().map(Route::toString);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void onlyThoseWhoMayCanUse(String line) throws IOException {
        Route route = Route.named(line);
        List<Actor> allowed = Stream.of(Actor.values())
                .filter(actor -> actor.isAmong(route.who()))
                .toList();
        assertThat(allowed).isNotEmpty();
        Stage stage = new Stage(route, CAST, spare);
        Stream.of(Actor.values()).forEach(RouteAccessTest::ready);
        Sql.awaitIdleWorkers();
        String before = Sql.fingerprint();

        for (Actor actor : Actor.values()) {
            if (!allowed.contains(actor)) {
                assertRefused(route, stage, actor);
            }
        }
        assertForgeriesFail(route, stage, allowed.get(allowed.size() - 1));
        assertThat(Sql.fingerprint().equals(before))
                .as("refused requests change nothing")
                .isTrue();

        for (Actor actor : allowed) {
            assertServed(
                    route, route.changes() && actor != allowed.get(0) ? new Stage(route, CAST, spare) : stage, actor);
        }
    }

    /** Some routes sign a browser in or out. */
    private static void ready(Actor actor) {
        if (actor == Actor.ANONYMOUS) {
            BROWSERS.put(actor, LAB.stranger());
        } else if (!BROWSERS.containsKey(actor)
                || BROWSERS.get(actor)
                                .get("/users/" + CAST.get(actor).id() + "/tokens/new")
                                .statusCode()
                        != 200) {
            BROWSERS.put(actor, LAB.stranger());
            Site.location(BROWSERS.get(actor).signIn(CAST.get(actor).email(), Lab.PASSWORD), 303);
            assertThat(BROWSERS.get(actor).isSignedIn()).isTrue();
        }
    }

    private static void assertRefused(Route route, Stage stage, Actor actor) {
        Response response = send(route, stage.path, stage.body, actor);
        if (actor == Actor.ANONYMOUS) {
            assertAskedToSignIn(route, response);
        } else if (route.belongsToATeam() && !actor.isAmong("members")) {
            Response missing = send(
                    route, stage.path.replaceFirst("(?<!replications/)(?<=[/=])\\d+", "999999"), stage.body, actor);
            assertThat(response.statusCode()).as("%s", actor).isEqualTo(404);
            assertThat(Site.withoutFormIds(response.asString()))
                    .as("%s cannot tell that it exists", actor)
                    .isEqualTo(Site.withoutFormIds(missing.asString()));
        } else {
            assertThat(response.statusCode()).as("%s", actor).isEqualTo(403);
            assertThat(response.asString()).doesNotContain("The form is out of date");
        }
    }

    private static void assertAskedToSignIn(Route route, Response response) {
        if (route.isApi()) {
            assertThat(response.statusCode()).isEqualTo(401);
            assertThat(response.header("WWW-Authenticate")).isEqualTo("Bearer");
        } else {
            assertThat(Site.location(response, 303)).startsWith("/login");
        }
    }

    /** What another site could make a signed-in browser send; and each kind of login where the other belongs. */
    private static void assertForgeriesFail(Route route, Stage stage, Actor actor) {
        Site browser = BROWSERS.get(actor);
        if (route.isApi()) {
            assertAskedToSignIn(
                    route, withBody(browser.request(), route, stage.body, "").request(route.method(), stage.path));
        } else if (!route.who().equals("anyone")) {
            RequestSpecification withToken = LAB.request()
                    .header(
                            "Authorization",
                            "Bearer " + CAST.get(actor).script().token());
            assertAskedToSignIn(
                    route, withBody(withToken, route, stage.body, "").request(route.method(), stage.path));
        }
        if (route.changes() && !route.isApi()) {
            for (String token : List.of("", BROWSERS.get(Actor.OUTSIDER).formToken())) {
                assertThat(Site.parse(
                                        withBody(browser.request(), route, stage.body, token)
                                                .post(stage.path),
                                        403)
                                .text())
                        .contains("The form is out of date");
            }
            assertThat(browser.request().post(stage.path).statusCode()).isIn(403, 415);
            assertThat(browser.request()
                            .contentType("text/plain")
                            .body(stage.body)
                            .post(stage.path)
                            .statusCode())
                    .isIn(403, 415);
        }
    }

    private static void assertServed(Route route, Stage stage, Actor actor) {
        Response response = send(route, stage.path, stage.body, actor);

        assertThat(response.statusCode())
                .as("%s: %s", actor, response.asString())
                .isIn(route.statuses());
        assertThat(String.valueOf(response.header("Location"))).doesNotStartWith("/login");
        assertThat(response.header("Cache-Control")).isEqualTo("no-store");
        if (route.isApi()) {
            openApi.assertDescribes(route, stage.body, response);
        } else if (response.contentType().startsWith("text/html")) {
            Document page = Jsoup.parse(response.asString());
            assertThat(response.header("Content-Security-Policy"))
                    .startsWith("default-src 'self';")
                    .doesNotContain("unsafe");
            assertThat(page.select("img:not(.brand img), script:not([src]), style, [style], [^on]"))
                    .as("markup from a name, or inline code")
                    .isEmpty();
            assertThat(page.select("form:is([method=post], [hx-post]):not(:has([name=csrf] + [name=formId]))"))
                    .isEmpty();
        }
    }

    private static Response send(Route route, String path, String body, Actor actor) {
        if (route.isApi()) {
            RequestSpecification request = actor == Actor.ANONYMOUS
                    ? LAB.request()
                    : CAST.get(actor).script().request().basePath("");
            return withBody(request, route, body, "").request(route.method(), path);
        }
        Site browser = BROWSERS.get(actor);
        String token = route.changes() ? browser.formToken() : "";
        return withBody(browser.request(), route, body, token).request(route.method(), path);
    }

    static RequestSpecification withBody(RequestSpecification request, Route route, String body, String formToken) {
        if (body.startsWith("file") || body.startsWith("draft")) {
            if (!route.isApi()) {
                request.multiPart("csrf", formToken);
            }
            boolean isDraft = body.startsWith("draft");
            request.multiPart(
                    isDraft ? "draft" : "file",
                    Stage.FILE_NAME,
                    (isDraft ? ShopDocument.write(Shops.random(1)) : Stage.TABLE).getBytes(UTF_8));
            Stream.of(body.split("&"))
                    .skip(1)
                    .map(part -> part.split("="))
                    .forEach(part -> request.multiPart(part[0], part[1]));
            return request;
        }
        if (route.isApi()) {
            return body.isEmpty()
                    ? request
                    : request.contentType("application/json").body(body.replace('\'', '"'));
        }
        return route.changes()
                ? request.contentType("application/x-www-form-urlencoded").body("csrf=" + formToken + "&" + body)
                : request;
    }
}
