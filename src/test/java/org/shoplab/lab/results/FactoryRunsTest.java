package org.shoplab.lab.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FactoryRunsTest {
    private final Lab.Account account = Lab.underTest().administrator();
    private final Site site = account.site();
    private final Script script = account.script();
    private String team;
    private String shop;

    @BeforeEach
    void addTheFactory() {
        team = account.newTeam();
        shop = script.addShop(team, FactoryFiles.everyField());
    }

    private String run(String shopPath, String conditions) {
        return script.addRun(script.addScenario(
                shopPath,
                "'replications': 20, 'policies': ['edd'], 'conditions': {'cv': 0.3%s}".formatted(conditions)));
    }

    @Test
    void everyDetailOfASweptFactoryEqualsTheLocalResult() throws IOException {
        Shop factory = Fixtures.factory("everything-1");
        String group = factory.groups().get(0).name();
        String fields = """
        'replications': 3, 'policies': ['edd', 'atcs', 'family', 'bc'], 'conditions': {'cv': 0.3, 'setupFactor': [1, 0.5],
        'machines': {'%s': [1, 3]}, 'speed': {'%s': [1, 2]}, 'crewSize': {'%s': [1, 3]}}""".formatted(group, group, factory.crews().get(0).name());
        String run = script.addRun(script.addScenario(script.addShop(team, factory), fields));
        LocalResults local = Simulations.run(factory, fields);

        for (Detail detail : Detail.values()) {
            StringWriter expected = new StringWriter();
            ResultDocument.write(local, detail, expected);
            assertThat(script.get(run + "/results?detail=" + detail.name().toLowerCase(Locale.ROOT)))
                    .as(detail.name())
                    .isEqualTo(Fixtures.json(expected.toString()));
        }
        assertThat(site.page(run).select("#cells tbody tr")).hasSize(16);
    }

    @Test
    void theRunsPageLeavesOutPartsAndShowsCrewsAndSuppliers() {
        Document page = site.page(run(shop, ""));

        assertThat(page.select("#jobs tbody th").eachText()).containsExactly("Gearbox");
        assertThat(page.expectFirst("#unmeasured").text()).isEqualTo("Left out: 1 part with no due date.");
        assertThat(page.select("#groups tbody tr").last().text()).startsWith("Plating outside");
        assertThat(page.select("#crews tbody th").eachText()).containsExactly("Setters", "Helpers");
        assertThat(page.select(".downloads a[href$=crews]")).hasSize(3);
        assertThat(page.outerHtml()).doesNotContain("Infinity", "NaN", "∞");
    }

    @Test
    void aShopWithoutSetupsRepairsOrCrewsShowsNothingOfThem() {
        Document page = site.page(run(script.addShop(team, Simulations.saws(1)), ""));

        assertThat(page.select("#groups thead th").eachText())
                .containsExactly("Group", "Machines", "Utilisation", "Waiting (minutes)");
        assertThat(page.select("#crews, #unmeasured, #horizon, .downloads a[href$=crews]"))
                .isEmpty();
    }

    @Test
    void utilisationIsSplitIntoOnlyThePartsThatOccur() {
        Shop onTheLathe = FactoryFiles.everyFieldWith(", \"running\": {\"group\": \"Mill\", \"machine\": 1}", "");

        assertThat(site.page(run(script.addShop(team, onTheLathe), ""))
                        .select("#groups .part")
                        .eachAttr("class"))
                .containsExactly("part run", "part setup", "part repair");
        assertThat(site.page(run(script.addShop(team, Fixtures.shop(Fixtures.CELL)), ""))
                        .select("#groups .part")
                        .eachAttr("class"))
                .containsExactly("part run", "part repair");
    }

    @Test
    void aChosenHorizonIsOnThePageAndInTheCellsReport() {
        ObjectNode large = (ObjectNode) Fixtures.json(ShopDocument.write(Shops.tenStepFlow(41)));
        large.withObject("/jobs/0/operations/0").put("wait", 1);
        String run = script.addRun(script.addScenario(
                "/shops/" + script.post(team + "/shops", Script.json(large)).get("id"),
                "'replications': 1, 'policies': ['edd', 'wc']"));

        assertThat(script.get(run + "/cells/1").findValuesAsText("horizon")).containsExactly("null", "400");
        assertThat(site.page(run).expectFirst("#horizon").text()).startsWith("wc chose a horizon of 400 operations");
    }

    @Test
    void theSchemaRequiresNoFieldThatAnOperationInTheResultsLacks() {
        JsonNode operation = script.get(
                        run(script.addShop(team, Simulations.saws(1)), "") + "/results?detail=operations")
                .at("/cells/0/policies/0/replications/0/operations/0");
        JsonNode required = Fixtures.json(site.get("/q/openapi?format=json").asString())
                .at("/components/schemas/ScheduledOperation/required");

        assertThat(required).isNotEmpty().allMatch(field -> operation.has(field.asText()));
    }

    @Test
    void aFactoryWithNothingLeftToDoHasEveryPage() {
        String done = "/shops/" + script.post(team + "/shops", """
        {'format': 1, 'groups': [{'name': 'Saw'}],
         'jobs': [{'name': 'A', 'due': 5, 'operations': [{'group': 'Saw', 'time': 9, 'progress': 1}]}]}""").get("id");
        Document page = site.page(run(done, ""));

        assertThat(site.page(done).expectFirst("#groups .finding").text()).startsWith("No work is left");
        assertThat(site.page(done + "/plan").expectFirst("#plan .finding").text())
                .contains("nothing to plan");
        assertThat(script.get(done + "/plan").get("operations")).isEmpty();
        assertThat(page.expectFirst("#orders").text()).contains("none is at risk", "Left out: 1 finished job.");
        assertThat(page.select("#jobs")).isEmpty();
    }

    @Test
    void aVariantIsComparedOnItsMeasuredJobsAndNoSetupFactorMeansOne() {
        String variant = "/shops/" + script.post(shop + "/variants", "{}").get("id");
        ObjectNode edited = (ObjectNode) script.get(variant);
        edited.withObject("/jobs/1").put("due", "2027-03-02");
        edited.withObject("/jobs/0").put("name", "Axle");
        edited.withObject("/jobs/1/operations/0").putArray("needs").add("Axle");
        script.put(variant, Script.json(edited));
        long baseline = Site.id(run(shop, ""));
        String swept =
                "/comparisons?runs=%s,%s".formatted(baseline, Site.id(run(variant, ", 'setupFactor': [1, 0.5]")));
        String stated = "/comparisons?runs=%s,%s".formatted(baseline, Site.id(run(shop, ", 'setupFactor': 1")));

        assertThat(script.get(swept)
                        .at("/cells/0/policies/0/results/1/difference/mean")
                        .asDouble())
                .isPositive();
        assertThat(site.page(swept).expectFirst(".challenger").text())
                .contains("Gearbox")
                .doesNotContain("Left out");
        assertThat(site.page(stated).select(".edits").text()).doesNotContain("set-up factor");
    }

    @Test
    void aBatchRunsAFactory() {
        String scenario =
                script.addScenario(shop, "'replications': 3, 'policies': ['edd', 'atc'], 'conditions': {'cv': 0.3}");
        String batch = "/batches/"
                + script.post(
                                team + "/batches",
                                "{'name': 'Nightly', 'cron': '0 2 * * *', 'timeZone': 'UTC', 'scenarioIds': [%s]}"
                                        .formatted(Site.id(scenario)))
                        .get("id");
        script.patch(batch, "{'paused': true}");

        for (int firing = 0; firing < 2; firing++) {
            script.post(batch + "/firings", "");
            await().atMost(Site.PATIENCE)
                    .until(() -> !script.get(batch + "/firings").toString().contains("running"));
        }

        assertThat(script.listed(team + "/runs", "status")).containsExactly("succeeded", "succeeded");
        assertThat(site.page(batch).select("[id^=firing-]")).hasSize(2);
    }
}
