package org.shoplab.lab.shops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ShopPagesTest {
    private final Site site = Lab.underTest().administrator().site();

    private int shopCount() {
        return Lab.underTest()
                .administrator()
                .script()
                .get("/teams/1/shops?limit=200")
                .get("items")
                .size();
    }

    @Test
    void theExampleShowsItsBottleneckRoutingsAndBounds() {
        Document page = site.page("/shops/1");
        assertThat(page.select("tr.bottleneck th").eachText()).containsExactly("Press bottleneck");
        assertThat(page.expectFirst(".routing").text()).isEqualTo("Saw 30 Heat treat 30 Balancer 30 Press 30 Lathe 60");
        assertThat(site.page("/shops/1/plan").select("[data-job=2] > *").eachText())
                .containsExactly("J3", "420.0", "522.8", "102.8", "228.6");
    }

    @Test
    void theBottleneckCountsWorkForEachMachine() {
        List<Group> groups = List.of(new Group("Many", 4, null), new Group("One", 1, null));
        Shop shop = new Shop(
                "S", null, groups, List.of(Shops.job("A", 1, new Operation("Many", 30), new Operation("One", 10))));
        assertThat(site.page(site.addShop(shop)).expectFirst("#groups .finding").text())
                .isEqualTo("One is the bottleneck, with 10 time units of work for each machine.");
    }

    @Test
    void thePlanFollowsItsConditionsAndTheShopsVersion() {
        String shop = site.addShop(Shops.of(Shops.job("A", 1, new Operation("Saw", 30))));
        assertThat(site.page(shop + "/plan?cv=0").select("tfoot td").eachText()).containsExactly("29.00", "29.00");
        assertThat(site.page(shop + "/plan?cv=1").select("tfoot td").last().text())
                .isNotEqualTo("29.00");

        Script script = Lab.underTest().administrator().script();
        ObjectNode edited = (ObjectNode) script.get(shop);
        edited.withObject("/jobs/0").put("due", 10);
        script.put(shop, Script.json(edited));
        assertThat(site.page(shop + "/plan?cv=0").select("tfoot td").eachText()).containsExactly("20.00", "20.00");
    }

    @Test
    void aShopWithoutDueDatesSaysWhatItsPlanAssumes() {
        String shop = Site.location(site.upload("tiny.txt", Fixtures.OR_LIBRARY, "Renamed"), 303);
        assertThat(site.page(shop).expectFirst("h1").text()).isEqualTo("Renamed");
        assertThat(site.page(shop + "/plan").text())
                .contains("we suggest a due factor of 1.5 and a cv of 0.3", "lies between");
        assertThat(site.page(shop + "/plan?dueFactor=")
                        .expectFirst("#plan-fault")
                        .text())
                .startsWith("Job J1 has no due date");
        assertThat(site.page(shop + "/plan?cv=-1").expectFirst("#cv-fault").text())
                .startsWith("The cv is -1");
    }

    @Test
    void aShopTooLargeForTheWorstCaseStillShowsItsPlan() {
        Shop shop = Shops.of(IntStream.range(0, 1001)
                .mapToObj(index -> Shops.job("J" + index, 0, new Operation("Saw", 1)))
                .toArray(Job[]::new));
        Document page = site.page(site.addShop(shop) + "/plan");
        assertThat(page.expectFirst(".finding").text()).contains("takes too long");
        assertThat(page.select("tfoot td").eachText()).containsExactly("501,501.0");
    }

    @Test
    void aDownloadIsTheShopUnderASafeName() {
        Shop shop = Shops.random(3).named("../\"Süd\"; <b>");
        Response download = site.get(site.addShop(shop) + "/shop.json");
        assertThat(download.asString()).isEqualTo(ShopDocument.write(shop));
        assertThat(download.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"S_d-b.json\"; filename*=UTF-8''S%C3%BCd-b.json");
    }

    @Test
    void aBadFileSavesNothingAndKeepsWhatWasTyped() {
        int before = shopCount();

        Document page = Site.parse(site.upload("cut.txt", "3 3\n0 5 1 -7 2 3\n", "Typed"), 422);

        assertThat(page.expectFirst("#problems").text()).startsWith("cut.txt, line 1: 3 jobs are announced");
        assertThat(page.expectFirst("#name").val()).isEqualTo("Typed");
        assertThat(Site.parse(site.request().multiPart("csrf", site.formToken()).post("/teams/1/imports"), 422)
                        .text())
                .contains("No file was chosen");
        assertThat(shopCount()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/shops/999999", "/shops/abc", "/scenarios/999999", "/runs/999999", "/shops/1?page=x", "/nowhere"
            })
    void aWrongAddressGetsAPage(String path) {
        assertThat(Site.parse(site.get(path), 404).expectFirst("h1").text()).isEqualTo("Not found");
    }
}
