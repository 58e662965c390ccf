package org.shoplab.lab.batches;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Row;
import org.shoplab.lab.teams.Member;

/** A flagged firing's mail to one member. It goes when they leave the team. */
@Entity
@Table(name = "deliveries")
public class Delivery extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Firing firing;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Member member;

    /** Absent once it has been sent or given up. */
    public @Nullable Instant dueAt;

    /** Why the last attempt failed. Absent once it has been sent. */
    public @Nullable String failure;

    /** One for each of the batch's active subscribers, who are held so that none leaves meanwhile. */
    static void addFor(Firing firing, Instant now) {
        for (Member member : Member.<Member>find(
                        "id in (select s.id from Batch b join b.subscribers s where b = ?1 and s.user.active) order by id",
                        firing.batch)
                .withLock(LockModeType.PESSIMISTIC_READ)
                .list()) {
            Delivery delivery = new Delivery();
            delivery.firing = firing;
            delivery.member = member;
            delivery.dueAt = now;
            delivery.persist();
        }
    }

    Optional<FailedMail> failed() {
        return Optional.ofNullable(failure).map(reason -> new FailedMail(firing.id, member.user.email, reason, dueAt));
    }
}
