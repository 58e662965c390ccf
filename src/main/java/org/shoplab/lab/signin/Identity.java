package org.shoplab.lab.signin;

import org.jspecify.annotations.Nullable;

/** Who the provider says someone is. The issuer and the subject together never change; the address may. */
record Identity(
        String issuer,
        String subject,
        @Nullable String email,
        boolean isEmailVerified,
        @Nullable String name) {
    String key() {
        return issuer + " " + subject;
    }
}
