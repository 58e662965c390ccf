package org.shoplab.lab.accounts;

import java.time.Instant;

/** A link that works once. It is shown only now, since the lab keeps just its hash. */
public record NewLink(String url, Instant expiresAt) {}
