package org.shoplab.lab.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.credentials.Emails;

/**
 * An account, without its secrets.
 *
 * @param emailVouched whether an administrator or the sign-on provider has said whose address it is
 * @param singleSignOn whether it is connected to an identity at the provider
 * @param matchedByAddress whether an identity got into the existing account on its address alone
 * @param reconnectUntil until when a new identity with its address may replace the connected one
 */
public record Person(
        long id,
        String email,
        boolean emailVouched,
        String name,
        boolean administrator,
        boolean active,
        boolean hasPassword,
        boolean singleSignOn,
        boolean matchedByAddress,
        @Nullable Instant reconnectUntil,
        Instant createdAt) {
    public boolean hasValidEmail() {
        return Emails.isValid(email);
    }

    /** Not an administrator, and not an account whose password may belong to someone who only claimed the address. */
    public boolean canReconnect() {
        return active && singleSignOn && !administrator && (emailVouched || !hasPassword);
    }
}
