package org.shoplab.lab.teams;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.accounts.UserService;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** Who is in a team, and as what. Every change here leaves the team an active owner. */
@ApplicationScoped
@Transactional
public class MemberService {
    private final Visitor visitor;
    private final ActivityService activity;

    MemberService(Visitor visitor, ActivityService activity) {
        this.visitor = visitor;
        this.activity = activity;
    }

    public Listing<MemberEntry> list(long teamId, ListQuery query) {
        return new Search<>(Member.class, query)
                .where("it.team.id = ?", visitor.team(teamId).id())
                .matching("it.user.name", "it.user.email", "str(it.role)")
                .oldestFirst(Member::entry);
    }

    /** Adds the user, or changes their role. */
    public MemberEntry put(long teamId, long userId, Role role) {
        visitor.takeTurn();
        visitor.require(teamId, Role.OWNER);
        return assign(Team.findById(teamId), User.get(userId), role, "").entry();
    }

    /** Changes the role of someone who is still a member. */
    public void setRole(long teamId, long userId, Role role) {
        visitor.takeTurn();
        visitor.require(teamId, Role.OWNER);
        Member member = Member.of(teamId, userId).orElseThrow(NotFoundException::new);
        assign(member.team, member.user, role, "");
    }

    private Member assign(Team team, User user, Role role, String reason) {
        Member member = Member.of(team.id, user.id).orElse(null);
        if (member == null) {
            user.checkActive();
            member = Member.add(team, user, role);
            tell(member);
            activity.note(team.id, Action.ADDED, member.subject(), "as " + role.key() + reason);
        } else if (member.role != role) {
            stepDown(member);
            activity.note(
                    team.id,
                    Action.CHANGED,
                    member.subject(),
                    "from %s to %s%s".formatted(member.role.key(), role.key(), reason));
            member.role = role;
            if (role == Role.OWNER) {
                tell(member);
            }
        }
        return member;
    }

    /** Every page shows the member a notice until they answer it. */
    private void tell(Member member) {
        member.addedBy = member.user.id == visitor.id() ? null : User.get(visitor.id());
        member.handedOverBy = null;
    }

    /** The visitor accepts the place that someone else has given them. */
    public Membership stay(long teamId) {
        Member member = own(teamId);
        member.addedBy = null;
        member.handedOverBy = null;
        return member.membership();
    }

    /** The visitor leaves, even as the only owner if they never agreed to be one. */
    public void decline(long teamId) {
        Member member = own(teamId);
        if (member.addedBy != null && member.isLastOwner()) {
            successor(member)
                    .ifPresent(user -> assign(member.team, user, Role.OWNER, ", because its only owner declined it"));
        }
        remove(teamId, member.user.id);
    }

    private Member own(long teamId) {
        visitor.takeTurn();
        return Member.of(visitor.team(teamId).id(), visitor.id()).orElseThrow(NotFoundException::new);
    }

    /** Never an owner whom someone else removed. An administrator gains nothing, since they can act as anyone. */
    private static Optional<User> successor(Member owner) {
        return Optional.ofNullable(owner.handedOverBy)
                .filter(former -> former.active)
                .or(() -> User.<User>find("administrator and active and id <> ?1 order by id", owner.user.id)
                        .firstResultOptional());
    }

    /** Owners remove anyone, and anyone may leave. */
    public void remove(long teamId, long userId) {
        boolean isLeaving = userId == visitor.id();
        visitor.takeTurn();
        visitor.require(teamId, isLeaving ? Role.VIEWER : Role.OWNER);
        Member member = Member.of(teamId, userId).orElseThrow(NotFoundException::new);
        stepDown(member);
        if (!isLeaving) {
            Member.update("handedOverBy = null where team = ?1 and handedOverBy = ?2", member.team, member.user);
        }
        activity.note(
                teamId,
                isLeaving ? Action.LEFT : Action.REMOVED,
                isLeaving ? member.team.subject() : member.subject(),
                "");
        member.delete();
    }

    /** The invitations go too, or a former owner could come back through one of their own. */
    private void stepDown(Member member) {
        if (member.isLastOwner()) {
            String otherWay = member.addedBy == null || successor(member).isEmpty()
                    ? ""
                    : ", or hand the team back: press \"Leave the team\" in the notice, or in the API add handBack=true";
            throw Refusal.conflict("%s is the team's only owner. Make someone else an owner first%s."
                    .formatted(member.user.name, otherWay));
        }
        if (member.role == Role.OWNER && member.user.id == visitor.id() && member.addedBy == null) {
            noteHandover(member);
        }
        Invitation.delete("team = ?1 and createdBy = ?2", member.team, member.user);
    }

    /** If no remaining owner has agreed to be one, the team comes back to this one should they all decline. */
    private static void noteHandover(Member owner) {
        List<Member> others = owner.otherOwners();
        if (others.stream().allMatch(other -> other.addedBy != null)) {
            others.forEach(other -> other.handedOverBy = owner.user);
        }
    }

    /** Shutting someone out must not wait for a successor, so the administrator who does it takes their teams over. */
    void takeOver(@Observes UserService.Deactivated event) {
        Invitation.delete("createdBy.id", event.userId());
        for (Member member : Member.<Member>list("user.id", event.userId())) {
            if (member.isLastOwner()) {
                assign(member.team, User.get(visitor.id()), Role.OWNER, ", because its only owner was deactivated");
            }
        }
    }
}
