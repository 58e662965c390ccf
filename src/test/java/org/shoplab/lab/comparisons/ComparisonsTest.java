package org.shoplab.lab.comparisons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.formats.text.Figures;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.ShiftShops;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ComparisonsTest {
    private static final String RULES = "'policies': ['spt', 'slack'], 'replications': 40, ";
    private static final String RANDOM = RULES + "'conditions': {'cv': 0.3}";

    private Account owner;
    private Script script;
    private String team;
    private long oneSaw;

    @BeforeEach
    void runTheBaseline() {
        owner = Lab.underTest().newAccount("Owner");
        script = owner.script();
        team = owner.newTeam();
        oneSaw = run(Simulations.saws(1), RANDOM);
    }

    private long run(Shop shop, String fields) {
        return Site.id(script.addRun(script.addScenario(script.addShop(team, shop), fields)));
    }

    private String against(long other) {
        return "/comparisons?runs=" + oneSaw + "," + other;
    }

    private double[] tardiness(long run, int policy) {
        return script.get("/runs/" + run + "/results?detail=replications")
                .at("/cells/0/policies/" + policy + "/replications")
                .valueStream()
                .mapToDouble(replication -> replication.get("tardiness").asDouble())
                .toArray();
    }

    @Test
    void aVariantIsPairedWithItsOriginalAndShowsOnlyWhatDiffers() {
        long twoSaws = run(Simulations.saws(2).named("Two saws"), RANDOM);
        JsonNode report = script.get(against(twoSaws));
        Document page = owner.site().page(against(twoSaws));

        assertThat(report.get("paired").asBoolean()).isTrue();
        assertThat(report.at("/cells/0/policies/1/results/1/difference/interval/low")
                        .asDouble())
                .isEqualTo(Contrast.paired(tardiness(twoSaws, 1), tardiness(oneSaw, 1))
                        .interval()
                        .low());
        assertThat(page.expectFirst(".verdict").text())
                .contains(
                        "In run %s (Two saws), the mean tardiness is".formatted(twoSaws), "minutes lower", "Paired: ");
        assertThat(page.select("#inputs tbody tr").eachText()).containsExactly("Group Saw machines 1 2");
        assertThat(Fixtures.json(page.expectFirst("[data-chart]").attr("data-json"))
                        .get("policies"))
                .hasSize(2);
        assertThat(page.select(".challenger tbody th").eachText()).containsExactly("Long");
        assertThat(page.expectFirst(".challenger a.tile").text()).endsWith("minutes below the baseline's.");
        assertThat(script.get(against(twoSaws).replace("?", "/jobs?"))
                        .at("/runs/0/gains/0/job")
                        .asText())
                .isEqualTo("Long");
    }

    @Test
    void aSecondShiftIsMeasuredOnTheBaselinesCalendarEverywhere() {
        String fixed = "'policies': 'edd', 'replications': 1";
        String runs = "?runs=%s,%s".formatted(run(ShiftShops.oneShift(), fixed), run(ShiftShops.twoShifts(), fixed));
        String note = "is measured here on the calendar and start of run";
        JsonNode report = script.get("/comparisons" + runs);
        Document twins = owner.site().page("/comparisons/replications/1" + runs);

        assertThat(report.at("/cells/0/best/results/1/difference/mean").asDouble())
                .isEqualTo(-720);
        assertThat(report.at("/runs/1/timeNote").asText()).contains(note);
        assertThat(owner.site()
                        .page("/comparisons" + runs)
                        .expectFirst(".verdict")
                        .text())
                .contains("720 minutes lower", note, "a job can be late by 0");
        assertThat(owner.site().get("/comparisons/results.csv" + runs).asString())
                .contains(note);
        assertThat(twins.expectFirst(".verdict").text()).contains("6,720 minutes in run", "6,000 minutes in run", note);
        assertThat(twins.select("td.late").eachText()).containsExactly("3,000.0", "2,880.0", "720.0", "240.0");
    }

    @Test
    void anotherSpellingOfAPolicyIsNoDifferenceInTheInputs() {
        long plain = run(Simulations.saws(1), "'policies': 'atc', 'replications': 1");
        long spelled = run(Simulations.saws(1), "'policies': 'atc(k=3,b=2)', 'replications': 1");

        assertThat(script.get("/comparisons?runs=%s,%s".formatted(plain, spelled))
                        .at("/runs/1/inputs"))
                .isEmpty();
    }

    @Test
    void aRunThatChangesNothingSaysSoInWords() {
        Document page = owner.site().page(against(run(Simulations.saws(1), RANDOM)));

        assertThat(page.expectFirst(".challenger > small").text()).startsWith("No job's expected tardiness differs");
        assertThat(page.select(".challenger a.tile").eachText())
                .hasSize(3)
                .allMatch(tile -> tile.endsWith("The tardiness is the same as the baseline's."));
    }

    @Test
    void theSameReplicationOpensInBothPlants() {
        long twoSaws = run(Simulations.saws(2), RANDOM);
        double[] before = tardiness(oneSaw, 0);
        double[] after = tardiness(twoSaws, 0);
        int best = IntStream.range(0, before.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> after[index] - before[index]))
                .orElseThrow();

        Document twins = owner.site()
                .page(owner.site()
                        .page(against(twoSaws) + "&policy=1")
                        .expectFirst(".challenger a.tile")
                        .attr("href"));

        assertThat(twins.expectFirst("h1").text()).isEqualTo("Replication %s in each run", best + 1);
        assertThat(twins.expectFirst(".finding").text())
                .contains(Figures.single(before[best]), Figures.single(after[best]));
        assertThat(Fixtures.json(twins.expectFirst("[data-chart]").attr("data-json")))
                .map(plant -> plant.get("machines").size())
                .containsExactly(1, 2);
        assertThat(owner.site()
                        .get(against(twoSaws).replace("?", "/replications/41?"))
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void anotherSeedIsUnpairedAndSaysSo() {
        long other = run(Simulations.saws(1), RANDOM + ", 'seed': 2");
        Document page = owner.site().page(against(other));

        assertThat(script.get(against(other)).get("paired").asBoolean()).isFalse();
        assertThat(page.expectFirst(".pairing").text())
                .startsWith("Unpaired: run %s has another seed".formatted(other));
        assertThat(page.select("#inputs tbody tr").eachText()).containsExactly("Scenario seed 1 2");
        assertThat(page.select(".challenger a.tile")).isEmpty();
    }

    @Test
    void whatHasNoCounterpartIsShownAndExportedAsSuch() {
        long other = run(
                Simulations.saws(2).named("=SUM(A1)"),
                "'policies': ['spt', 'edd'], 'replications': 10, 'conditions': {'cv': [0.1, 0.3]}");
        Document page = owner.site().page(against(other));

        assertThat(page.text()).containsOnlyOnce("the 10 replications that both have");
        assertThat(page.select("#results td:containsOwn(not run)")).hasSize(2);
        assertThat(page.select("#cells tbody tr").eachText())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("lognormal, cv 0.1 no counterpart spt");
        for (String view : List.of("&cell=2", "&policy=2", "&cell=2&policy=2")) {
            assertThat(owner.site()
                            .page(against(other) + view)
                            .expectFirst(".finding")
                            .text())
                    .contains("has no counterpart in run");
        }
        assertThat(script.get(against(other)).at("/cells/1/numbers").toString()).isEqualTo("[null,1]");

        List<String> csv = owner.site()
                .get(against(other).replace("?", "/results.csv?"))
                .asString()
                .lines()
                .toList();
        assertThat(csv)
                .hasSize(1 + 2 * 4 * 2)
                .filteredOn(line -> line.endsWith("no counterpart"))
                .hasSize(2 + 5);
        assertThat(csv.get(2)).contains(",'=SUM(A1),");
        assertThat(owner.site()
                        .get(against(other).replace("?", "/results.xlsx?"))
                        .asByteArray())
                .startsWith('P', 'K');
    }

    @Test
    void aSavedComparisonOpensAsItWasLeftAndKeepsItsRuns() {
        long twoSaws = run(Simulations.saws(2), RANDOM);
        Site site = owner.site();
        Document dialog = site.page(site.page(against(twoSaws) + "&measure=makespan&policy=2")
                .expectFirst("a:containsOwn(Save for the team)")
                .attr("href"));
        String saved = Site.location(site.submit(dialog, null, Map.of("name", List.of("A second saw?"))), 303);

        Site viewer = Lab.underTest()
                .newAccount("Viewer")
                .joining(team, "viewer", owner)
                .site();
        assertThat(viewer.page(team + "/comparisons").select("#comparisons a").eachAttr("href"))
                .containsExactly(saved);
        assertThat(viewer.page(saved).select(".tabs [aria-current]").eachText()).containsExactly("Makespan", "slack");

        script.patch("/runs/" + twoSaws, "{'archived': true}");
        assertThat(script.refusal(409, "DELETE", "/runs/" + twoSaws, ""))
                .contains(
                        "is in 1 comparison: " + script.get(saved).get("name"),
                        "Archive and delete that comparison first");
        script.patch(saved, "{'archived': true}");
        script.delete(saved);
        script.delete("/runs/" + twoSaws);
    }

    @Test
    void runsOfTwoTeamsCanBeComparedByWhoeverIsInBothButNotSaved() {
        String first = team;
        team = owner.newTeam();
        long elsewhere = run(Simulations.saws(2), RANDOM);

        assertThat(script.get(against(elsewhere)).get("runs")).hasSize(2);
        assertThat(script.refusal(
                        400,
                        "POST",
                        first + "/comparisons",
                        "{'name': 'N', 'runIds': [%s, %s]}".formatted(oneSaw, elsewhere)))
                .contains("belongs to another team");
        Lab.underTest()
                .newAccount("Viewer")
                .joining(first, "viewer", owner)
                .script()
                .refusal(404, "GET", against(elsewhere), "");
    }

    @Test
    void aBadRequestIsNamed() {
        assertThat(script.refusal(400, "GET", "/comparisons", ""))
                .contains("needs from 2 to 12 runs, and this one has 0");
        assertThat(script.refusal(400, "GET", "/comparisons?runs=" + oneSaw + ",x", ""))
                .contains("is \"x\"");
        assertThat(script.refusal(400, "GET", against(oneSaw) + "&measure=speed", ""))
                .contains("The measure \"speed\" is unknown");
    }
}
