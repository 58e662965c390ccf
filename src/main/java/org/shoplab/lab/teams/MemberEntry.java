package org.shoplab.lab.teams;

import java.time.Instant;
import org.shoplab.lab.access.Role;

/** A line of a team's list of members. */
public record MemberEntry(long userId, String name, String email, boolean active, Role role, Instant joinedAt) {}
