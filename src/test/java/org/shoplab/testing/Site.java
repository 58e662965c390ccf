package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;

/** The lab's pages, as one browser without scripts would use them. */
public final class Site {
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Lab lab;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new HashMap<>();
    private @Nullable String emailToSignInWith;

    Site(Lab lab, @Nullable String email) {
        this.lab = lab;
        emailToSignInWith = email;
    }

    /** This browser, sent to another process of the same lab. */
    public Site at(Lab other) {
        Site site = new Site(other, null);
        site.cookies.putAll(cookies);
        return site;
    }

    /** Adds a header to all later requests, as a proxy would. */
    public Site sending(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public String address() {
        return lab.address();
    }

    public RequestSpecification request() {
        if (emailToSignInWith != null) {
            String email = emailToSignInWith;
            emailToSignInWith = null;
            location(signIn(email, Lab.PASSWORD), 303);
        }
        return lab.request().cookies(cookies).headers(headers).filter((request, expected, chain) -> {
            Response response = chain.next(request, expected);
            response.cookies()
                    .forEach((name, value) ->
                            cookies.compute(name, (key, old) -> value == null || value.isEmpty() ? null : value));
            return response;
        });
    }

    public Response signIn(String email, String password) {
        return post("/login", "email", email, "password", password);
    }

    public boolean isSignedIn() {
        return get("/teams/new").statusCode() == 200;
    }

    public Response get(String path) {
        return request().get(path);
    }

    public Document page(String path) {
        return parse(get(path), 200);
    }

    public static Document parse(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return Jsoup.parse(response.asString());
    }

    /** The token in the forms that this browser is given. */
    public String formToken() {
        Response signedIn = get("/teams/new");
        return parse(signedIn.statusCode() == 200 ? signedIn : get("/login"), 200)
                .expectFirst("[name=csrf]")
                .val();
    }

    /** They differ each time that a page is shown. */
    public static String withoutFormIds(String html) {
        return html.replaceAll("name=\"formId\" value=\"[\\w-]+\"", "");
    }

    /** Posts a form with its token, and these names and values. */
    public Response post(String path, String... fields) {
        StringJoiner body = new StringJoiner("&").add(field("csrf", formToken()));
        for (int index = 0; index < fields.length; index += 2) {
            body.add(field(fields[index], fields[index + 1]));
        }
        return postEncoded(path, body.toString());
    }

    public Response postEncoded(String path, String body) {
        return request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .body(body)
                .post(path);
    }

    private static String field(String name, String value) {
        return name + "=" + URLEncoder.encode(value, UTF_8);
    }

    /** Sends a page's main form to its own address, or to another, with some fields replaced or added. */
    public Response submit(Document page, @Nullable String path, Map<String, List<String>> changes) {
        FormElement form = (FormElement) page.expectFirst("#scenario, #form, #batch");
        StringJoiner body = new StringJoiner("&");
        form.formData().stream()
                .filter(field -> !changes.containsKey(field.key()))
                .forEach(field -> body.add(field(field.key(), field.value())));
        changes.forEach((name, values) -> values.forEach(value -> body.add(field(name, value))));
        return postEncoded(requireNonNullElse(path, form.attr("action")), body.toString());
    }

    /** Opens a link's form, and fills in a new password and a name. */
    public Response choosePassword(String link, String password) {
        return submit(
                page(Lab.path(link)),
                null,
                Map.of("name", List.of("Newcomer"), "password", List.of(password), "repeat", List.of(password)));
    }

    /** Into team 1. */
    public Response upload(String fileName, String text, String name) {
        String token = formToken();
        return request()
                .multiPart("csrf", token)
                .multiPart("file", fileName, text.getBytes(UTF_8))
                .multiPart("name", name, "text/plain;charset=UTF-8")
                .post("/teams/1/imports");
    }

    /** Posts one file under a field, with these other names and values. */
    public Response postFile(String path, String field, String text, String... fields) {
        String token = formToken();
        RequestSpecification request =
                request().multiPart("csrf", token).multiPart(field, "orders.csv", text.getBytes(UTF_8));
        for (int index = 0; index < fields.length; index += 2) {
            request.multiPart(fields[index], fields[index + 1], "text/plain;charset=UTF-8");
        }
        return request.post(path);
    }

    /** Returns the new shop's path. */
    public String addShop(Shop shop) {
        return location(upload("shop.json", ShopDocument.write(shop), ""), 303);
    }

    /** Saves the default scenario with this many replications, and returns its path. */
    public String addScenario(String shop, int replications) {
        Response saved = submit(
                page(shop + "/scenarios/new"), null, Map.of("replications", List.of(Integer.toString(replications))));
        return location(saved, 303).replaceFirst("\\?.*", "");
    }

    /** Returns the new run's path. */
    public String start(String scenario) {
        return location(post(scenario + "/runs"), 303);
    }

    /** Waits for the run to end, and returns its page. */
    public Document finish(String run) {
        await().atMost(PATIENCE).until(() -> get(run + "/progress").statusCode() == 204);
        return page(run);
    }

    /** Waits until the run has saved more than this many replications, and returns how many it has. */
    public long awaitProgress(String run, long beyond) {
        return await().atMost(PATIENCE)
                .until(() -> Long.parseLong(page(run).expectFirst("progress").attr("value")), done -> done > beyond);
    }

    public static String location(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return response.header("Location");
    }

    public static long id(String path) {
        return Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
    }
}
