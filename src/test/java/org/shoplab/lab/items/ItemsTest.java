package org.shoplab.lab.items;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Race;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

/** What shops, scenarios and runs share: authors, conflicts, copies, archiving and deleting. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ItemsTest {
    private final Lab lab = Lab.underTest();
    private Account owner;
    private Account editor;
    private Script script;
    private String team;
    private String shop;
    private String scenario;

    @BeforeEach
    void createATeam() {
        owner = lab.newAccount("Owner");
        script = owner.script();
        team = owner.newTeam();
        editor = lab.newAccount("Editor").joining(team, "editor", owner);
        shop = script.addShop(team, Fixtures.shop(Fixtures.CELL).named("Cell"));
        scenario = script.addScenario(shop);
    }

    @Test
    void theSecondEditorOfAScenarioKeepsTheirInputAndMaySaveItAsNew() {
        Document form = editor.site().page(scenario);
        script.put(scenario, "{'format': 1, 'replications': 2, 'seed': 5}");

        Document invalid = Site.parse(editor.site().submit(form, null, Map.of("seed", List.of("x"))), 422);
        Document conflict = Site.parse(editor.site().submit(invalid, null, Map.of("seed", List.of("9"))), 409);

        assertThat(conflict.expectFirst("#conflict").text()).contains("Owner changed the scenario", "Seed 5 9");
        assertThat(conflict.expectFirst("#seed").val()).isEqualTo("9");
        String copy = Site.location(
                editor.site()
                        .submit(conflict, conflict.expectFirst("[formaction]").attr("formaction"), Map.of()),
                303);
        assertThat(List.of(scenario, copy))
                .map(path -> script.get(path).get("seed").asInt())
                .containsExactly(5, 9);
    }

    @Test
    void aScenarioArchivedMeanwhileKeepsTheInputToo() {
        Document form = editor.site().page(scenario);
        script.patch(shop, "{'archived': true}");

        Document refused = Site.parse(editor.site().submit(form, null, Map.of("seed", List.of("9"))), 409);

        assertThat(refused.expectFirst("#conflict").text()).contains("is archived");
        assertThat(refused.expectFirst("#seed").val()).isEqualTo("9");
    }

    @Test
    void ofTwoEditsAtOnceTheFirstIsSaved() {
        List<Integer> statuses = Race.statuses(
                "activities",
                () -> script.send("PUT", scenario, "{'format': 1, 'version': 1, 'seed': 2}"),
                () -> script.send("PUT", scenario, "{'format': 1, 'version': 1, 'seed': 3}"));

        assertThat(statuses).containsExactly(200, 409);
        assertThat(script.get(scenario).get("seed").asInt()).isEqualTo(2);
    }

    @Test
    void runningAScenarioThatItsShopHasOutgrownLeadsToTheFieldAtFault() {
        script.put(
                shop,
                "{'format': 1, 'groups': [{'name': 'G'}], 'jobs': [{'name': 'J', 'operations': [{'group': 'G', 'time': 1}]}]}");

        Document page = owner.site().page(Site.location(owner.site().post(scenario + "/runs"), 303));

        assertThat(page.expectFirst("#dueFactor-fault").text()).startsWith("Job J has no due date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/results.json", "/cells/1/replications/1"})
    void aRunThatIsDeletedWhileItIsReadIsNotFound(String page) {
        String run = script.addRun(scenario);
        Sql.run("delete from run_outcomes where run_id = %1$s; delete from run_summaries where run_id = %1$s"
                .formatted(Site.id(run)));

        assertThat(owner.site().get(run + page).statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"team", "run"})
    void aRenamingInConflictIsKeptAndPrevailsTheSecondTime(String kind) {
        String path = kind.equals("team") ? team : script.addRun(scenario);
        Document form = owner.site().page(path + "/rename");
        script.patch(path, "{'name': 'Theirs'}");

        Document conflict = Site.parse(owner.site().submit(form, null, Map.of("name", List.of("Mine"))), 409);
        assertThat(conflict.expectFirst("#refusal").text()).contains("\"Theirs\"");
        Site.location(owner.site().submit(conflict, null, Map.of()), 303);

        assertThat(script.get(path).get("name").asText()).isEqualTo("Mine");
    }

    @Test
    void aShopsEditsAreVersionsAndARunKeepsItsOwn() {
        String run = script.addRun(scenario);
        JsonNode results = script.get(run + "/results?detail=operations");
        ObjectNode edited = script.get(shop).deepCopy();
        ((ObjectNode) edited.at("/groups/0")).put("machines", 9);

        JsonNode saved = editor.script().put(shop, Script.json(edited));

        assertThat(List.of("/version", "/createdBy/name", "/updatedBy/name"))
                .map(field -> saved.at(field).asText())
                .containsExactly("2", "Owner", "Editor");
        assertThat(script.put(shop, Script.json(edited)).get("version").asInt())
                .as("a repeated save")
                .isEqualTo(2);
        Response stale =
                owner.site().postFile(shop + "/imports", "file", Fixtures.OR_LIBRARY, "name", "Mine", "version", "1");
        assertThat(Site.parse(stale, 409).select("#name, #version").eachAttr("value"))
                .containsExactly("2", "Mine");
        assertThat(script.get(shop + "/versions/1"))
                .isEqualTo(Fixtures.json(
                        ShopDocument.write(Fixtures.shop(Fixtures.CELL).named("Cell"))));
        assertThat(script.get(run + "/results?detail=operations")).isEqualTo(results);
        assertThat(List.of(run, script.addRun(scenario)))
                .map(path -> script.get(path).get("shopVersion").asInt())
                .containsExactly(1, 2);
    }

    @Test
    void aDuplicateStaysOnItsShopAndACopyTakesItsShopAlongOnce() {
        String other = editor.newTeam();
        String toOther = "{'teamId': " + Site.id(other) + "}";

        JsonNode duplicate = script.post(scenario + "/copies", "{}");
        Race.statuses(
                "activities",
                () -> editor.script().send("POST", scenario + "/copies", toOther),
                () -> editor.script().send("POST", "/scenarios/" + duplicate.get("id") + "/copies", toOther));

        assertThat(duplicate.get("shopId").asLong()).isEqualTo(Site.id(shop));
        assertThat(editor.script().listed(other + "/scenarios", "name")).containsExactly("Cell (copy)", "Cell");
        assertThat(editor.script().listed(other + "/shops", "name")).containsExactly("Cell");
        assertThat(editor.script().listed(other + "/scenarios", "shopId"))
                .containsOnly(editor.script().listed(other + "/shops", "id").get(0));
    }

    @Test
    void nothingCrossesIntoOrOutOfATeamWithoutTheRole() {
        String other = editor.newTeam();
        String othersShop = editor.script().addShop(other, Fixtures.shop(Fixtures.CELL));
        String toOther = "{'teamId': " + Site.id(other) + "}";

        for (String item : List.of(shop, scenario)) {
            assertThat(script.refusal(404, "POST", item + "/copies", toOther)).contains("nothing at this address");
        }
        assertThat(editor.script()
                        .refusal(
                                404,
                                "POST",
                                team + "/scenarios",
                                "{'format': 1, 'shopId': " + Site.id(othersShop) + "}"))
                .contains("no shop");
        assertThat(script.listed(team + "/activity?kind=shop&subjectId=" + Site.id(othersShop), "id"))
                .isEmpty();
        owner.joining(other, "viewer", editor);
        assertThat(script.refusal(403, "POST", scenario + "/copies", toOther)).contains("needs the role editor");
        script.post(othersShop + "/copies", "{'teamId': " + Site.id(team) + "}");
    }

    @Test
    void anArchivedShopTakesItsScenariosOutOfTheListsAndLeavesItsRuns() {
        String run = script.addRun(scenario);

        script.patch(shop, "{'archived': true}");

        assertThat(List.of("/shops", "/scenarios", "/runs", "/shops?archived=true", "/scenarios?archived=true"))
                .map(list -> script.listed(team + list, "id").size())
                .containsExactly(0, 0, 1, 1, 1);
        assertThat(script.refusal(409, "POST", scenario + "/runs", ""))
                .isEqualTo("The shop \"Cell\" is archived. Restore it first.");
        assertThat(script.refusal(409, "PATCH", shop, "{'name': 'N'}")).contains("is archived");
        assertThat(owner.site().page(run).select("#verdict")).hasSize(1);
        assertThat(owner.site().page(shop + "/scenarios").select(".tile"))
                .as("on the shop's own page")
                .hasSize(1);
        script.patch(shop, "{'archived': false, 'name': 'N'}");
        script.addRun(scenario);
    }

    @Test
    void nothingIsDeletedFromUnderARun() {
        String run = script.addRun(scenario);
        script.post(run + "/comments", "{'text': 'T'}");
        script.put(run + "/link", "");
        assertThat(script.refusal(409, "DELETE", run, "")).startsWith("Archive the run");
        List.of(run, scenario, shop).forEach(item -> script.patch(item, "{'archived': true}"));

        assertThat(script.refusal(409, "DELETE", scenario, ""))
                .contains("has 1 run: run %s (archived). Archive and delete that run first".formatted(Site.id(run)));
        assertThat(script.refusal(409, "DELETE", shop, "")).containsPattern("has 1 scenario: \".+\" \\(archived\\)");
        assertThat(script.get(run + "/cells/1/replications/2").get("policies")).hasSize(3);

        List.of(run, scenario, shop).forEach(script::delete);
        assertThat(script.refusal(404, "GET", shop, "")).contains("nothing at this address");
        assertThat(owner.site().page(team + "/activity").select(".feed a").eachAttr("href"))
                .containsOnly(team);
    }

    @Test
    void theActivityTellsWhoDidWhat() {
        editor.script().put(scenario, "{'format': 1, 'replications': 1000000, 'conditions': {'cv': [0.1, 0.2]}}");
        String run = "/runs/" + editor.script().post(scenario + "/runs", "").get("id");
        assertThat(script.refusal(409, "PATCH", run, "{'archived': true}")).contains("Cancel it first");
        script.post(run + "/cancel", "");
        script.post(run + "/cancel", "");
        script.delete(run + "/comments/"
                + editor.script().post(run + "/comments", "{'text': 'T'}").get("id"));
        script.patch(shop, "{'name': 'Line'}");
        editor.joining(team, "viewer", owner);

        assertThat(editor.site()
                        .page(team + "/activity")
                        .select(".feed li > span")
                        .eachText())
                .containsExactly(
                        "Owner changed the role of Editor · from editor to viewer",
                        "Owner changed the shop Line · renamed from \"Cell\"",
                        "Owner deleted a comment on the run Cell · written by Editor",
                        "Editor commented on the run Cell",
                        "Owner cancelled the run Cell",
                        "Editor started the run Cell",
                        "Editor changed the scenario Cell · replications from 2 to 1000000; cv from 0 to 0.1, 0.2",
                        "Owner created the scenario Cell",
                        "Owner created the shop Cell",
                        "Owner added Editor · as editor",
                        "Owner created the team A team");
        assertThat(script.listed(team + "/activity?kind=run&subjectId=" + Site.id(run), "action"))
                .containsExactly("uncommented", "commented", "cancelled", "started");
        assertThat(script.listed(team + "/activity?q=deleted+a+comment+on+the+run", "action"))
                .containsExactly("uncommented");
    }
}
