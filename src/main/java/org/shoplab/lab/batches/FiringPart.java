package org.shoplab.lab.batches;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Row;

/** One scenario in one firing. It outlives its run and its scenario. */
@Entity
@DynamicUpdate
@Table(name = "firing_parts")
public class FiringPart extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Firing firing;

    public @Nullable Long scenarioId;
    public String name;
    public @Nullable Long runId;
    public @Nullable Long previousRunId;

    /** Its shop's, so that a trend need not read every version of the shop. */
    public @Nullable String timeUnit;

    @Enumerated(EnumType.STRING)
    public Finding finding;

    public String detail;

    /** Whether its run has lost its replications' detail. */
    public boolean detailDropped;

    FiringEntry.Part entry() {
        return new FiringEntry.Part(scenarioId, name, runId, previousRunId, finding, detail, detailDropped);
    }
}
