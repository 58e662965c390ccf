package org.shoplab.lab.scenarios;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ScenarioPagesTest {
    private final Site site = Lab.underTest().administrator().site();
    private String shop;
    private Document blank;

    @BeforeEach
    void openTheForm() {
        shop = Site.location(site.upload("tiny", Fixtures.OR_LIBRARY, ""), 303);
        blank = site.page(shop + "/scenarios/new");
    }

    private Document draft(Document page, String field, String value) {
        return Site.parse(site.submit(page, shop + "/scenarios/draft", Map.of(field, List.of(value))), 200);
    }

    @Test
    void theExamplesAreWaiting() {
        assertThat(site.page("/shops/1/scenarios").select(".tile h3").eachText())
                .containsExactly("Quick comparison", "A second hobber?", "The report's study");
    }

    @Test
    void theFormBuildsAScenarioAndEditsIt() {
        Document page = draft(blank, "add", "wc");

        String saved = Site.location(
                site.submit(
                        page,
                        null,
                        Map.of(
                                "name",
                                List.of(" Süd "),
                                "policy",
                                List.of("p1", "p3", "p4"),
                                "p4-c",
                                List.of("10"),
                                "p4-review",
                                List.of("idle"),
                                "distribution",
                                List.of("lognormal", "bimodal"),
                                "dueFactor",
                                List.of("2, 2.21"))),
                303);
        Site.location(site.submit(site.page(saved), null, Map.of("seed", List.of("7"))), 303);

        assertThat(site.get(saved.replaceFirst("\\?.*", "/scenario.json")).asString())
                .isEqualTo("""
                {
                  "format": 1,
                  "name": "Süd",
                  "replications": 100,
                  "seed": 7,
                  "policies": ["atc(k=3,b=2)", "wc(c=2)", "wc(c=10,review=idle)"],
                  "conditions": {"distribution": ["lognormal", "bimodal"], "correlation": [0], "dueFactor": [2, 2.21], "repairFactor": [1], "cv": [0.3], "mtbfFactor": [1]}
                }
                """);
    }

    @Test
    void everyErrorAppearsBesideItsFieldAndNothingIsSaved() {
        Map<String, List<String>> typed = Map.of(
                "name", List.of(""),
                "replications", List.of("lots"),
                "p1-k", List.of("-1"),
                "cv", List.of("0,3"),
                "correlation", List.of("0, 2"),
                "dueFactor", List.of(""));

        Document page = Site.parse(site.submit(blank, null, typed), 422);

        typed.forEach(
                (name, value) -> assertThat(page.expectFirst("#" + name).val()).isEqualTo(value.get(0)));
        assertThat(page.select(".field .fault:not(:empty)").stream().map(fault -> fault.id() + ": " + fault.text()))
                .containsExactly(
                        "name-fault: The name is empty. Enter one.",
                        "replications-fault: The number of replications is \"lots\". Enter a whole number.",
                        "p1-k-fault: k is -1. Enter a number above 0.",
                        "correlation-fault: The correlation is 2. Enter a number from 0 to 1.",
                        "dueFactor-fault: Job J1 has no due date. Give it one, or set a due factor such as 1.5.",
                        "cv-fault: \"0,3\" could be one value or two. Write \"0.3\" for one, or \"0, 3\" for two.");
        assertThat(site.page(shop + "/scenarios").select(".tile")).isEmpty();
    }

    @Test
    void policiesAndDistributionsMustBeThereAndDistinct() {
        Document empty =
                Site.parse(site.submit(blank, null, Map.of("policy", List.of(), "distribution", List.of())), 422);
        assertThat(empty.select(".fault:not(:empty)").eachAttr("id"))
                .containsExactly("policy-fault", "distribution-fault");
        assertThat(draft(blank, "add", "bc").expectFirst("#p4-fault").text())
                .startsWith("The policy bc(c=2) is already in the list");
    }

    @Test
    void rareSettingsAreFoldedUnlessOneIsChanged() {
        assertThat(blank.select(".policy-row details").eachAttr("id")).containsExactly("p2-more", "p3-more");
        assertThat(draft(blank, "p3-c", "10").select(".policy-row details[open]"))
                .isEmpty();
        assertThat(draft(blank, "p3-review", "idle")
                        .select(".policy-row details[open]")
                        .eachAttr("id"))
                .containsExactly("p3-more");
    }

    @Test
    void aSettingThatAVisibleChoiceSwitchesOnIsNotFolded() {
        Document page = draft(blank, "add", "lookahead");
        assertThat(page.expectFirst("#p4-threshold").closest("#p4-more")).isNull();
        assertThat(page.expectFirst("#p4-futures").closest("#p4-more")).isNotNull();
    }

    @Test
    void aLargeShopStartsWithoutThePoliciesThatWouldTakeLong() {
        String job = IntStream.range(0, 20).mapToObj(machine -> machine + " 5").collect(joining(" ", "", "\n"));
        Document large = site.page(
                Site.location(site.upload("large", "100 20\n" + job.repeat(100), ""), 303) + "/scenarios/new");

        assertThat(large.select(".policy-row legend").eachText())
                .contains("Policy atc", "Policy spt", "Policy edd")
                .doesNotContain("Policy wc");
        assertThat(large.expectFirst("#quicker-rules").text())
                .containsPattern("wc would take very roughly \\d+ minutes");
        assertThat(large.select("#long-wait")).isEmpty();
        assertThat(blank.select("#quicker-rules")).isEmpty();
    }

    @Test
    void anEmptyListTellsAnEditorWhatToPress() {
        assertThat(site.page(shop + "/scenarios").expectFirst(".empty").text())
                .isEqualTo("There is no scenario yet. Press New scenario to compare policies on this shop.");
    }

    @Test
    void itWarnsWhenNothingIsRandom() {
        assertThat(blank.select("#not-random")).isEmpty();
        assertThat(draft(blank, "cv", "0").select("#not-random")).hasSize(1);
        assertThat(draft(blank, "distribution", "fixed").select("#not-random")).hasSize(1);
    }

    @Test
    void itWarnsOfALongWait() {
        Document example = site.page("/shops/1/scenarios/new");
        Map<String, List<String>> many = Map.of("replications", List.of("1000000"));
        assertThat(example.select("#long-wait")).isEmpty();
        assertThat(Site.parse(site.submit(example, "/shops/1/scenarios/draft", many), 200)
                        .select("#estimate, #long-wait")
                        .text())
                .contains("minutes of work for one core", "GB of storage", "a long run");
    }

    @Test
    void aScenarioTooLargeToRunIsRefusedBesideItsReplications() {
        String cvs = IntStream.range(0, 200).mapToObj(step -> "0." + step + "1").collect(joining(", "));
        Map<String, List<String>> huge = Map.of("replications", List.of("1000000"), "cv", List.of(cvs));
        Document page = Site.parse(site.submit(site.page("/shops/1/scenarios/new"), null, huge), 422);
        assertThat(page.expectFirst("#replications-fault").text()).startsWith("This would simulate");
    }

    @Test
    void saveAndRunPostsOnToTheRuns() {
        assertThat(Site.location(site.submit(blank, null, Map.of("run", List.of("now"))), 307))
                .matches("/scenarios/\\d+/runs");
    }
}
