package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.formats.documents.ShopDocument;

/** A lab with something of every kind in it, and what its API says of all that. */
public final class PopulatedLab {
    public static final String COLLEAGUE_EMAIL = "colleague@example.com";

    /** Characters that COPY must escape. */
    private static final String AWKWARD_TEXT = "Fräse \\N\t€ \"x\"\n\\.\n🔧";

    private PopulatedLab() {}

    /** Returns each path under the API with its answer. */
    public static ObjectNode fill(Script script) {
        JsonNode colleague = script.post(
                "/users", Script.json(Map.of("email", COLLEAGUE_EMAIL, "name", "Colleague", "password", Lab.PASSWORD)));
        script.put("/teams/1/members/" + colleague.get("id"), "{'role': 'editor'}");
        script.post("/teams/1/invitations", "{'email': 'invited@example.com', 'role': 'viewer'}");
        String shop = script.addShop("/teams/1", Fixtures.shop(Fixtures.CELL));
        script.put(shop, ShopDocument.write(Fixtures.shop(Fixtures.CELL).named("Cell, renamed")));
        String variant = "/shops/" + script.post(shop + "/variants", "{}").get("id");
        String swept = script.addScenario(
                shop,
                "'replications': 4, 'policies': ['atc(tuned)', 'wc(start=search)', 'lookahead', 'random'], 'conditions': {'cv': [0.2, 0.6]}");
        String precise = script.addScenario(
                variant,
                "'replications': 60, 'precision': '50%', 'policies': ['spt', 'bc'], 'conditions': {'distribution': 'bimodal', 'cv': 0.5}");
        String plant = script.addScenario(
                "/shops/1", "'replications': 2, 'conditions': {'distribution': 'breakdowns', 'repairFactor': 3}");
        List<String> runs = Stream.of(swept, precise, plant).map(script::addRun).toList();
        script.post(runs.get(0) + "/comments", Script.json(Map.of("text", AWKWARD_TEXT)));
        script.put(runs.get(0) + "/link", "");
        script.post("/teams/1/comparisons", "{'name': 'Side by side', 'runIds': [1, 2]}");
        script.post(
                "/teams/1/batches",
                "{'name': 'Nightly', 'cron': '0 2 * * *', 'timeZone': 'Europe/Berlin', 'scenarioIds': [%s]}"
                        .formatted(Site.id(plant)));
        script.put("/batches/1/subscription", "");
        script.post("/batches/1/firings", "");
        await().atMost(Site.PATIENCE)
                .until(() -> !script.get("/batches/1/firings").toString().contains("running"));
        script.patch("/batches/1", "{'paused': true}");
        // Its logs of choices are of the second version, which holds loads and alternatives.
        String factory = script.addRun(script.addScenario(
                script.addShop("/teams/1", Fixtures.factory("everything-1")),
                "'replications': 3, 'policies': ['edd', 'spt'], 'conditions': {'cv': 0.3, 'setupFactor': [1, 0.5]}"));
        String deleted = script.addRun(plant);
        script.patch(deleted, "{'archived': true}");
        script.delete(deleted);

        Stream<String> lists = Stream.of(
                        "shops", "scenarios", "runs", "members", "invitations", "activity", "comparisons", "batches")
                .map("/teams/1/"::concat);
        Stream<String> items = Stream.of(
                "/teams",
                "/users",
                shop + "/versions",
                shop + "/versions/1",
                shop + "/versions/2/changes",
                variant,
                swept,
                "/comparisons/1",
                "/comparisons?runs=1,2",
                "/batches/1/firings",
                "/runs/1/comments",
                factory + "/results?detail=operations",
                factory + "/results?detail=crews",
                "/runs/1/cells/2",
                "/runs/1/cells/2/policies/2/plan.json");
        Stream<String> results = Stream.concat(runs.stream(), Stream.of(factory))
                .flatMap(run -> Stream.of(
                                "",
                                "/scenario",
                                "/results?detail=replications",
                                "/results?detail=jobs",
                                "/results?detail=groups",
                                "/cells/1?threshold=1",
                                "/cells/1/replications/2")
                        .map(run::concat));
        ObjectNode answers = new ObjectMapper().createObjectNode();
        Stream.of(lists, items, results).flatMap(paths -> paths).forEach(path -> answers.set(path, script.get(path)));
        return answers;
    }

    /** Later releases may add fields, but must keep every value. */
    public static void assertAnswers(Script script, JsonNode answers) {
        answers.properties()
                .forEach(answer -> assertKeeps(answer.getKey() + " ", answer.getValue(), script.get(answer.getKey())));
    }

    private static void assertKeeps(String place, JsonNode before, JsonNode now) {
        if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertKeeps(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (before.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(before.size());
            IntStream.range(0, before.size())
                    .forEach(index -> assertKeeps(place + "/" + index, before.get(index), now.get(index)));
        } else if (before.asDouble() < 0 && place.matches(".*/(meanLow|results/\\d+/interval/low)")) {
            // The first release let the interval of a mean reach below 0.
            assertThat(now.asDouble(-1)).as(place).isZero();
        } else {
            assertThat(now).as(place).isEqualTo(before);
        }
    }
}
