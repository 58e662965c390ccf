package org.shoplab.lab.sharing;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.platform.Row;

/** The one link to a run. */
@Entity
@Table(name = "run_links")
public class RunLink extends Row {
    public long runId;
    public String secret;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public User createdBy;

    public Instant createdAt;
}
