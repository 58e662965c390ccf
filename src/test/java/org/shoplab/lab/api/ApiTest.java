package org.shoplab.lab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.cli.Invocation;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Race;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ApiTest {
    private final Lab lab = Lab.underTest();
    private final Script script = lab.administrator().script();

    private String addScenario() {
        return script.addScenario(script.addShop("/teams/1", Fixtures.shop(Fixtures.CELL)));
    }

    private static JsonNode simulate() {
        return Fixtures.json(Invocation.of(
                        "simulate", Fixtures.CELL, "--replications", 2, "--format", "json", "--detail", "operations")
                .out());
    }

    @Test
    void resultsAndBoundsAreThoseOfTheCommandLine() {
        String run = script.addRun(addScenario());
        JsonNode bounds = Fixtures.json(Invocation.of("bounds", Fixtures.CELL, "--cv", 0.2, "--format", "json")
                .out());

        assertThat(script.get(run).get("progress").asDouble()).isEqualTo(1);
        assertThat(script.get(run + "/results?detail=operations")).isEqualTo(simulate());
        assertThat(script.request().accept("text/csv").get(run + "/results").asString())
                .hasLineCount(1 + 3)
                .isEqualTo(script.request().get(run + "/results?format=csv").asString());
        assertThat(script.get(run + "/cells/1/replications/2")
                        .at("/policies/2/operations")
                        .findValues("end"))
                .map(JsonNode::asDouble)
                .isNotEmpty()
                .isEqualTo(simulate().at("/cells/0/policies/2/replications/1/operations").findValues("end").stream()
                        .map(JsonNode::asDouble)
                        .toList());
        assertThat(script.get("/shops/" + script.get(run).get("shopId") + "/plan?cv=0.2")
                        .get("worstCase"))
                .isEqualTo(bounds.get("worstCase"));
    }

    @Test
    void decisionsArePaged() {
        String decisions = script.addRun(addScenario()) + "/cells/1/replications/1/decisions/2?all=true";
        JsonNode all = script.get(decisions);

        JsonNode second = script.get(
                script.get(decisions + "&limit=1").get("next").asText().replaceFirst(".*/api/v1", ""));

        assertThat(all.get("items")).hasSize(all.get("reviews").asInt());
        assertThat(all.get("next").isNull()).isTrue();
        assertThat(second.get("items")).containsExactly(all.at("/items/1"));
    }

    @Test
    void oneIdempotencyKeyStartsOneRunOfAScenario() {
        String scenario = addScenario();
        BiFunction<String, String, String> start = (path, key) ->
                Site.location(script.request().header("Idempotency-Key", key).post(path + "/runs"), 202);

        Supplier<Response> retry =
                () -> script.request().header("Idempotency-Key", "night-1").post(scenario + "/runs");

        assertThat(Race.statuses("activities", retry, retry)).containsExactly(202, 202);
        String run = start.apply(scenario, "night-1");

        assertThat(script.listed("/teams/1/runs?scenarioId=" + Site.id(scenario), "id"))
                .map(id -> "/api/v1/runs/" + id)
                .containsExactly(run);
        assertThat(run).isNotIn(start.apply(scenario, "night-2"), start.apply(addScenario(), "night-1"));
        script.patch(scenario, "{'archived': true}");
        assertThat(start.apply(scenario, "night-1")).isEqualTo(run);
    }

    @Test
    void whatWasReadCanBeSentBack() {
        String scenario = addScenario();
        ObjectNode edited = script.get(scenario).deepCopy();

        script.put(scenario, Script.json(edited.put("seed", Long.MAX_VALUE)));

        assertThat(script.get(scenario).get("seed").asLong()).isEqualTo(Long.MAX_VALUE);
        assertThat(script.refusal(409, "PUT", scenario, Script.json(edited.put("seed", 3))))
                .contains("It is at version 2");
        assertThat(script.refusal(400, "PUT", scenario, Script.json(edited.put("shopId", 1))))
                .contains("cannot move");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            400 | POST  | /teams                | {'nam': 'A'}                  | the field "nam" is unknown. Did you mean "name"?
            400 | POST  | /teams                | {}                            | the field "name" is missing
            400 | POST  | /teams                | {'name': 7}                   | the field "name" is 7. Enter text
            400 | POST  | /teams                | {'name': 'a\\u0000'}          | cannot be printed
            400 | POST  | /teams                | {'name': 'A',}                | line 1: the JSON is not valid
            400 | POST  | /teams                | null                          | the body is null
            400 | POST  | /teams                | ``                            | has no body
            400 | POST  | /teams/1/shops        | ``                            | has no body
            400 | POST  | /users                | {'name': 'A', 'email': 'a'}   | The email address is "a"
            400 | PUT   | /teams/1/members/1    | {'role': 'ownr'}              | Did you mean "owner"?
            400 | PATCH | /shops/1              | {'archived': 'yes'}           | Enter true or false
            400 | POST  | /teams/1/shops        | {'format': 1, 'groups': [], 'jobs': [{'name': 'J', 'operations': [{'group': 'G'}]}]} | job J, operation 1: the field "time" is missing
            400 | POST  | /teams/1/scenarios    | {'format': 1}                 | the field "shopId" is missing
            400 | POST  | /teams/1/scenarios    | {'format': 1, 'shopId': 1, 'policies': ['atx']} | the policy "atx" is unknown
            400 | GET   | /teams?limit=0        | ``                            | The limit is 0
            400 | GET   | /teams?page=2         | ``                            | Follow "next"
            400 | GET   | /teams?after=x        | ``                            | The parameter after is "x"
            400 | GET   | /teams/1/runs?status=done | ``                        | The status "done" is unknown
            404 | GET   | /shops/abc            | ``                            | nothing at this address
            404 | GET   | /nowhere              | ``                            | nothing at this address
            405 | DELETE | /teams               | ``                            | does not take that method
            """)
    void aBadRequestGetsAProblemThatNamesTheCause(int status, String method, String path, String body, String detail) {
        assertThat(script.refusal(status, method, path, body)).contains(detail);
    }

    @Test
    void aFormWhereJsonBelongsIsRefused() {
        Response response = script.request().formParam("name", "A").post("/teams");

        assertThat(response.statusCode()).isEqualTo(415);
        assertThat(response.asString()).contains("application/json");
    }
}
