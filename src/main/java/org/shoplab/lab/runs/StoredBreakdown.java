package org.shoplab.lab.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.shoplab.lab.platform.Row;

/** The row that holds one {@link Breakdown}. */
@Entity
@Table(name = "run_breakdowns")
public class StoredBreakdown extends Row {
    public long runId;
    public int cell;
    public int policy;
    public String document;
}
