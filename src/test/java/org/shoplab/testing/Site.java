package org.shoplab.testing;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;

/** The lab over HTTP, as a browser without scripts would use it. */
public record Site(Supplier<String> root) {
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    /** The application that Quarkus runs inside the test. Its port is known only once a test has begun. */
    public static Site underTest() {
        return new Site(() -> "http://127.0.0.1:" + RestAssured.port);
    }

    public String address() {
        return root.get();
    }

    public RequestSpecification request() {
        return given().redirects()
                .follow(false)
                .baseUri(address())
                .port(URI.create(address()).getPort());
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

    public Response upload(String fileName, String text, String name) {
        return request()
                .multiPart("file", fileName, text.getBytes(UTF_8))
                .multiPart("name", name, "text/plain;charset=UTF-8")
                .post("/shops");
    }

    /** Returns the new shop's path. */
    public String addShop(Shop shop) {
        return location(upload("shop.json", ShopDocument.write(shop), ""), 303);
    }

    /** Sends a page's scenario form to its own address, or to another, with some fields replaced or added. */
    public Response submit(Document page, @Nullable String path, Map<String, List<String>> changes) {
        FormElement form = (FormElement) page.expectFirst("#scenario");
        RequestSpecification request = request().contentType("application/x-www-form-urlencoded; charset=UTF-8");
        form.formData().stream()
                .filter(field -> !changes.containsKey(field.key()))
                .forEach(field -> request.formParam(field.key(), field.value()));
        changes.forEach((name, values) -> values.forEach(value -> request.formParam(name, value)));
        return request.post(requireNonNullElse(path, form.attr("action")));
    }

    /** Saves the default scenario with this many replications, and returns its path. */
    public String addScenario(String shop, int replications) {
        Response saved = submit(
                page(shop + "/scenarios/new"), null, Map.of("replications", List.of(Integer.toString(replications))));
        return location(saved, 303).replaceFirst("\\?.*", "");
    }

    /** Returns the new run's path. */
    public String start(String scenario) {
        return location(request().post(scenario + "/runs"), 303);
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
