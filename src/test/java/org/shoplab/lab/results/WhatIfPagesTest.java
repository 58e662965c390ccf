package org.shoplab.lab.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class WhatIfPagesTest {
    private final Script script = Lab.underTest().administrator().script();
    private final Site site = Lab.underTest().administrator().site();

    private String run(Shop shop, String fields) {
        return script.addRun(script.addScenario(script.addShop("/teams/1", shop), fields));
    }

    @Test
    void theFormSavesGroupsMeasureAndPrecisionAndMarksTheirFaults() {
        Document blank = site.page(script.addShop("/teams/1", Simulations.saws(1)) + "/scenarios/new");
        Map<String, List<String>> typed = new HashMap<>(Map.of(
                "g1-machines",
                List.of("1,2"),
                "g1-speed",
                List.of("1,5"),
                "measure",
                List.of("flowTime"),
                "precision",
                List.of("± 2 %")));
        assertThat(Site.parse(site.submit(blank, null, typed), 422)
                        .select(".fault")
                        .eachText())
                .containsExactly("Choose the group that these values are for.");
        typed.put("g1", List.of("Saw"));
        assertThat(Site.parse(site.submit(blank, null, typed), 422)
                        .expectFirst("#g1-speed-fault")
                        .text())
                .contains("could be one value or two");
        typed.put("g1-speed", List.of("1.5"));

        String scenario = Site.location(site.submit(blank, null, typed), 303).replaceFirst("\\?.*", "");

        assertThat(script.get(scenario).toString())
                .contains(
                        "\"measure\":\"flowTime\",\"precision\":\"2%\"",
                        "\"machines\":{\"Saw\":[1,2]},\"speed\":{\"Saw\":[1.5]}");
        assertThat(site.page(scenario)
                        .select(".group-row :not([type=hidden])[value]:not(option), .group-row [selected]")
                        .eachAttr("value"))
                .containsExactly("Saw", "1, 2", "1.5");
    }

    @Test
    void twoSweptConditionsGetLinesAndAMap() {
        String run = run(
                Simulations.saws(1),
                "'policies': ['spt', 'slack'], 'conditions': {'cv': [0.1, 0.2, 0.3], 'machines': {'Saw': [1, 2]}}");
        JsonNode cells = script.get(run + "/results").get("cells");
        Document page = site.page(run + "?cell=3");

        assertThat(page.expectFirst("#what-if").text())
                .contains("At cv 0.2", "With 2 Saw machines, the mean tardiness is", "lower (95% interval");
        JsonNode point = Fixtures.json(page.expectFirst("#what-if [data-chart]").attr("data-json"))
                .at("/policies/1/points/1");
        assertThat(point.at("/interval/high")).isEqualTo(cells.at("/3/policies/1/tardiness/meanHigh"));
        assertThat(page.select("#winners tbody tr").eachText())
                .hasSize(3)
                .allMatch(row -> row.matches("Cv 0.\\d spt [\\d.]+ spt [\\d.]+ or slack"));
        assertThat(site.page(page.expectFirst("#along a:containsOwn(Cv)")
                                .attr("href")
                                .replaceFirst("#.*", ""))
                        .select("#what-if tbody th a")
                        .eachText())
                .containsExactly("Cv 0.1", "Cv 0.2", "Cv 0.3");
        assertThat(script.get(run + "/cells/3").at("/sweeps/0/findings/0").asText())
                .isEqualTo(page.expectFirst("#findings").text());
    }

    @Test
    void aThresholdAndTheFewOutcomesAreCounted() {
        String run = run(
                Simulations.saws(1),
                "'policies': 'spt', 'conditions': {'distribution': 'bimodal', 'correlation': 1, 'cv': 0.5}");
        // Both jobs take half their time, or both take one and a half times it: 3 + 24 minutes late.
        long late = script.get(run + "/results?detail=replications")
                .at("/cells/0/policies/0/replications")
                .valueStream()
                .filter(replication -> replication.get("tardiness").asDouble() == 27)
                .count();
        Document page = site.page(run + "?threshold=26.5");

        assertThat(late).isBetween(30L, 70L);
        assertThat(page.expectFirst("#chances tbody").text()).startsWith("spt %s of 100 %s%% (".formatted(late, late));
        assertThat(page.select("#outcomes tbody tr").eachText())
                .hasSize(2)
                .anyMatch(row -> row.contains(late + " of 100") && row.endsWith("27.0"));
        assertThat(script.get(run + "/cells/1?threshold=27")
                        .at("/policies/0/exceeding/count")
                        .asInt(-1))
                .isZero();
        assertThat(site.page(run + "?threshold=lots")
                        .expectFirst("#threshold-fault")
                        .text())
                .contains("The threshold is \"lots\"");
    }

    @Test
    void theJobMostAtRiskComesFirstWithADateToPromise() {
        Shop dated = ShopDocument.read(new TextFile(
                "dated",
                ShopDocument.write(Simulations.saws(1))
                        .replaceFirst("\"groups\"", "\"start\": \"2027-01-04 06:00\", \"groups\"")));
        String run = run(dated, "'policies': ['slack', 'spt'], 'replications': 2");

        assertThat(site.page(run).select("#jobs tbody tr, #groups tbody tr").eachText())
                .containsExactly(
                        "Long Mon 4 Jan 2027, 06:21 0 of 2 0% 9.00 Mon 4 Jan 2027, 06:30, after its due date",
                        "Short Mon 4 Jan 2027, 06:12 2 of 2 100% 0.00 Mon 4 Jan 2027, 06:10", "Saw 1 100% 5.00");
        assertThat(site.page(run + "?policy=1").expectFirst("#orders .finding").text())
                .contains("Under slack", "at risk is Short");
        assertThat(script.get(run + "/results?detail=jobs")
                        .at("/cells/0/policies/1/jobs/1/promiseDate")
                        .asText())
                .isEqualTo("2027-01-04 06:30");
    }

    @Test
    void aLargeDueTimeKeepsItsFraction() {
        Shop shop = Shops.of(Shops.job("Gear", 1250.5, new Operation("Saw", 10)));

        assertThat(site.page(run(shop, "'policies': ['spt'], 'replications': 2"))
                        .expectFirst("#jobs tbody td")
                        .text())
                .isEqualTo("1,250.5");
    }

    /** It has more cells than a lap of the queue has chunks, and takes several rounds. */
    @Test
    void aRunUntilPreciseEndsAsItDoesOnTheCommandLine() throws IOException {
        Shop shop = Simulations.saws(1);
        String factors =
                IntStream.range(0, 35).mapToObj(step -> "1." + (10 + step)).collect(joining(","));
        String fields =
                "'policies': ['spt', 'slack'], 'precision': 0.5, 'conditions': {'cv': [0.3, 0.4], 'dueFactor': [%s]}"
                        .formatted(factors);
        String run = run(shop, fields);
        LocalResults local = Simulations.run(shop, fields);

        assertThat(local.experiment().replications()).isStrictlyBetween(100, Precision.USUAL_CAP);
        for (Detail detail : List.of(Detail.JOBS, Detail.GROUPS)) {
            StringWriter expected = new StringWriter();
            ResultDocument.write(local, detail, expected);
            assertThat(site.get(run + "/results.json?detail=" + detail.name().toLowerCase(Locale.ROOT))
                            .asString())
                    .isEqualTo(expected.toString());
        }
        assertThat(site.page(run).expectFirst("#precision").text())
                .startsWith("It stopped after " + local.experiment().replications());
        assertThat(script.get(run).get("progress").asDouble()).isEqualTo(1);
    }
}
