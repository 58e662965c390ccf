package org.shoplab.lab.batches;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** What batches need done every few seconds. It has a scheduler of its own, so that no simulation can hold it up. */
@ApplicationScoped
class Chores {
    private static final Logger LOG = Logger.getLogger(Chores.class);
    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(5);
    private static final int MISSED_HEARTBEATS = 5;

    private final Firer firer;
    private final Reviewer reviewer;
    private final Retention retention;
    private final FiringMail mail;
    private final Scheduler scheduler;

    Chores(DataSource database, Firer firer, Reviewer reviewer, Retention retention, FiringMail mail) {
        this.firer = firer;
        this.reviewer = reviewer;
        this.retention = retention;
        this.mail = mail;
        List<RecurringTask<Void>> chores = List.of(
                chore("fire-batches", this::fire),
                chore("review-firings", this::review),
                chore("mail-firings", this::mail));
        scheduler = Scheduler.create(database)
                .tableName("scheduled_chores")
                .startTasks(chores)
                .threads(chores.size())
                .pollingInterval(INTERVAL.dividedBy(2))
                .heartbeatInterval(INTERVAL)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(LONGEST_SHUTDOWN)
                .build();
    }

    private static RecurringTask<Void> chore(String name, Runnable work) {
        return Tasks.recurring(name, FixedDelay.of(INTERVAL)).execute((instance, context) -> work.run());
    }

    void fire() {
        each(firer.dueBatches(), "fire batch", firer::fireIfDue);
    }

    void review() {
        each(
                reviewer.endedFirings(),
                "review firing",
                firing -> reviewer.review(firing).ifPresent(retention::prune));
    }

    void mail() {
        each(mail.dueFirings(), "mail firing", mail::send);
    }

    /** One that fails holds up no other, and is still due next time. */
    private static void each(List<Long> ids, String action, LongConsumer work) {
        for (long id : ids) {
            try {
                work.accept(id);
            } catch (RuntimeException failure) {
                LOG.errorf(failure, "Could not %s %d", action, id);
            }
        }
    }

    /** Only where pages are served, since mail links to them. */
    void start(@Observes StartupEvent event, @ConfigProperty(name = "quarkus.http.host-enabled") boolean servesPages) {
        if (servesPages) {
            scheduler.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.stop();
    }
}
