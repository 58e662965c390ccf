package org.shoplab.lab.access;

import java.time.Instant;

/**
 * An account, without its secrets.
 *
 * @param singleSignOn whether it is connected to an identity at the provider
 */
public record Person(
        long id,
        String email,
        String name,
        boolean administrator,
        boolean active,
        boolean hasPassword,
        boolean singleSignOn,
        Instant createdAt) {}
