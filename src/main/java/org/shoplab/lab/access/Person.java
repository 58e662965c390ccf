package org.shoplab.lab.access;

import java.time.Instant;

/**
 * An account, without its secrets.
 *
 * @param emailVouched whether an administrator or the sign-on provider has said whose address it is
 * @param singleSignOn whether it is connected to an identity at the provider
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
        Instant createdAt) {}
