package org.shoplab.lab.teams;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.SessionService;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** Owners invite an address and pass the link on themselves. Whoever holds it joins under that address. */
@ApplicationScoped
@Transactional
public class InvitationService {
    public static final String PATH = "/join/";
    static final Duration LIFE = Duration.ofDays(7);

    /** An invitation with its link. */
    public record NewInvitation(@JsonUnwrapped InvitationEntry entry, String url) {}

    private final Visitor visitor;
    private final RequestOrigin origin;
    private final TeamService teams;
    private final SessionService sessions;
    private final ActivityService activity;

    InvitationService(
            Visitor visitor,
            RequestOrigin origin,
            TeamService teams,
            SessionService sessions,
            ActivityService activity) {
        this.visitor = visitor;
        this.origin = origin;
        this.teams = teams;
        this.sessions = sessions;
        this.activity = activity;
    }

    /** Replaces any earlier invitation of this address. */
    public NewInvitation create(long teamId, String email, Role role) {
        visitor.takeTurn();
        visitor.require(teamId, Role.OWNER);
        Invitation invitation = new Invitation();
        invitation.email = Emails.check(email);
        User.findByEmail(email).ifPresent(User::checkActive);
        if (Member.count("team.id = ?1 and user.email = ?2", teamId, invitation.email) > 0) {
            throw Refusal.conflict(invitation.email + " is already a member.");
        }
        Invitation.delete("(team.id = ?1 and email = ?2) or expiresAt < ?3", teamId, invitation.email, Instant.now());
        String secret = Secrets.create();
        invitation.team = Team.findById(teamId);
        invitation.role = role;
        invitation.secretHash = Secrets.hash(secret);
        invitation.createdBy = User.get(visitor.id());
        invitation.expiresAt = Instant.now().plus(LIFE);
        invitation.persist();
        activity.note(teamId, Action.INVITED, invitation.subject(), "as " + role.key());
        return new NewInvitation(invitation.entry(), origin.url(PATH + secret));
    }

    public Listing<InvitationEntry> list(long teamId, ListQuery query) {
        return new Search<>(Invitation.class, query)
                .where("it.team.id = ?", visitor.require(teamId, Role.OWNER).id())
                .where("it.expiresAt > ?", Instant.now())
                .matching("it.email", "str(it.role)")
                .newestFirst(Invitation::entry);
    }

    public void withdraw(long teamId, long id) {
        visitor.takeTurn();
        visitor.require(teamId, Role.OWNER);
        Invitation invitation = Invitation.<Invitation>find("team.id = ?1 and id = ?2", teamId, id)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
        activity.note(teamId, Action.UNINVITED, invitation.subject(), "");
        invitation.delete();
    }

    /** What the holder of a link is invited to. */
    public InvitationEntry read(String secret) {
        return open(secret).entry();
    }

    /** Whether the holder of a link must sign in, and cannot just create the account. */
    public boolean isForAnAccount(String secret) {
        return User.findByEmail(open(secret).email).isPresent();
    }

    /** Creates the invited account, signs it in and accepts. */
    public Membership register(String secret, String name, @Nullable String password) {
        Invitation invitation = open(secret);
        User user = User.register(invitation.email, name, password);
        user.emailVouched = invitation.createdBy.administrator;
        sessions.open(user);
        teams.admit(user);
        return accept(secret);
    }

    /** Someone who has become a member in the meantime keeps their role. */
    public Membership accept(String secret) {
        visitor.takeTurn();
        Invitation invitation = open(secret);
        User user = User.get(visitor.id());
        if (!user.email.equals(invitation.email)) {
            throw Refusal.forbidden(
                    "This invitation is for %s. Sign out, and open the link again.".formatted(invitation.email));
        }
        Team team = invitation.team;
        invitation.delete();
        return Member.of(team.id, user.id)
                .orElseGet(() -> {
                    activity.note(team.id, Action.JOINED, team.subject(), "as " + invitation.role.key());
                    return Member.add(team, user, invitation.role);
                })
                .membership();
    }

    private static Invitation open(String secret) {
        return Invitation.<Invitation>find("secretHash = ?1 and expiresAt > ?2", Secrets.hash(secret), Instant.now())
                .firstResultOptional()
                .orElseThrow(() -> new Refusal(
                        Status.GONE,
                        "The invitation has been used, withdrawn or has expired. Ask the team's owner for a new one."));
    }
}
