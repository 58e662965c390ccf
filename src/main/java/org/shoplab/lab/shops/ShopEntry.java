package org.shoplab.lab.shops;

import java.time.Instant;

/** A shop's line in a list. */
public record ShopEntry(long id, String name, int jobs, int operations, int machines, Instant createdAt) {}
