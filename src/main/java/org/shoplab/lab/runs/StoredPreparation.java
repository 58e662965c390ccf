package org.shoplab.lab.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.shoplab.lab.platform.Row;

/** The row that holds the result of one {@link Preparation} in one cell. Its name is the preparation's key. */
@Entity
@Table(name = "run_preparations")
public class StoredPreparation extends Row {
    public long runId;
    public int cell;
    public String name;
    public byte[] numbers;
}
