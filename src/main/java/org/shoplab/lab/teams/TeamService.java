package org.shoplab.lab.teams;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** The visitor's teams. Anyone may start one, and is its first owner. */
@ApplicationScoped
@Transactional
public class TeamService {
    /** Fired before a team is deleted, so that whatever it holds can object. */
    public record Deleting(long teamId) {}

    private final Event<Deleting> deleting;
    private final Visitor visitor;
    private final ActivityService activity;

    TeamService(Visitor visitor, ActivityService activity, Event<Deleting> deleting) {
        this.deleting = deleting;
        this.visitor = visitor;
        this.activity = activity;
    }

    /** Makes this user the request's visitor. The caller has established that it is them. */
    public void admit(User user) {
        List<Membership> teams = Member.<Member>list(
                        "from Member m join fetch m.team left join fetch m.addedBy where m.user = ?1 order by lower(m.team.name), m.id",
                        user)
                .stream()
                .map(Member::membership)
                .toList();
        visitor.admit(user.person(), teams, user.lastTeamId);
    }

    public Membership create(String name) {
        Team team = new Team();
        team.name = Names.check("the name", name);
        team.version = 1;
        team.createdAt = Instant.now();
        team.persist();
        activity.note(team.id, Action.CREATED, team.subject(), "");
        return own(team);
    }

    /** Gives the visitor the teams of a database that is older than accounts, and says whether there were any. */
    public boolean adoptOwnerless() {
        List<Team> ownerless = Team.list("from Team t where not exists (from Member where team = t)");
        ownerless.forEach(this::own);
        return !ownerless.isEmpty();
    }

    private Membership own(Team team) {
        User user = User.get(visitor.id());
        Member member = Member.add(team, user, Role.OWNER);
        admit(user);
        return member.membership();
    }

    public Listing<Membership> list(ListQuery query) {
        return new Search<>(Member.class, query)
                .where("it.user.id = ?", visitor.id())
                .where("it.team.archived = ?", query.archived())
                .matching("it.team.name")
                .oldestFirst(Member::membership);
    }

    /** The database deletes its members, invitations and activity with it. */
    public void delete(long id) {
        visitor.takeTurn();
        if (!visitor.require(id, Role.OWNER).archived()) {
            throw Refusal.conflict("Archive the team before you delete it.");
        }
        deleting.fire(new Deleting(id));
        Team.delete("id", id);
    }

    /** An archived team can be read and managed, but what it holds cannot be changed. */
    public Membership change(long id, Change change) {
        visitor.takeTurn();
        visitor.require(id, Role.OWNER);
        Team team = Team.findById(id);
        if (change.version() != null && change.version() != team.version) {
            throw Refusal.conflict(
                    "Someone renamed the team to %s after you loaded it, so your change is not saved. Save again to replace theirs."
                            .formatted(Words.quoted(team.name)));
        }
        if (change.name() != null && !change.name().equals(team.name)) {
            String detail = Change.describeRenaming(team.name);
            team.name = Names.check("the name", change.name());
            team.version++;
            activity.note(id, Action.CHANGED, team.subject(), detail);
        }
        if (change.archived() != null && change.archived() != team.archived) {
            team.archived = change.archived();
            activity.note(id, team.archived ? Action.ARCHIVED : Action.RESTORED, team.subject(), "");
        }
        return Member.of(id, visitor.id()).orElseThrow(NotFoundException::new).membership();
    }
}
