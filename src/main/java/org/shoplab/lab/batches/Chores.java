package org.shoplab.lab.batches;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.LongConsumer;
import org.jboss.logging.Logger;

/** What batches need done every few seconds. {@link ChoreScheduler} has one server do each. */
@ApplicationScoped
class Chores {
    private static final Logger LOG = Logger.getLogger(Chores.class);

    private final Firer firer;
    private final Reviewer reviewer;
    private final Retention retention;
    private final FiringMail mail;

    Chores(Firer firer, Reviewer reviewer, Retention retention, FiringMail mail) {
        this.firer = firer;
        this.reviewer = reviewer;
        this.retention = retention;
        this.mail = mail;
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
        each(mail.dueDeliveries(), "send mail", mail::send);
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
}
