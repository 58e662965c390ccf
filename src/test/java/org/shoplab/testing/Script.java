package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;

/** The API, as a script with a token would use it. In bodies, ' stands for ". */
public record Script(Lab lab, String token) {
    public RequestSpecification request() {
        return lab.request().basePath("/api/v1").header("Authorization", "Bearer " + token);
    }

    public Response send(String method, String path, String body) {
        RequestSpecification request = request();
        if (!method.equals("GET")) {
            request.contentType("application/json").body(body.replace('\'', '"').getBytes(UTF_8));
        }
        return request.request(method, path);
    }

    /** JSON that {@link #send} leaves as it is. */
    public static String json(Object value) {
        return new ObjectMapper().valueToTree(value).toString().replace("'", "\\u0027");
    }

    public JsonNode get(String path) {
        return succeed("GET", path, "");
    }

    public JsonNode post(String path, String body) {
        return succeed("POST", path, body);
    }

    public JsonNode put(String path, String body) {
        return succeed("PUT", path, body);
    }

    public JsonNode patch(String path, String body) {
        return succeed("PATCH", path, body);
    }

    public void delete(String path) {
        succeed("DELETE", path, "");
    }

    private JsonNode succeed(String method, String path, String body) {
        Response response = send(method, path, body);
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.asString())
                .isBetween(200, 204);
        return Fixtures.json(response.asString());
    }

    /** Expects a problem document with this status, and returns its detail. */
    public String refusal(int status, String method, String path, String body) {
        Response response = send(method, path, body);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        assertThat(response.contentType()).startsWith("application/problem+json");
        JsonNode problem = Fixtures.json(response.asString());
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        return problem.get("detail").asText();
    }

    /** One field of each item of a list. */
    public List<String> listed(String path, String field) {
        return get(path)
                .get("items")
                .valueStream()
                .map(item -> item.at("/" + field).asText())
                .toList();
    }

    /** Returns the new shop's path, as the next two do theirs. */
    public String addShop(String team, Shop shop) {
        return "/shops/"
                + post(team + "/shops", ShopDocument.write(shop).replace("'", "\\u0027"))
                        .get("id");
    }

    /** It has the shop's name. */
    public String addScenario(String shop) {
        JsonNode stored = get(shop);
        return "/scenarios/"
                + post(
                                "/teams/" + stored.get("teamId") + "/scenarios",
                                json(Map.of(
                                        "format",
                                        1,
                                        "name",
                                        stored.get("name"),
                                        "replications",
                                        2,
                                        "shopId",
                                        stored.get("id"))))
                        .get("id");
    }

    /** With these fields of a scenario document. */
    public String addScenario(String shop, String fields) {
        return "/scenarios/"
                + post(
                                "/teams/" + get(shop).get("teamId") + "/scenarios",
                                "{'format': 1, 'shopId': %s, %s}".formatted(Site.id(shop), fields))
                        .get("id");
    }

    /** Also waits for it to succeed. */
    public String addRun(String scenario) {
        return awaitSuccess(start(scenario));
    }

    /** Returns the new run's path. */
    public String start(String scenario) {
        return "/runs/" + post(scenario + "/runs", "").get("id");
    }

    public String awaitSuccess(String run) {
        await().atMost(Site.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> !get(run).get("status").asText().matches("queued|running"));
        assertThat(get(run).get("status").asText()).isEqualTo("succeeded");
        return run;
    }
}
