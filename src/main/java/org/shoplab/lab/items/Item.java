package org.shoplab.lab.items;

import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.activity.Subject;
import org.shoplab.lab.platform.Row;

/** Something that a team holds. */
@MappedSuperclass
public abstract class Item extends Row {
    public long teamId;
    public String name;

    /** Counts people's edits from 1, so that one made from an older version can be noticed. */
    public int version;

    public boolean archived;
    public Instant createdAt;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User createdBy;

    public Instant updatedAt;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User updatedBy;

    public abstract Kind kind();

    /** Stores it as new. It has no author if a schedule made it. */
    public void add(@Nullable User author) {
        stamp(author);
        createdAt = updatedAt;
        createdBy = author;
        persist();
    }

    void stamp(@Nullable User author) {
        version++;
        // As PostgreSQL stores it, so that an answer now equals one later.
        updatedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        updatedBy = author;
    }

    public Subject subject() {
        return new Subject(kind(), id, name);
    }

    public About about() {
        return new About(
                id,
                kind(),
                teamId,
                name,
                version,
                archived,
                createdAt,
                authorOf(createdBy),
                updatedAt,
                authorOf(updatedBy));
    }

    /** Such as: the shop "Gears". */
    public String described() {
        return "the %s %s".formatted(kind().key(), Words.quoted(name));
    }

    /** Refuses to change or use what is archived. */
    public void checkInUse() {
        if (archived) {
            throw Refusal.conflict(Words.capitalised(described()) + " is archived. Restore it first.");
        }
    }

    /** Refuses an edit that started from another version. Without one, the editor means to overwrite. */
    public void checkVersion(@Nullable Long seen) {
        if (seen != null && seen != version) {
            throw Refusal.conflict(
                    "%s changed %s after you loaded it, so your change is not saved. It is at version %s, and you started from %s. Look at theirs before you save again."
                            .formatted(updatedBy == null ? "Someone" : updatedBy.name, described(), version, seen));
        }
    }

    private static @Nullable Author authorOf(@Nullable User user) {
        return user == null ? null : user.author();
    }
}
