package org.shoplab.lab.shops;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.platform.Row;

/** A shop through all its versions. */
@Entity
@Table(name = "shops")
public class StoredShop extends Row {
    public long teamId;
    public String name;
    public Instant createdAt;
}
