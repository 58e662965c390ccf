package org.shoplab.lab.batches;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestClock;

/** A new team with a shop and a quick scenario, and the only batches that are armed. */
final class Bench {
    final Account owner = Lab.underTest().newAccount("Owner");
    final Script script = owner.script();
    final String team = owner.newTeam();
    final String shop = script.addShop(team, Simulations.saws(1));
    final String scenario = script.addScenario(
            shop, "'name': 'Rules', 'replications': 30, 'policies': 'spt', 'conditions': {'cv': 0.2}");

    private final Chores chores;

    Bench(Chores chores, String now) {
        this.chores = chores;
        Sql.run("update batches set paused = true, next_firing_at = null; update deliveries set due_at = null");
        TestClock.set(now);
    }

    /** At 02:30 in Berlin each night, with these other fields. */
    String addBatch(String scenario, String fields) {
        return "/batches/"
                + script.post(team + "/batches", document(scenario, fields)).get("id");
    }

    static String document(String scenario, String fields) {
        return "{'name': 'Nightly', 'cron': '30 2 * * *', 'timeZone': 'Europe/Berlin', 'scenarioIds': [%s]%s}"
                .formatted(Site.id(scenario), fields.isEmpty() ? "" : ", " + fields);
    }

    /** It would take many minutes. */
    String addEndlessScenario() {
        return script.addScenario(
                script.addShop(team, Fixtures.shop(Fixtures.REPORT_PLANT)),
                "'replications': 1000000, 'policies': 'wc'");
    }

    /** The latest first. */
    JsonNode firings(String batch) {
        return script.get(batch + "/firings").get("items");
    }

    /** Lets a day pass, and returns that night's firing once it has been reviewed. */
    JsonNode night(String batch) {
        TestClock.advance(Duration.ofDays(1));
        chores.fire();
        settle();
        return firings(batch).get(0);
    }

    void settle() {
        await().atMost(Site.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> Sql.run("select count(*) from runs where status in ('QUEUED', 'RUNNING')")
                        .equals("0"));
        chores.review();
        chores.mail();
    }

    /** Waits until every mail that is due has been tried, whichever thread took it. */
    void awaitMail() {
        chores.mail();
        await().atMost(Site.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> Sql.run("select count(*) from deliveries where due_at is not null and failure is null")
                        .equals("0"));
    }

    /** A new viewer who gets the batch's mail. */
    Account subscriber(String batch) {
        Account viewer = Lab.underTest().newAccount("Viewer").joining(team, "viewer", owner);
        viewer.script().put(batch + "/subscription", "");
        return viewer;
    }

    static String runOf(JsonNode firing) {
        return "/runs/" + firing.at("/runIds/0");
    }

    void addASaw() {
        script.put(shop, ShopDocument.write(Simulations.saws(2)));
    }
}
