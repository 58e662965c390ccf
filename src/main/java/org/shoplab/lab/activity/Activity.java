package org.shoplab.lab.activity;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.platform.Row;

/** One thing that someone did. */
@Entity
@Table(name = "activities")
public class Activity extends Row {
    public long teamId;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public User user;

    @Enumerated(EnumType.STRING)
    public Action action;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public @Nullable Long subjectId;
    public String subjectName;
    public String detail;
    public Instant happenedAt;

    ActivityEntry entry() {
        return new ActivityEntry(
                id, happenedAt, user.author(), action, new Subject(kind, subjectId, subjectName), detail);
    }
}
