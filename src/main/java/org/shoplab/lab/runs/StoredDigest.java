package org.shoplab.lab.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.shoplab.lab.platform.Row;

/** The row that holds one {@link Digest}. */
@Entity
@Table(name = "run_digests")
public class StoredDigest extends Row {
    public long runId;
    public int cell;
    public String measure;
    public String document;
}
