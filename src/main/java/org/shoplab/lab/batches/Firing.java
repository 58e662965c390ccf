package org.shoplab.lab.batches;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.platform.Row;

/** One time that a batch ran. */
@Entity
@DynamicUpdate
@Table(name = "firings")
public class Firing extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Batch batch;

    public Instant firedAt;

    /** Absent if the schedule fired it. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User firedBy;

    public @Nullable Long seed;

    /** How often the schedule came round again before it had ended. */
    public int skipped;

    public @Nullable Instant reviewedAt;

    /** Until someone dismisses it. */
    public boolean flagged;

    @OneToMany(mappedBy = "firing")
    @OrderBy("id")
    public List<Delivery> deliveries = new ArrayList<>();

    @OneToMany(mappedBy = "firing")
    @OrderBy("id")
    public List<FiringPart> parts = new ArrayList<>();

    FiringEntry entry() {
        return new FiringEntry(
                id,
                batch.id,
                batch.name,
                firedAt,
                firedBy == null ? null : firedBy.author(),
                seed,
                skipped,
                flagged,
                parts.stream().map(FiringPart::entry).toList(),
                deliveries.stream()
                        .flatMap(delivery -> delivery.failed().stream())
                        .toList());
    }
}
