package org.shoplab.lab.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.platform.Row;

/** An attempt at a password that has not succeeded, or not yet. */
@Entity
@Table(name = "password_attempts")
public class PasswordAttempt extends Row {
    public String emailHash;
    public String client;
    public Instant madeAt;
}
