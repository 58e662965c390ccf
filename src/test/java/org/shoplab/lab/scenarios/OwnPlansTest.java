package org.shoplab.lab.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class OwnPlansTest {
    /** Long ends at 20, in time, and Short at 30, which is 18 late. The other order makes Long 9 late. */
    private static final String LONG_FIRST = "group,job,operation\nSaw,Long,1\nSaw,Short,1\n";

    private final Site site = Lab.underTest().administrator().site();
    private final Script script = Lab.underTest().administrator().script();
    private String shop;
    private Document blank;

    @BeforeEach
    void openTheForm() {
        shop = site.addShop(Simulations.saws(1));
        blank = site.page(shop + "/scenarios/new");
    }

    private Document upload(Document page, String text) {
        String[] fields = ((FormElement) page.expectFirst("#scenario"))
                .formData().stream()
                        .filter(field -> !List.of("csrf", "planFile").contains(field.key()))
                        .flatMap(field -> Stream.of(field.key(), field.value()))
                        .toArray(String[]::new);
        return Site.parse(site.postFile(shop + "/scenarios/plans", "planFile", text, fields), 200);
    }

    private String save(Document page, Map<String, List<String>> changes) {
        return Site.location(site.submit(page, null, changes), 303).replaceFirst("\\?.*", "");
    }

    @Test
    void anUploadedPlanIsEvaluatedAsAPolicyAndLastsThroughAnEdit() {
        String scenario = save(upload(blank, LONG_FIRST), Map.of());
        save(site.page(scenario), Map.of("distribution", List.of("fixed")));

        String run = script.addRun(scenario);

        JsonNode own = script.get(run + "/results").at("/cells/0/policies/3");
        assertThat(own.get("policy").asText()).isEqualTo("plan(start=own:orders)");
        assertThat(own.at("/tardiness/mean").asDouble()).isEqualTo(18);
        assertThat(site.get(site.page(run).select("#starts a[href$=csv]").last().attr("href"))
                        .asString())
                .containsSubsequence("Saw,1,1,Long,1,0,20", "Saw,1,2,Short,1,20,30");
    }

    @Test
    void theSameFileNameReplacesThePlanAndAddsNoPolicy() {
        Document page = upload(upload(blank, LONG_FIRST), "group,job,operation\nSaw,Short,1\nSaw,Long,1\n");

        assertThat(page.expectFirst("#own-plan .notice").text()).contains("replaces the earlier one");
        assertThat(page.select(".policy-row")).hasSize(4);
        assertThat(site.get(save(page, Map.of()) + "/scenario.json").asString()).containsSubsequence("Short", "Long");
    }

    @Test
    void aFaultyFileIsRefusedAndTheFormKeepsWhatItHad() {
        Document page = upload(upload(blank, LONG_FIRST), "group,job,operation\nSaw,Lang,1\n");

        assertThat(page.expectFirst("#own-plan [role=alert]").text()).contains("orders.csv, row 2", "\"Lang\"");
        assertThat(site.get(save(page, Map.of()) + "/scenario.json").asString()).containsSubsequence("Long", "Short");
    }

    @Test
    void aPlanThatNoPolicyStartsFromIsNotSaved() {
        String scenario = save(upload(blank, LONG_FIRST), Map.of("policy", List.of("p1")));

        assertThat(site.get(scenario + "/scenario.json").asString()).doesNotContain("plans");
    }

    @Test
    void theApiTakesPlansInTheScenarioAndHoldsThemAgainstTheShop() {
        String fields = """
                'policies': ['plan(start=own:Mine)'], 'plans': [{'name': 'Mine', 'machines': [{'group': 'Saw',
                'sequence': [{'job': 'Long', 'operation': 1}, {'job': '%s', 'operation': 1}]}]}]""";

        String run = script.addRun(script.addScenario(shop, fields.formatted("Short")));

        assertThat(script.get(run + "/cells/1/policies/1/plan.json")
                        .at("/machines/0/sequence/0/job")
                        .asText())
                .isEqualTo("Long");
        assertThat(script.refusal(
                        400,
                        "POST",
                        "/teams/1/scenarios",
                        "{'format': 1, 'shopId': %s, %s}".formatted(Site.id(shop), fields.formatted("Gone"))))
                .contains("\"Mine\"", "the job \"Gone\" is unknown");
    }

    @Test
    void aShopOffersItsAtcPlanToStartFrom() {
        String list = site.get(
                        blank.expectFirst("#planFile-help a").attr("href").replace(".xlsx", ".csv"))
                .asString();

        assertThat(list).containsSubsequence("Saw,1,1,Short,1,0,10", "Saw,1,2,Long,1,10,30");
        assertThat(upload(blank, list).expectFirst("#own-plan .notice").text()).contains("is added");
    }
}
