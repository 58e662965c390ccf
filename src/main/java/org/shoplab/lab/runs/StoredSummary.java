package org.shoplab.lab.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.shoplab.lab.platform.Row;

/** The row that holds one {@link CellSummary}. */
@Entity
@Table(name = "run_summaries")
public class StoredSummary extends Row {
    public long runId;
    public int cell;
    public String document;
}
