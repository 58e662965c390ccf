package org.shoplab.lab.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;

/** The lab's OpenAPI document, to hold real requests and answers against. */
record OpenApi(JsonNode document) {
    static OpenApi of(Lab lab) {
        return new OpenApi(
                Fixtures.json(lab.request().get("/q/openapi?format=json").asString()));
    }

    List<String> routes() {
        return document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    /** Each as its id, method and path. */
    List<String> operations() {
        return document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> String.join(
                                " ",
                                method.getValue().path("operationId").asText(),
                                method.getKey().toUpperCase(Locale.ROOT),
                                path.getKey())))
                .toList();
    }

    List<String> schemaNames() {
        return document.at("/components/schemas")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    void assertDescribes(Route route, String body, Response response) {
        JsonNode operation =
                document.get("paths").get(route.path()).get(route.method().toLowerCase(Locale.ROOT));
        assertThat(operation.path("summary").asText()).isNotEmpty();
        if (body.startsWith("{")) {
            assertFits(operation.get("requestBody"), body.replace('\'', '"'));
        }
        JsonNode answer = operation.get("responses").get(Integer.toString(response.statusCode()));
        assertThat(answer).as("the documented answer %s", response.statusCode()).isNotNull();
        if (response.contentType().startsWith("text/csv")) {
            assertThat(answer.get("content").has("text/csv")).isTrue();
        } else if (response.statusCode() != 204) {
            assertFits(answer, response.asString());
        }
    }

    private void assertFits(JsonNode message, String json) {
        JsonNode described =
                message.has("$ref") ? document.at(message.get("$ref").asText().substring(1)) : message;
        ObjectNode schema = described.at("/content/application~1json/schema").deepCopy();
        schema.set("components", document.get("components"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(Fixtures.json(json)))
                .as(json)
                .isEmpty();
    }
}
