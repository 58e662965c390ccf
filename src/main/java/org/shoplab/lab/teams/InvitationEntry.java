package org.shoplab.lab.teams;

import java.time.Instant;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.access.Role;

/** An invitation that is still open. */
public record InvitationEntry(long id, String teamName, String email, Role role, Author createdBy, Instant expiresAt) {}
