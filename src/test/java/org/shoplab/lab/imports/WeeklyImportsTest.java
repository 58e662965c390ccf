package org.shoplab.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** A shop that gets a new export of its orders every week. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class WeeklyImportsTest {
    private static final String HEADER = "job,machine,time\n";

    private final Lab.Account account = Lab.underTest().administrator();
    private final Script script = account.script();
    private String team;

    @BeforeEach
    void makeATeam() {
        team = account.newTeam();
    }

    private Response post(String path, String rows) {
        return script.request()
                .multiPart("file", "orders.csv", (HEADER + rows).getBytes(UTF_8))
                .post(path);
    }

    /** Returns the notes. */
    private String importWeek(String shop, String rows) {
        Response response = post(shop + "/imports", rows);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Fixtures.json(response.asString()).get("notes").toString();
    }

    private JsonNode document(String shop) {
        return script.get(shop + "/export");
    }

    private List<JsonNode> plant(String shop) {
        JsonNode document = document(shop);
        return Stream.of("groups", "crews", "calendar", "start")
                .map(document::path)
                .toList();
    }

    private void renameInTheEditor(String shop, String group, String name) {
        Site.location(
                account.site()
                        .postFile(
                                shop + "/edit",
                                "draft",
                                document(shop).toString().replace('"' + group + '"', '"' + name + '"'),
                                "version",
                                script.get(shop).get("version").asText()),
                303);
    }

    @Test
    void threeWeeksOfExportsWithAnIdleAndRenamedGroupLeaveTheFactoryAsItWas() {
        String shop = script.addShop(team, FactoryFiles.everyField());
        renameInTheEditor(shop, "Lathe", "Turning");
        List<JsonNode> plant = plant(shop);

        assertThat(importWeek(shop, "A,SAW,5\nA,Lathe,5\n")).contains("is taken for the group Turning");
        assertThat(plant(shop)).isEqualTo(plant);
        assertThat(importWeek(shop, "B,Saw,5\n\nmachine,count\nSaw,1\nMill,\n")).contains("does not name Turning");
        assertThat(plant(shop)).isEqualTo(plant);
        importWeek(shop, "C,LATHE,5\nC,Furnace,5\n\nsetting,value\nTime unit,minutes\n");

        assertThat(plant(shop)).isEqualTo(plant);
        assertThat(document(shop).at("/jobs/0/operations/0/group").asText()).isEqualTo("Turning");
    }

    @Test
    void aGroupChosenInThePreviewIsRememberedForTheNextImportAndByACopy() {
        String shop = script.addShop(team, ShopExport.template());
        List<JsonNode> plant = plant(shop);
        String rows = "A,Lahte,5\n";
        assertThat(Fixtures.json(post(shop + "/imports/preview", rows).asString())
                        .at("/problems/0/correction")
                        .asText())
                .isEqualTo("group");
        assertThat(post(shop + "/imports", rows).asString()).contains("(group=NAME=GROUP)");

        Document preview = Site.parse(account.site().postFile(shop + "/imports/preview", "file", HEADER + rows), 200);
        String choice = preview.expectFirst("[name=group][aria-invalid] option:matches(^Lathe$)")
                .val();
        Site.location(
                account.site().postFile(shop + "/imports", "file", HEADER + rows, "group", choice, "version", "1"),
                303);

        String copy = "/shops/" + script.post(shop + "/copies", "{}").get("id");
        for (String path : List.of(shop, copy)) {
            assertThat(importWeek(path, "B,Lahte,6\n")).contains("is taken for the group Lathe");
            assertThat(plant(path)).isEqualTo(plant);
        }
    }

    @Test
    void aShopWithFormerNamesCanBeDeleted() {
        String shop = script.addShop(team, ShopExport.template());
        script.put(shop, ShopDocument.write(ShopExport.template()).replace("Lathe", "Turning"));

        script.patch(shop, "{'archived': true}");
        script.delete(shop);

        assertThat(script.send("GET", shop, "").statusCode()).isEqualTo(404);
    }
}
