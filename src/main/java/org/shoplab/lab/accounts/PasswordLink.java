package org.shoplab.lab.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Row;

/** A link that lets its holder set a password, once. */
@Entity
@Table(name = "password_links")
public class PasswordLink extends Row {
    /** What else the link does. */
    public enum Purpose {
        /** Creates the first administrator. */
        SETUP,
        RESET,
        /** Makes the account an active administrator, creating it if need be. */
        RECOVERY
    }

    @Enumerated(EnumType.STRING)
    public Purpose purpose;

    public @Nullable String email;
    public String secretHash;

    /** Absent for the operator. */
    public @Nullable Long createdById;

    public Instant expiresAt;
}
