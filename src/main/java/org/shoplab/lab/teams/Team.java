package org.shoplab.lab.teams;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.activity.Subject;
import org.shoplab.lab.platform.Row;

/** The owner of shops, scenarios and runs. */
@Entity
@Table(name = "teams")
public class Team extends Row {
    public String name;
    public int version;
    public boolean archived;
    public Instant createdAt;

    Subject subject() {
        return new Subject(Kind.TEAM, id, name);
    }
}
