package org.shoplab.lab.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.mailer.MockMailbox;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.mail.SMTPException;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Simulations;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestClock;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FiringMailTest {
    @Inject
    Chores chores;

    @Inject
    Retention retention;

    @Inject
    Mailer mailer;

    @Inject
    MockMailbox mailbox;

    /** The mail server's answers to the addresses that it refuses. */
    private final Map<String, String> refusals = new ConcurrentHashMap<>();

    private Bench bench;
    private String batch;

    @BeforeEach
    void subscribeTheOwner() {
        QuarkusMock.installMockForType(new MailSender(this::refuseOrSend), MailSender.class);
        bench = new Bench(chores, "2027-01-04T12:00:00Z");
        batch = bench.addBatch(bench.scenario, "'keepLast': 1");
        bench.script.put(batch + "/subscription", "");
    }

    /** As the library reports it, which MailServiceIT shows with a real server. */
    private void refuseOrSend(Mail... mails) {
        String reply = refusals.get(mails[0].getTo().get(0));
        if (reply != null) {
            throw new CompletionException(new SMTPException(
                    "recipient address not accepted", Integer.parseInt(reply.substring(0, 3)), List.of(reply), true));
        }
        mailer.send(mails);
    }

    private void failOnce() {
        bench.script.patch(bench.scenario, "{'archived': true}");
        bench.night(batch);
        bench.awaitMail();
    }

    /** The scheduler may have taken the review, and still be pruning. */
    private void fireAndPrune() {
        bench.night(batch);
        retention.prune(Site.id(batch));
    }

    private List<Mail> mailsTo(Account account) {
        return mailbox.getMailsSentTo(account.email());
    }

    private List<String> notices() {
        return bench.owner.site().page(batch).select(".notice.failed-mail").eachText();
    }

    @Test
    void aBadStoredAddressFailsAloneAndShowsOnTheBatchsPage() {
        List<String> bad = List.of("smith,j@example.com", "j<other@example.com>", "j@example.com(work)");
        for (String address : bad) {
            Sql.run("update users set email = '%s' where id = %s"
                    .formatted(address, bench.subscriber(batch).id()));
        }
        Account last = bench.subscriber(batch);

        failOnce();

        assertThat(mailsTo(bench.owner)).map(Mail::getTo).containsExactly(List.of(bench.owner.email()));
        assertThat(mailsTo(last)).map(Mail::getTo).containsExactly(List.of(last.email()));
        assertThat(bench.firings(batch).at("/0/failedMail"))
                .map(mail -> mail.get("email").asText())
                .isEqualTo(bad);
        assertThat(notices())
                .zipSatisfy(
                        bad,
                        (notice, address) -> assertThat(notice)
                                .contains(address, "an address of this form", "It will not be tried again"));
    }

    @Test
    void aRefusedMailIsTriedAgainForADayUnlessTheMailboxIsUnknown() {
        Account greylisted = bench.subscriber(batch);
        Account unknown = bench.subscriber(batch);
        Account unrelayed = bench.subscriber(batch);
        refusals.putAll(Map.of(
                greylisted.email(), "451 4.7.1 Try later",
                unknown.email(), "550 5.1.1 No such user",
                unrelayed.email(), "554 5.7.1 Relay access denied"));
        failOnce();
        bench.script.patch(batch, "{'paused': true}");
        assertThat(notices())
                .satisfiesExactly(
                        notice -> assertThat(notice).contains(greylisted.email(), "451 4.7.1", "Next attempt"),
                        notice -> assertThat(notice).contains(unknown.email(), "550 5.1.1", "not be tried again"),
                        notice -> assertThat(notice).contains(unrelayed.email(), "554 5.7.1", "Next attempt"));

        refusals.keySet().removeAll(List.of(greylisted.email(), unknown.email()));
        TestClock.advance(Duration.ofMinutes(10));
        await().atMost(Site.PATIENCE).until(() -> notices().size() == 2);
        TestClock.advance(Duration.ofDays(1));
        await().atMost(Site.PATIENCE).until(() -> notices().get(1).contains("not be tried again"));

        assertThat(List.of(bench.owner, greylisted, unknown, unrelayed))
                .map(account -> mailsTo(account).size())
                .containsExactly(1, 1, 0, 0);

        refusals.clear();
        bench.script.patch(batch, "{'paused': false}");
        failOnce();
        assertThat(notices()).as("a later mail has reached them").isEmpty();
    }

    @Test
    void aMemberWhoIsRemovedAndAddedAgainIsNotSubscribed() {
        Account returned = bench.subscriber(batch);
        bench.script.delete(bench.team + "/members/" + returned.id());
        returned.joining(bench.team, "viewer", bench.owner);

        failOnce();

        assertThat(returned.script().get(batch).get("subscribed").asBoolean()).isFalse();
        assertThat(mailsTo(returned)).isEmpty();
        assertThat(mailsTo(bench.owner)).hasSize(1);
    }

    @Test
    void anUnclearFiringIsNotMailedAsAChange() {
        bench.night(batch);
        bench.script.put(bench.shop, ShopDocument.write(Simulations.saws(1)).replace("minutes", "hours"));
        bench.night(batch);
        bench.awaitMail();

        assertThat(mailsTo(bench.owner)).map(Mail::getSubject).containsExactly("Shoplab: an unclear result in Nightly");
    }

    @Test
    void aMailedComparisonOutlastsLaterFiringsAndThenItsLinkSaysWhatHappened() {
        bench.night(batch);
        bench.addASaw();
        JsonNode changed = bench.night(batch);
        bench.awaitMail();
        String link = mailsTo(bench.owner).get(0).getText().replaceFirst("(?s).*(/batches/\\S+compare=\\d+).*", "$1");
        Site site = bench.owner.site();

        fireAndPrune();
        fireAndPrune();
        assertThat(site.page(Site.location(site.get(link), 303)).text()).contains("Who gains and who loses");

        TestClock.advance(FiringMail.LINKS_LAST);
        fireAndPrune();
        assertThat(site.page(link).text()).contains("minutes lower", "no longer both kept");

        bench.script.delete(batch + "/firings/" + changed.get("id") + "/flag");
        fireAndPrune();
        assertThat(Site.parse(site.get(link), 410).text()).contains("no longer keeps this firing");
    }
}
