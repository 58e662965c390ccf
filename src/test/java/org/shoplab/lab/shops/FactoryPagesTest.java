package org.shoplab.lab.shops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.cli.Invocation;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FactoryPagesTest {
    private final Account account = Lab.underTest().administrator();
    private final Site site = account.site();
    private final Script script = account.script();
    private String shop;

    @BeforeEach
    void addTheFactory() {
        shop = script.addShop(account.newTeam(), FactoryFiles.everyField());
    }

    @Test
    void theShopsPageShowsAFactorysFields() {
        Document page = site.page(shop);

        assertThat(page.text()).contains("on 7 machines in 4 groups, with 1 outside group and 2 crews");
        assertThat(page.expectFirst("#groups").text())
                .contains(
                        "open Mon-Fri 06:00-22:00", "crew Setters, for set-ups only", "loads of up to 6", "as needed");
        assertThat(page.expectFirst("#crews").text()).contains("Setters 3 working Mon-Fri 06:00-15:00");
        assertThat(page.select("#jobs .routing li").eachText())
                .containsExactly(
                        "Cut: Saw 10 done",
                        "Lathe 40 ± 4 + set-up 15 · or Mill 55 ± 5 + set-up 25 running on Mill, 50% done",
                        "Furnace 240 family Hard · then wait 60",
                        "Saw 30 not before Thu 4 Mar 2027 · needs Shaft",
                        "Plating 2000");
    }

    @Test
    void anOutsideGroupIsNeitherAMachineNorTheBottleneck() {
        assertThat(script.get(shop).get("machineCount").asInt()).isEqualTo(7);
        assertThat(script.listed(shop + "/versions", "summary")).containsExactly("2 jobs on 7 machines");
        assertThat(site.page(shop).expectFirst("#groups .finding").text())
                .isEqualTo("Furnace is the bottleneck, with 45.1 minutes of work left for each machine.");
    }

    @Test
    void thePlanOfAShopWithPausesHasScoresAndNoDueTimeForAPart() {
        JsonNode plan = script.get(shop + "/plan");

        assertThat(plan.get("scores").asBoolean()).isTrue();
        assertThat(plan.at("/jobs/0/due").isNull()).isTrue();
        assertThat(plan.at("/jobs/0/worstCase").asDouble(-1)).isZero();
        assertThat(plan.get("operations")).hasSize(4);
        assertThat(script.get("/shops/1/plan").get("scores").asBoolean(true)).isFalse();
        assertThat(site.page(shop + "/plan").expectFirst("#plan").text())
                .contains("The plan scores", "Worst-case score", "not measured")
                .doesNotContain("bound", "Infinity", "never does better");
    }

    @Test
    void theMachineShopsScoresAreThoseOfTheCommandLine() {
        JsonNode plan =
                script.get(script.addShop(account.newTeam(), Fixtures.shop(FactoryFiles.MACHINE_SHOP)) + "/plan");
        JsonNode expected = Fixtures.json(Invocation.of("bounds", FactoryFiles.MACHINE_SHOP, "--format", "json")
                .out());

        for (String score : List.of("bestCase", "worstCase")) {
            assertThat(plan.get(score).asDouble()).isEqualTo(expected.get(score).asDouble());
        }
    }

    @Test
    void downloadsSayWhatATableLeavesOut() {
        assertThat(List.of(shop, shop + "/versions/1"))
                .allMatch(
                        path -> site.page(path).expectFirst(".left-out").text().contains("leave out the crews"));
        assertThat(site.page("/shops/1").select(".left-out")).isEmpty();
        assertThat(script.request().get(shop + "/export?format=csv").header(ShopPages.LEFT_OUT))
                .startsWith("crews, groups.machineNames, groups.hours");
        assertThat(script.request().get(shop + "/export").header(ShopPages.LEFT_OUT))
                .isNull();
    }

    @Test
    void aChangeInOnlyAFactorysFieldMakesAVersion() {
        ObjectNode edited = (ObjectNode) script.get(shop);
        edited.withObject("/jobs/0/operations/2").put("wait", 90);
        script.put(shop, Script.json(edited));

        assertThat(script.listed(shop + "/versions", "summary"))
                .hasSize(2)
                .startsWith("Job Shaft: operation 3, wait from 60 to 90");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/variants", "/copies"})
    void variantsAndCopiesKeepEveryField(String kind) {
        JsonNode copy = script.post(shop + kind, "{'name': 'Other'}");

        assertThat(script.get("/shops/" + copy.get("id") + "/versions/1"))
                .isEqualTo(Fixtures.json(
                        ShopDocument.write(FactoryFiles.everyField().named("Other"))));
    }
}
