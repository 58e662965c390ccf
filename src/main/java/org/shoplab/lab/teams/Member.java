package org.shoplab.lab.teams;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.activity.Subject;
import org.shoplab.lab.platform.Row;

/** A user's place in a team. */
@Entity
@Table(name = "members")
public class Member extends Row {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public Team team;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public User user;

    @Enumerated(EnumType.STRING)
    public Role role;

    public Instant joinedAt;

    /** Who added them, or made them an owner, without asking. Absent once they have chosen to stay. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User addedBy;

    /** The owner who stepped down and left the team to them, before they had chosen to stay. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable User handedOverBy;

    static Member add(Team team, User user, Role role) {
        Member member = new Member();
        member.team = team;
        member.user = user;
        member.role = role;
        member.joinedAt = Instant.now();
        member.persist();
        return member;
    }

    static Optional<Member> of(long teamId, long userId) {
        return Member.find("team.id = ?1 and user.id = ?2", teamId, userId).firstResultOptional();
    }

    /** A deactivated owner can manage nothing, and so does not count. */
    List<Member> otherOwners() {
        return Member.list("team = ?1 and role = ?2 and user.active and id <> ?3", team, Role.OWNER, id);
    }

    boolean isLastOwner() {
        return role == Role.OWNER && otherOwners().isEmpty();
    }

    Membership membership() {
        return new Membership(
                team.id, team.name, team.version, team.archived, role, addedBy == null ? null : addedBy.author());
    }

    MemberEntry entry() {
        return new MemberEntry(user.id, user.name, user.email, user.active, role, joinedAt);
    }

    Subject subject() {
        return new Subject(Kind.MEMBER, user.id, user.name);
    }
}
