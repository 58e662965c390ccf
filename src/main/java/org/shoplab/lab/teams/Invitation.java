package org.shoplab.lab.teams;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.activity.Subject;
import org.shoplab.lab.platform.Row;

/** A link that lets one address join a team, once. */
@Entity
@Table(name = "invitations")
public class Invitation extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Team team;

    public String email;

    @Enumerated(EnumType.STRING)
    public Role role;

    public String secretHash;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public User createdBy;

    public Instant expiresAt;

    InvitationEntry entry() {
        return new InvitationEntry(id, team.name, email, role, createdBy.author(), expiresAt);
    }

    Subject subject() {
        return new Subject(Kind.MEMBER, null, email);
    }
}
