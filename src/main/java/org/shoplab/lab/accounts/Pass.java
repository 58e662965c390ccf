package org.shoplab.lab.accounts;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.platform.Row;

/** A secret that stands for a user. Only its hash is kept. */
@MappedSuperclass
public abstract class Pass extends Row {
    /** Noting every use would make each request a write. */
    private static final Duration PRECISION = Duration.ofMinutes(10);

    @ManyToOne(optional = false)
    public User user;

    public String secretHash;
    public Instant createdAt;
    public @Nullable Instant usedAt;

    void issue(User holder, String secret) {
        user = holder;
        secretHash = Secrets.hash(secret);
        createdAt = Instant.now();
        persist();
    }

    /** The user, if they are still active. */
    Optional<User> use() {
        Instant now = Instant.now();
        if (usedAt == null || usedAt.plus(PRECISION).isBefore(now)) {
            // As a statement, which does not mind if the row has just been deleted.
            Panache.executeUpdate("update " + getClass().getSimpleName() + " set usedAt = ?1 where id = ?2", now, id);
        }
        return Optional.of(user).filter(holder -> holder.active);
    }
}
