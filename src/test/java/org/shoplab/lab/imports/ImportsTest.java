package org.shoplab.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.cli.Invocation;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ImportsTest {
    private static final String POLISH = "Zlecenie;Maszyna;Czas;Termin\nA;Piła;1,5;05/02/2027\n";
    private static final String[] CORRECTIONS = {
        "column",
        "Zlecenie=job",
        "column",
        "B=machine",
        "column",
        "Czas=time",
        "column",
        "Termin=due",
        "dateOrder",
        "dmy",
        "timeUnit",
        "hours",
        "start",
        "2027-02-01"
    };

    private final Account account = Lab.underTest().administrator();
    private final Script script = account.script();
    private String team;

    @BeforeEach
    void setTheScene() {
        team = account.newTeam();
    }

    private Response post(String path, String text, String... fields) {
        RequestSpecification request = script.request().multiPart("file", "orders.csv", text.getBytes(UTF_8));
        for (int index = 0; index < fields.length; index += 2) {
            request.multiPart(fields[index], fields[index + 1]);
        }
        return request.post(path);
    }

    @Test
    void thePreviewSavesNothingAndItsOwnChoicesCorrectIt() {
        Document first = Site.parse(account.site().postFile(team + "/imports/preview", "file", POLISH), 200);
        assertThat(first.select("#problems li").eachText())
                .singleElement()
                .asString()
                .startsWith("orders.csv, row 1: no column was recognised");

        List<String> labels = List.of("Job", "Machine", "Time", "Due");
        String[] chosen = IntStream.range(0, 4)
                .boxed()
                .flatMap(column -> Stream.of(
                        "column",
                        first.select("[name=column]")
                                .get(column)
                                .expectFirst("optgroup option:matches(^" + labels.get(column) + "$)")
                                .val()))
                .toArray(String[]::new);
        Document second = Site.parse(account.site().postFile(team + "/imports/preview", "file", POLISH, chosen), 200);

        assertThat(second.select("[name=column] [selected]").eachText()).isEqualTo(labels);
        assertThat(second.select("[aria-invalid]").eachAttr("name")).containsExactly("timeUnit", "dateOrder", "start");
        assertThat(second.expectFirst("#decimal option").text()).isEqualTo("Detected: comma");
        assertThat(script.listed(team + "/shops", "name")).isEmpty();
    }

    @Test
    void pagesAndApiTakeTheSameCorrections() {
        String fromPage = Site.location(account.site().postFile(team + "/imports", "file", POLISH, CORRECTIONS), 303);
        JsonNode fromApi =
                Fixtures.json(post(team + "/imports", POLISH, CORRECTIONS).asString());

        assertThat(script.get(fromPage + "/versions/1"))
                .isEqualTo(script.get("/shops/" + fromApi.get("id") + "/versions/1"));
        assertThat(script.get(fromPage).at("/jobs/0/due").asText()).isEqualTo("2027-02-05");
        assertThat(fromApi.get("notes").toString()).contains("day and night");
        assertThat(Stream.of(Correction.values()).map(Correction::key))
                .allMatch(Fixtures.json(Lab.underTest()
                                .request()
                                .get("/q/openapi?format=json")
                                .asString())
                        .at("/components/requestBodies/Import/content/multipart~1form-data/schema/properties")::has);
    }

    @Test
    void theApiListsEveryProblemAndRefusesAMisspeltField() {
        String broken = "job,machine,time\nA,Saw,\nB,Saw,\"1,250\"\n";
        JsonNode preview = Fixtures.json(post(team + "/imports/preview", broken).asString());
        Response refused = post(team + "/imports", broken);

        assertThat(preview.get("problems")
                        .valueStream()
                        .map(problem -> problem.get("correction").asText()))
                .containsExactly("null", "decimal");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.asString()).contains("orders.csv, row 2", "orders.csv, row 3", "(decimal=point|comma)");
        assertThat(post(team + "/imports", broken, "dateorder", "dmy").asString())
                .contains("Did you mean");
    }

    @Test
    void aNewVersionShowsItsChangesFirstAndKeepsItsName() {
        String shop = script.addShop(team, ShopExport.template());
        String next = "job,machine,time,due\nOrder 9,Lathe,60,2027-01-08\n";

        assertThat(Site.parse(account.site().postFile(shop + "/imports/preview", "file", next), 200)
                        .expectFirst("#changes")
                        .text())
                .contains("Job Order 9 added", "Job Order 1 removed")
                .doesNotContain("Group");
        assertThat(post(shop + "/imports", next, "version", "7").statusCode()).isEqualTo(409);
        assertThat(post(shop + "/imports", next, "version", "1").statusCode()).isEqualTo(200);
        assertThat(List.of("/name", "/version", "/machineCount"))
                .map(field -> script.get(shop).at(field).asText())
                .containsExactly("My shop", "2", "4");
    }

    @Test
    void downloadsImportAgain() {
        String shop = script.addShop(team, ShopExport.template());
        for (String format : List.of("json", "csv", "xlsx")) {
            assertThat(List.of(
                            account.site().get(shop + "/shop." + format),
                            account.site().get("/template." + format),
                            script.request().get(shop + "/export?format=" + format)))
                    .map(download -> Imports.read(List.of(new UserFile("f", download.asByteArray())))
                            .shop())
                    .containsOnly(ShopExport.template());
        }
    }

    @Test
    void theGeneratorIsTheSameEverywhere() {
        Document form = account.site().page(team + "/random-shops");
        String fromPage = Site.location(
                account.site().submit(form, null, Map.of("jobs", List.of("9"), "seed", List.of("4"))), 303);
        JsonNode fromApi = script.post(team + "/random-shops", "{'jobs': 9, 'seed': 4}");

        assertThat(List.of(
                        script.get(fromPage + "/versions/1"),
                        script.get("/shops/" + fromApi.get("id") + "/versions/1")))
                .containsOnly(Fixtures.json(
                        Invocation.of("generate", "--jobs", 9, "--seed", 4).out()));
        assertThat(Site.parse(account.site().submit(form, null, Map.of("jobs", List.of("0"))), 422)
                        .expectFirst("#jobs-fault")
                        .text())
                .contains("from 1 to");
    }
}
