package org.shoplab.lab.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class EditorTest {
    private static final Shop SHOP =
            Shops.of(Shops.job("A", 9, new Operation("Saw", 5, 2.0)), Shops.job("B", 9, new Operation("Saw", 6, 2.0)));
    private static final String DRAFT = ShopDocument.write(SHOP);
    private static final String TWO_SAWS = DRAFT.replace("\"machines\": 1", "\"machines\": \"2\"");

    private final Account account = Lab.underTest().administrator();
    private final Site site = account.site();
    private final Script script = account.script();
    private String team;
    private String shop;

    @BeforeEach
    void setTheScene() {
        team = account.newTeam();
        shop = script.addShop(team, SHOP);
    }

    private Response save(String draft, int version) {
        return site.postFile(shop + "/edit", "draft", draft, "version", Integer.toString(version));
    }

    @Test
    void eachSaveIsAVersionThatCanBeComparedAndRestored() {
        Site.location(save(DRAFT, 1), 303);
        Site.location(save(TWO_SAWS, 1), 303);
        Site.location(save(TWO_SAWS.replace("\"time\": 6", "\"time\": \"7.5\""), 2), 303);
        Site.location(site.post(shop + "/versions/1/restore"), 303);

        assertThat(script.listed(shop + "/versions", "summary"))
                .containsExactly(
                        "Group Saw: machines from 2 to 1; Job B: operation 1 from Saw 7.5 ± 2 to Saw 6 ± 2",
                        "Job B: operation 1 from Saw 6 ± 2 to Saw 7.5 ± 2",
                        "Group Saw: machines from 1 to 2",
                        "2 jobs on 1 machine");
        assertThat(site.page(shop + "/versions/3?from=1")
                        .select("#changes tbody th")
                        .eachText())
                .containsExactly("Group Saw", "Job B");
        assertThat(script.get(shop + "/versions/4/changes?from=1").get("edits")).isEmpty();
        assertThat(site.page(shop + "/versions").select("#versions li"))
                .hasSize(4)
                .allMatch(line -> line.text().contains(account.name()));
    }

    @Test
    void everyFaultComesWithItsField() {
        String draft = """
                {"format": 1, "name": "S", "hours": "always", "groups": [{"name": "Saw", "mtbf": "100"}, {"name": "Saw"}],
                 "jobs": [{"name": "A", "due": "2027-01-15", "operations": [{"group": "Saw", "time": "5"}, {"group": "Saw", "time": ""}]},
                          {"name": "B", "weight": "0", "operations": []}]}""";
        Document page = Site.parse(save(draft, 1), 422);

        assertThat(page.select("[data-path]").eachAttr("data-path"))
                .containsExactly(
                        "hours",
                        "groups.0.repairTime",
                        "groups.1.name",
                        "start",
                        "jobs.0.operations.1.time",
                        "jobs.1.weight",
                        "jobs.1.name");
        assertThat(page.text()).contains("Job A, operation 2: the time is empty.");
        assertThat(script.get(shop).get("version").asInt()).isEqualTo(1);
    }

    @Test
    void aConflictShowsTheOthersChangesAndThenYields() {
        Site.location(save(TWO_SAWS, 1), 303);
        Document page = Site.parse(save(DRAFT.replace("Test", "Mine"), 1), 409);

        assertThat(page.expectFirst(".edits tbody").text()).isEqualTo("Group Saw machines 1 2");
        Site.location(
                save(
                        DRAFT.replace("Test", "Mine"),
                        Integer.parseInt(page.expectFirst("#version").val())),
                303);
        assertThat(script.get(shop).get("name").asText()).isEqualTo("Mine");
    }

    @Test
    void aVariantHasTheScenariosAndMeetsTheSameLuck() {
        String scenario = script.addScenario(shop);
        String variant = Site.location(site.postFile(shop + "/variants", "draft", TWO_SAWS, "scenarios", "on"), 303);
        String copied = "/scenarios/"
                + script.listed(team + "/scenarios?shopId=" + Site.id(variant), "id")
                        .get(0);
        List<JsonNode> operations = Stream.of(scenario, copied)
                .map(each -> script.get(script.addRun(each) + "/cells/1/replications/2")
                        .at("/policies/0/operations"))
                .toList();

        for (int job = 0; job < 2; job++) {
            assertThat(length(operations.get(1).get(job)))
                    .isCloseTo(length(operations.get(0).get(job)), within(1e-9))
                    .isNotIn(5.0, 6.0);
        }
        assertThat(operations.get(1).findValuesAsText("start")).containsOnly("0.0");
        assertThat(site.page(variant + "/versions/1?from=original")
                        .expectFirst(".edits tbody")
                        .text())
                .isEqualTo("Group Saw machines 1 2");
        assertThat(site.page(shop).expectFirst("#family a").attr("href")).isEqualTo(variant);
    }

    private static double length(JsonNode operation) {
        return operation.get("end").asDouble() - operation.get("start").asDouble();
    }

    @Test
    void aScenarioThatDoesNotFitIsNamedWithTheWayToCopyOrDoWithoutIt() {
        String scenario = script.addScenario(shop, "'name': 'Fast', 'conditions': {'speed': {'Saw': 2}}");
        String noSaw = TWO_SAWS.replace("Saw", "Laser");

        assertThat(Site.parse(site.postFile(shop + "/variants", "draft", noSaw, "scenarios", "on"), 422)
                        .text())
                .contains("The scenario \"Fast\" cannot be copied", "Saw", "untick \"Copy its scenarios\"");
        Site.location(site.postFile(shop + "/variants", "draft", noSaw), 303);

        Site.location(save(noSaw, 1), 303);
        assertThat(script.refusal(400, "POST", scenario + "/copies", "{}")).contains("correct the scenario first");
    }

    @Test
    void aVariantOutlivesItsOriginal() {
        String variant = "/shops/" + script.post(shop + "/variants", "{}").get("id");
        assertThat(script.get(variant).get("variantOf").asLong()).isEqualTo(Site.id(shop));
        script.patch(shop, "{'archived': true}");
        script.delete(shop);
        assertThat(script.get(variant).get("variantOf").isNull()).isTrue();
    }

    @Test
    void aScenarioFollowsTheLatestVersionOrPinsOne() {
        String following = script.addScenario(shop);
        String pinned = "/scenarios/"
                + script.post(
                                team + "/scenarios",
                                "{'format': 1, 'replications': 2, 'shopVersion': 1, 'shopId': %s}"
                                        .formatted(Site.id(shop)))
                        .get("id");
        Site.location(save(TWO_SAWS, 1), 303);
        script.put(pinned, "{'format': 1, 'replications': 3}");

        assertThat(List.of(following, pinned))
                .map(each -> script.get(script.addRun(each)).get("shopVersion").asInt())
                .containsExactly(2, 1);
        assertThat(script.get("/shops/"
                                + script.post(
                                                pinned + "/copies",
                                                "{'teamId': %s}".formatted(Site.id(account.newTeam())))
                                        .get("shopId"))
                        .get("machineCount")
                        .asInt())
                .isEqualTo(1);
        assertThat(script.refusal(400, "PUT", pinned, "{'format': 1, 'shopVersion': 3}"))
                .contains("from 1 to 2");
        assertThat(script.put(pinned, "{'format': 1, 'shopVersion': null}")
                        .get("shopVersion")
                        .isNull())
                .isTrue();
    }

    @Test
    void aShopSaysWhichScenariosNoLongerFitUntilTheyArePinned() {
        String scenario = script.addScenario(shop);
        Site.location(save(DRAFT.replace("\"due\": 9", "\"due\": \"\""), 1), 303);
        assertThat(site.page(shop + "/scenarios").expectFirst(".misfit").text())
                .contains("\"Test\" cannot run", "no due date");

        Site.location(site.submit(site.page(scenario), null, Map.of("shopVersion", List.of("1"))), 303);
        assertThat(site.page(shop + "/scenarios").select(".misfit")).isEmpty();
        assertThat(site.page(scenario).expectFirst("#shopVersion [selected]").text())
                .isEqualTo("Pinned to version 1");
    }
}
