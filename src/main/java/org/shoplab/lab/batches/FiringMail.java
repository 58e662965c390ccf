package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.Panache;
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
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.platform.MailSettings;
import org.shoplab.lab.platform.Server;

/** Mails flagged firings to the members who asked for it, to each apart. A mail that fails is tried again for a day. */
@ApplicationScoped
class FiringMail {
    /** For so long after a firing, the runs that its mail links to stay whole. */
    static final Duration LINKS_LAST = Duration.ofDays(14);

    private static final Logger LOG = Logger.getLogger(FiringMail.class);
    private static final Duration RETRY_DELAY = Duration.ofMinutes(10);
    private static final Duration LONGEST_TRYING = Duration.ofDays(1);

    record Message(String address, String subject, String text) {}

    private final Clock clock;
    private final MailSender sender;
    private final Server server;
    private final boolean isEnabled;

    FiringMail(
            Clock clock,
            MailSender sender,
            Server server,
            @ConfigProperty(name = MailSettings.ENABLED, defaultValue = "false") boolean isEnabled) {
        this.clock = clock;
        this.sender = sender;
        this.server = server;
        this.isEnabled = isEnabled;
    }

    boolean isEnabled() {
        return isEnabled;
    }

    /** A server that cannot mail leaves them to one that can. */
    @Transactional
    List<Long> dueDeliveries() {
        return !isEnabled
                ? List.of()
                : Panache.getEntityManager()
                        .createQuery("select id from Delivery where dueAt <= ?1 order by dueAt, id", Long.class)
                        .setParameter(1, clock.instant())
                        .getResultList();
    }

    void send(long deliveryId) {
        claim(deliveryId)
                .ifPresent(message -> sender.send(message.address, message.subject, message.text)
                        .ifPresentOrElse(failure -> failed(deliveryId, failure), () -> sent(deliveryId)));
    }

    /** Puts off the next attempt before this one is made, so that no other server makes it too. */
    @Transactional
    Optional<Message> claim(long deliveryId) {
        Instant now = clock.instant();
        Delivery delivery = lock(deliveryId).orElse(null);
        if (delivery == null || delivery.dueAt == null || delivery.dueAt.isAfter(now)) {
            return Optional.empty();
        }
        User user = delivery.member.user;
        if (!user.active || !delivery.firing.batch.isSubscribed(user.id)) {
            delivery.delete();
            return Optional.empty();
        }
        if (isOlderThan(LINKS_LAST, delivery)) {
            note(delivery, new MailSender.Failure("No server that sends mail ran in time.", true));
            return Optional.empty();
        }
        delivery.dueAt = now.plus(RETRY_DELAY);
        FiringEntry entry = delivery.firing.entry();
        return Optional.of(new Message(user.email, subjectOf(entry), textOf(entry, delivery.firing.batch)));
    }

    @Transactional
    void sent(long deliveryId) {
        Delivery.update("dueAt = null, failure = null where id = ?1", deliveryId);
    }

    @Transactional
    void failed(long deliveryId, MailSender.Failure failure) {
        lock(deliveryId).ifPresent(delivery -> note(delivery, failure));
    }

    private void note(Delivery delivery, MailSender.Failure failure) {
        delivery.failure = failure.reason();
        if (failure.isFinal() || isOlderThan(LONGEST_TRYING, delivery)) {
            delivery.dueAt = null;
        }
        LOG.warnf(
                "Could not mail firing %d to user %d, and %s. %s",
                delivery.firing.id,
                delivery.member.user.id,
                delivery.dueAt == null ? "gave up" : "will try again in " + RETRY_DELAY.toMinutes() + " minutes",
                failure.reason());
    }

    private static Optional<Delivery> lock(long deliveryId) {
        return Delivery.findByIdOptional(deliveryId, LockModeType.PESSIMISTIC_WRITE);
    }

    private boolean isOlderThan(Duration age, Delivery delivery) {
        return !requireNonNull(delivery.firing.reviewedAt).plus(age).isAfter(clock.instant());
    }

    private static String subjectOf(FiringEntry firing) {
        String news = switch (firing.finding()) {
            case FAILED -> "a failure";
            case CHANGED -> "a change";
            default -> "an unclear result";
        };
        return "Shoplab: %s in %s".formatted(news, firing.batchName());
    }

    /** Its links go by way of the firing, which can say what has become of runs that are gone. */
    private String textOf(FiringEntry firing, Batch batch) {
        StringJoiner text = new StringJoiner("\n\n", "", "\n");
        text.add("%s fired on %s."
                .formatted(
                        Words.capitalised(batch.described()), batch.timetable().spelled(firing.firedAt())));
        for (FiringEntry.Part part : firing.flaggedParts()) {
            String link = part.comparisonUrl() == null ? firing.url() : firing.url() + "?compare=" + part.runId();
            text.add("%s: %s\n%s\n%s".formatted(part.name(), part.finding().key(), part.detail(), server.url(link)));
        }
        text.add("Its history, and the button that stops these mails:\n" + server.url(Kind.BATCH.url(batch.id)));
        return text.toString();
    }
}
