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
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FactoryFormTest {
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

    private String save(Document page, Map<String, List<String>> changes) {
        return Site.location(site.submit(page, null, changes), 303).replaceFirst("\\?.*", "");
    }

    @Test
    void crewsAndTheSetupFactorAreOfferedOnlyWhereTheyMatter() {
        Document form = site.page(shop + "/scenarios/new");

        assertThat(form.select("#c1 option").eachText())
                .containsExactly("Choose one", "Setters (a shift of 3)", "Helpers (a shift of 1)");
        assertThat(form.select("#g1 .outside").eachText()).containsExactly("Plating (outside)");
        assertThat(form.select("#setupFactor")).hasSize(1);
        assertThat(site.page("/shops/1/scenarios/new").select("#setupFactor, [name$=crewSize], #add-crew"))
                .isEmpty();
    }

    @Test
    void aCrewsSizeAndTheSetupFactorLastThroughAnEdit() {
        String scenario = save(
                site.page(shop + "/scenarios/new"),
                Map.of("c1", List.of("Setters"), "c1-crewSize", List.of("3, 4"), "setupFactor", List.of("0.5")));
        save(site.page(scenario), Map.of("seed", List.of("2")));

        JsonNode conditions = script.get(scenario).get("conditions");
        assertThat(conditions.get("crewSize")).hasToString("{\"Setters\":[3,4]}");
        assertThat(conditions.get("setupFactor").toString()).contains("0.5");
    }

    @Test
    void storedValuesStayInViewWhenTheShopLosesItsCrewsAndSetups() {
        String scenario = script.addScenario(shop, "'conditions': {'setupFactor': 0.5, 'crewSize': {'Setters': 2}}");
        script.put(shop, ShopDocument.write(Simulations.saws(1)));
        Document form = site.page(scenario);

        assertThat(form.select("#setupFactor, #c1-crewSize").eachAttr("value")).containsExactly("0.5", "2");
        assertThat(form.expectFirst("#c1-fault").text()).contains("\"Setters\" is unknown");
    }

    @Test
    void lookaheadIsRefusedWithTheFeaturesThatItCannotHandle() {
        String features = "cannot handle a shop with set-ups, alternative groups,";
        String document = "{'format': 1, 'shopId': %s, 'policies': ['lookahead']}".formatted(Site.id(shop));

        assertThat(script.refusal(400, "POST", team + "/scenarios", document)).contains(features);
        assertThat(site.submit(
                                site.page(shop + "/scenarios/new"),
                                null,
                                Map.of("policy", List.of("p9"), "p9", List.of("lookahead")))
                        .asString())
                .contains(features);
        assertThat(script.listed(team + "/scenarios", "name")).isEmpty();
    }

    @Test
    void aDispatchListWithLoadsIsUploadedAndFollowed() {
        String factory = script.addShop(team, Fixtures.factory("batches"));
        String[] fields = ((FormElement) site.page(factory + "/scenarios/new").expectFirst("#scenario"))
                .formData().stream()
                        .filter(field -> !List.of("csrf", "planFile").contains(field.key()))
                        .flatMap(field -> Stream.of(field.key(), field.value()))
                        .toArray(String[]::new);
        Document form = Site.parse(
                site.postFile(
                        factory + "/scenarios/plans",
                        "planFile",
                        site.get(factory + "/plan.csv").asString(),
                        fields),
                200);

        String run = script.addRun(save(form, Map.of("policy", List.of("p4"), "replications", List.of("2"))));

        JsonNode followed = script.get(run + "/cells/1/policies/1/plan.json").get("machines");
        assertThat(followed.findValues("load")).isNotEmpty();
        assertThat(followed)
                .isEqualTo(Fixtures.json(site.get(factory + "/plan.json").asString())
                        .get("machines"));
    }
}
