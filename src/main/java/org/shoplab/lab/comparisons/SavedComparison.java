package org.shoplab.lab.comparisons;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Item;

/** Runs that a team wants to keep side by side, and the view to open them with. */
@Entity
@Table(name = "comparisons")
public class SavedComparison extends Item {
    @ElementCollection
    @CollectionTable(name = "comparison_runs", joinColumns = @JoinColumn(name = "comparison_id"))
    @OrderColumn(name = "position")
    @Column(name = "run_id")
    public List<Long> runIds;

    public @Nullable String measure;
    public @Nullable Integer cell;
    public @Nullable Integer policy;

    /** How many saved comparisons have this run, counting archived ones. */
    public static long having(long runId) {
        return count("?1 member of runIds", runId);
    }

    @Override
    public Kind kind() {
        return Kind.COMPARISON;
    }

    ComparisonEntry entry() {
        return new ComparisonEntry(about(), List.copyOf(runIds), measure, cell, policy);
    }
}
