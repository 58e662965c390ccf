package org.shoplab.lab.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.platform.Row;

/** The owner of shops, scenarios and runs. */
@Entity
@Table(name = "teams")
public class Team extends Row {
    public String name;
    public Instant createdAt;
}
