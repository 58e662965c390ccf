package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RunAgainTest {
    private static final String SHOP = """
            {'format': 1, 'name': 'Cell', 'groups': [{'name': '%1$s'}],
             'jobs': [{'name': 'A', 'due': 5, 'operations': [{'group': '%1$s', 'time': %2$s, 'sd': 3}]}]}""";
    private static final String SCENARIO =
            "'name': 'Week', 'replications': 3, 'seed': %s, 'conditions': {'machines': {'Saw': [1]}}";

    private final Lab.Account account = Lab.underTest().administrator();
    private final Script script = account.script();
    private final Site site = account.site();
    private String team;
    private String shop;
    private String scenario;
    private String run;

    @BeforeEach
    void runAScenario() {
        team = account.newTeam();
        shop = "/shops/"
                + script.post(team + "/shops", SHOP.formatted("Saw", 10)).get("id");
        scenario = script.addScenario(shop, SCENARIO.formatted(1));
        run = script.addRun(scenario);
    }

    private void changeTheSeed() {
        script.put(scenario, "{'format': 1, %s}".formatted(SCENARIO.formatted(2)));
    }

    /** Returns where the button leads. */
    private String press(Element page, String label) {
        return Site.location(
                site.post(page.expectFirst("form:has(button:matches(^%s$))".formatted(label))
                        .attr("action")),
                303);
    }

    private List<Integer> seedAndShopVersion(String path) {
        return List.of(
                script.get(path + "/scenario").get("seed").asInt(),
                script.get(path).get("shopVersion").asInt());
    }

    @Test
    void runAgainStartsAtOnceIfOnlyNamesHaveChanged() {
        script.patch(scenario, "{'name': 'Next week'}");
        script.patch(shop, "{'name': 'Sawing'}");

        String again = script.awaitSuccess(press(site.page(run), "Run again"));

        assertThat(again).isNotEqualTo(run);
        assertThat(script.get(again).get("name").asText()).isEqualTo("Next week");
    }

    @Test
    void runAgainOffersTheOldAndTheNewInputsAndListsWhatDiffers() {
        changeTheSeed();
        script.put(shop, SHOP.formatted("Saw", 20));

        Document choice = site.page(press(site.page(run), "Run again"));

        assertThat(script.listed(team + "/runs", "id")).hasSize(1);
        assertThat(choice.select("#changes tbody tr").eachText())
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("Scenario seed 1 2"),
                        row -> assertThat(row).contains("Job A operation 1", "Saw 10", "Saw 20"));
        String asItWas = script.awaitSuccess(press(choice, "Run as it was"));
        assertThat(seedAndShopVersion(asItWas)).containsExactly(1, 1);
        assertThat(script.get(asItWas + "/results").get("cells"))
                .isNotEmpty()
                .isEqualTo(script.get(run + "/results").get("cells"));
        assertThat(seedAndShopVersion(script.awaitSuccess(press(choice, "Run as it is now"))))
                .containsExactly(2, 2);
    }

    @Test
    void aScenarioThatItsShopNoLongerSuitsCanStillRunAsItWas() {
        script.put(shop, SHOP.formatted("Band saw", 10));

        Document choice = site.page(press(site.page(run), "Run again"));

        assertThat(choice.select("#as-it-is button")).isEmpty();
        assertThat(choice.expectFirst("#as-it-is").text()).contains("cannot run", "\"Saw\" is unknown");
        assertThat(seedAndShopVersion(script.awaitSuccess(press(choice, "Run as it was"))))
                .containsExactly(1, 1);
    }

    @Test
    void theApiListsTheChangesSinceARunAndRepeatsItOnceForEachKey() {
        assertThat(script.get(run + "/changes").get("edits")).isEmpty();
        changeTheSeed();

        assertThat(script.get(run + "/changes").get("edits")).isEqualTo(Fixtures.json("""
                [{"subject": "Scenario", "field": "seed", "before": "1", "after": "2"}]"""));
        JsonNode repeat = repeatWithAKey();
        assertThat(repeatWithAKey().get("id")).isEqualTo(repeat.get("id"));
        assertThat(script.listed(team + "/runs", "id")).hasSize(2);
        assertThat(seedAndShopVersion(script.awaitSuccess("/runs/" + repeat.get("id"))))
                .containsExactly(1, 1);
    }

    private JsonNode repeatWithAKey() {
        return Fixtures.json(script.request()
                .header("Idempotency-Key", "once")
                .post(run + "/repeats")
                .asString());
    }

    @Test
    void aRunOfAnArchivedScenarioIsNotRepeated() {
        script.patch(scenario, "{'archived': true}");

        assertThat(script.refusal(409, "POST", run + "/repeats", "")).contains("is archived");
    }
}
