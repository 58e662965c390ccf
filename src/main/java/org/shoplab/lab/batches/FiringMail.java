package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.platform.MailSettings;
import org.shoplab.lab.platform.Server;
import org.shoplab.lab.teams.Member;

/** Mails flagged firings to the members who asked for it. A mail that fails is tried again for a day. */
@ApplicationScoped
class FiringMail {
    private static final Logger LOG = Logger.getLogger(FiringMail.class);
    private static final Duration RETRY_DELAY = Duration.ofMinutes(10);
    private static final Duration LONGEST_TRYING = Duration.ofDays(1);

    private final Clock clock;
    private final Mailer mailer;
    private final Server server;
    private final boolean isEnabled;

    FiringMail(
            Clock clock,
            Mailer mailer,
            Server server,
            @ConfigProperty(name = MailSettings.ENABLED, defaultValue = "false") boolean isEnabled) {
        this.clock = clock;
        this.mailer = mailer;
        this.server = server;
        this.isEnabled = isEnabled;
    }

    boolean isEnabled() {
        return isEnabled;
    }

    /** A server that cannot mail leaves them to one that can. */
    @Transactional
    List<Long> dueFirings() {
        return !isEnabled
                ? List.of()
                : Panache.getEntityManager()
                        .createQuery("select id from Firing where mailDueAt <= ?1 order by id", Long.class)
                        .setParameter(1, clock.instant())
                        .getResultList();
    }

    void send(long firingId) {
        claim(firingId).ifPresent(mail -> {
            try {
                mailer.send(mail);
                settle(firingId);
            } catch (RuntimeException failure) {
                LOG.warnf(
                        "Could not mail firing %d, and will try again in %d minutes: %s",
                        firingId, RETRY_DELAY.toMinutes(), failure.getMessage());
            }
        });
    }

    /** Puts off the next attempt before this one is made, so that no other server makes it too. */
    @Transactional
    Optional<Mail> claim(long firingId) {
        Instant now = clock.instant();
        Firing firing = Firing.<Firing>findByIdOptional(firingId, LockModeType.PESSIMISTIC_WRITE)
                .orElse(null);
        if (firing == null || firing.mailDueAt == null || firing.mailDueAt.isAfter(now)) {
            return Optional.empty();
        }
        List<String> addresses = Member.<Member>list(
                        "team.id = ?1 and user.id in ?2 and user.active order by id",
                        firing.batch.teamId,
                        firing.batch.subscriberIds)
                .stream()
                .map(member -> member.user.email)
                .toList();
        boolean isWanted = !addresses.isEmpty()
                && requireNonNull(firing.reviewedAt).plus(LONGEST_TRYING).isAfter(now);
        firing.mailDueAt = isWanted ? now.plus(RETRY_DELAY) : null;
        return isWanted ? Optional.of(compose(firing).setTo(addresses)) : Optional.empty();
    }

    @Transactional
    void settle(long firingId) {
        Firing.update("mailDueAt = null where id = ?1", firingId);
    }

    private Mail compose(Firing firing) {
        FiringEntry entry = firing.entry();
        StringJoiner text = new StringJoiner("\n\n", "", "\n");
        text.add("%s fired on %s."
                .formatted(
                        Words.capitalised(firing.batch.described()),
                        firing.batch.timetable().spelled(firing.firedAt)));
        for (FiringEntry.Part part : entry.flaggedParts()) {
            String comparison = part.comparisonUrl();
            text.add("%s: %s\n%s%s"
                    .formatted(
                            part.name(),
                            part.finding().key(),
                            part.detail(),
                            comparison == null ? "" : "\n" + server.url(comparison)));
        }
        text.add("Its history, and the button that stops these mails:\n" + server.url(Kind.BATCH.url(firing.batch.id)));
        return new Mail()
                .setSubject("Shoplab: %s in %s"
                        .formatted(entry.finding() == Finding.FAILED ? "a failure" : "a change", firing.batch.name))
                .setText(text.toString());
    }
}
