package org.shoplab.lab.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.MockMailbox;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class HistoryTest {
    @Inject
    Chores chores;

    @Inject
    MockMailbox mailbox;

    private Bench bench;

    @BeforeEach
    void startOnAWinterNoon() {
        bench = new Bench(chores, "2027-01-04T12:00:00Z");
    }

    private String flagged() {
        return bench.owner.site().page(bench.team).select("#flagged").text();
    }

    private List<Mail> mailsTo(Account account) {
        bench.awaitMail();
        return mailbox.getMailsSentTo(account.email());
    }

    @Test
    void aChangeIsFlaggedUntilItIsDismissedAndMailedOnce() {
        String batch = bench.addBatch(bench.scenario, "");
        bench.script.put(batch + "/subscription", "");
        bench.night(batch);
        bench.night(batch);
        assertThat(flagged()).isEmpty();

        bench.addASaw();
        JsonNode changed = bench.night(batch);
        bench.night(batch);

        assertThat(bench.script.listed(batch + "/firings", "finding"))
                .containsExactly("unchanged", "changed", "unchanged", "first");
        assertThat(flagged())
                .containsPattern(
                        "Rules on Saws · This time, the mean tardiness is [\\d.]+ minutes lower \\(95% interval")
                .contains("from version 1 to 2");
        assertThat(mailsTo(bench.owner)).singleElement().satisfies(mail -> {
            assertThat(mail.getSubject()).isEqualTo("Shoplab: a change in Nightly");
            assertThat(mail.getText())
                    .contains(
                            "Thu 7 Jan 2027",
                            "minutes lower",
                            batch + "/firings/" + changed.get("id") + "?compare=" + changed.at("/runIds/0"));
        });

        bench.script.delete(batch + "/firings/" + changed.get("id") + "/flag");
        assertThat(flagged()).isEmpty();
    }

    @Test
    void aScenarioThatCannotStartIsFlaggedAndHoldsUpNoOther() {
        String needsASaw = bench.script.addScenario(
                bench.shop, "'name': 'Faster', 'replications': 2, 'conditions': {'speed': {'Saw': 2}}");
        String batch = bench.addBatch(needsASaw, "");
        bench.script.put(batch, Bench.document(needsASaw, "").replace("]", ", " + Site.id(bench.scenario) + "]"));
        bench.script.put(bench.shop, ShopDocument.write(Simulations.saws(1)).replace("\"Saw\"", "\"Laser\""));
        Account viewer = Lab.underTest().newAccount("Viewer").joining(bench.team, "viewer", bench.owner);
        Account leaver = Lab.underTest().newAccount("Leaver").joining(bench.team, "viewer", bench.owner);
        viewer.script().put(batch + "/subscription", "");
        leaver.script().put(batch + "/subscription", "");
        bench.script.delete(bench.team + "/members/" + leaver.id());

        JsonNode firing = bench.night(batch);

        assertThat(firing.get("scenarios"))
                .map(part -> part.get("finding").asText())
                .containsExactly("failed", "first");
        assertThat(flagged())
                .contains("Faster on Saws · It could not start. Condition speed: the group \"Saw\" is unknown")
                .doesNotContain("Rules");
        assertThat(mailsTo(viewer)).map(Mail::getSubject).containsExactly("Shoplab: a failure in Nightly");
        assertThat(List.of(mailsTo(bench.owner), mailsTo(leaver))).allMatch(List::isEmpty);
    }

    @Test
    void everyFlagCanBeReachedAndOnlyThoseShownAreDismissedTogether() {
        String batch = bench.addBatch(bench.scenario, "");
        bench.script.patch(bench.scenario, "{'archived': true}");
        List<String> older = Stream.generate(() -> bench.night(batch).get("id").asText())
                .limit(8)
                .toList();
        Site site = bench.owner.site();
        Element shown = site.page(bench.team).expectFirst("#flagged");
        String newer = bench.night(batch).get("id").asText();
        Document all = site.page(shown.expectFirst("a:contains(All 8 flags)").attr("href"));
        assertThat(all.select("#flags .firing")).hasSize(9);

        assertThat(press(shown, "Dismiss these 6")).isEqualTo(bench.team);
        assertThat(bench.script.listed(bench.team + "/flags", "id")).containsExactly(newer, older.get(1), older.get(0));

        assertThat(press(all.expectFirst("#flags .firing"), "Dismiss")).isEqualTo(bench.team + "/flags?page=1");
        bench.script.delete(bench.team + "/flags?firings=" + older.get(1));
        bench.script.delete(bench.owner.newTeam() + "/flags?firings=" + older.get(0));
        bench.script.patch(batch, "{'archived': true}");
        bench.script.delete(bench.team + "/flags");
        bench.script.patch(batch, "{'archived': false}");
        assertThat(bench.script.listed(bench.team + "/flags", "id")).containsExactly(older.get(0));
    }

    /** Returns where it leads. */
    private String press(Element within, String button) {
        Element form = within.expectFirst("form:contains(" + button + ")");
        return Site.location(
                bench.owner
                        .site()
                        .post(
                                form.attr("action"),
                                "firings",
                                form.expectFirst("[name=firings]").val()),
                303);
    }

    @Test
    void aBatchsLastResultCannotBeDeletedUntilItHasALaterOne() {
        String batch = bench.addBatch(bench.scenario, "");
        String run = Bench.runOf(bench.night(batch));
        bench.script.patch(run, "{'archived': true}");
        assertThat(bench.script.refusal(409, "DELETE", run, ""))
                .contains("the batch \"Nightly\" will hold its next firing against", "let the batch fire again");

        assertThat(bench.night(batch).get("finding").asText()).isEqualTo("unchanged");
        bench.script.delete(run);
    }

    @Test
    void aRunThatFailsIsFlaggedWithItsCause() {
        String batch = bench.addBatch(bench.addEndlessScenario(), "");
        String run = Bench.runOf(bench.script.post(batch + "/firings", ""));
        Sql.run("update runs set scenario_document = '{\"format\": 1, \"policies\": \"retired\"}' where id = "
                + Site.id(run));
        bench.settle();
        assertThat(flagged()).contains("failed 3 times", "the policy \"retired\" is unknown");
    }

    @Test
    void theTrendHasEachFiringsMean() {
        String batch = bench.addBatch(bench.scenario, "");
        List<JsonNode> firings = new ArrayList<>(List.of(bench.night(batch)));
        bench.addASaw();
        firings.add(bench.night(batch));

        JsonNode chart = Fixtures.json(bench.owner
                .site()
                .page(batch + "?measure=makespan")
                .expectFirst("#trend [data-chart]")
                .attr("data-json"));

        assertThat(chart.at("/policies/0/points"))
                .map(point -> point.get("mean"))
                .isEqualTo(firings.stream()
                        .map(firing -> bench.script
                                .get(Bench.runOf(firing) + "/results")
                                .at("/cells/0/policies/0/makespan/mean"))
                        .toList());
        assertThat(chart.get("steps")).map(JsonNode::asText).containsExactly("5 Jan 13:00", "6 Jan 13:00");
    }

    @Test
    void theTrendOutlastsAnEditOfTheScenarioButNotANewUnit() {
        String batch = bench.addBatch(bench.scenario, "");
        Function<String, Integer> points = measure -> Fixtures.json(bench.owner
                        .site()
                        .page(batch + "?measure=" + measure)
                        .expectFirst("#trend [data-chart]")
                        .attr("data-json"))
                .get("steps")
                .size();
        bench.night(batch);
        bench.script.put(
                bench.scenario, "{'format': 1, 'replications': 5, 'policies': 'spt', 'conditions': {'cv': 0.6}}");
        bench.night(batch);
        assertThat(points.apply("makespan")).isEqualTo(2);

        bench.script.put(bench.shop, ShopDocument.write(Simulations.saws(1)).replace("minutes", "hours"));
        assertThat(bench.night(batch).get("finding").asText()).isEqualTo("unclear");
        assertThat(List.of(points.apply("makespan"), points.apply("tardyJobs"))).containsExactly(1, 3);
    }

    @Test
    void keepingFewFiringsLosesNeitherAChangeNorItsFlag() {
        String batch = bench.addBatch(bench.scenario, "'keepLast': 1");
        String baseline = Bench.runOf(bench.night(batch));
        bench.script.patch(bench.scenario, "{'archived': true}");
        bench.night(batch);
        bench.script.patch(bench.scenario, "{'archived': false}");
        bench.addASaw();

        assertThat(bench.night(batch).at("/scenarios/0/previousRunId").asLong()).isEqualTo(Site.id(baseline));
        bench.night(batch);
        assertThat(bench.script.listed(bench.team + "/flags", "finding")).containsExactly("changed", "failed");
        await().atMost(Site.PATIENCE)
                .until(() -> bench.script.listed(bench.team + "/runs", "id").size() == 1);

        bench.script.delete(bench.team + "/flags");
        bench.night(batch);
        await().atMost(Site.PATIENCE).until(() -> bench.firings(batch).size() == 1);
    }

    @Test
    void onlyTheLastFiringsAreKeptButPinnedAndComparedRunsStay() {
        String batch = bench.addBatch(bench.scenario, "'keepLast': 2");
        String pinned = Bench.runOf(bench.night(batch));
        bench.script.patch(pinned, "{'pinned': true}");
        String compared = Bench.runOf(bench.night(batch));
        bench.script.post(
                bench.team + "/comparisons",
                "{'name': 'Kept', 'runIds': [%s, %s]}"
                        .formatted(Site.id(compared), Site.id(bench.script.addRun(bench.scenario))));
        List<String> later =
                Stream.generate(() -> Bench.runOf(bench.night(batch))).limit(3).toList();

        await().atMost(Site.PATIENCE).until(() -> bench.firings(batch).size() == 2);
        assertThat(bench.firings(batch)).map(Bench::runOf).containsExactly(later.get(2), later.get(1));
        assertThat(Stream.of(pinned, compared, later.get(0), later.get(1))
                        .map(run ->
                                bench.script.send("GET", run + "/results", "").statusCode()))
                .containsExactly(200, 200, 404, 200);
        assertThat(Sql.run("select count(*) from run_outcomes where run_id = " + Site.id(later.get(0))))
                .isEqualTo("0");

        bench.script.patch(batch, "{'archived': true}");
        bench.script.delete(batch);
        assertThat(bench.script.get(later.get(2)).get("batchId").isNull()).isTrue();
        bench.script.patch(pinned, "{'archived': true}");
        assertThat(bench.script.refusal(409, "DELETE", pinned, "")).contains("pinned");
    }
}
