package org.shoplab.lab.signin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.SessionService;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.accounts.UserService;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.platform.Locks;
import org.shoplab.lab.teams.InvitationService;

/** Decides which account an identity at the provider may use. Being known to the provider alone opens nothing. */
@ApplicationScoped
@Transactional
class SignOnAccounts {
    private static final String FROM_INSIDE = "Sign in with its password, and connect it on the account's page.";

    private final Visitor visitor;
    private final UserService users;
    private final SessionService sessions;
    private final InvitationService invitations;

    SignOnAccounts(Visitor visitor, UserService users, SessionService sessions, InvitationService invitations) {
        this.visitor = visitor;
        this.users = users;
        this.sessions = sessions;
        this.invitations = invitations;
    }

    /** Signs the browser in, and says where it goes next. */
    String signIn(Identity identity, Destination destination, List<String> openDomains) {
        Locks.PEOPLE.hold();
        Optional<User> connected = connectedTo(identity);
        if (connected.isPresent()) {
            return open(connected.get(), identity, destination);
        }
        if (identity.email() == null) {
            throw Refusal.forbidden(
                    "The provider gave no email address. Sign in with a password, and connect single sign-on on your account's page.");
        }
        Optional<User> existing = User.findByEmail(identity.email());
        if (existing.isPresent()) {
            return open(match(existing.get(), identity), identity, destination);
        }
        String email = Emails.check("the provider's email address", identity.email());
        String name =
                identity.name() != null && Names.isValid(identity.name()) ? identity.name() : Emails.localPart(email);
        if (destination.path().startsWith(InvitationService.PATH)) {
            return join(destination.path().substring(InvitationService.PATH.length()), email, name, identity);
        }
        if (!identity.vouchesFor(email) || !openDomains.contains(Emails.domain(email)) || !users.areThereAny()) {
            throw Refusal.forbidden("%s has no account in this lab%s. Ask a team's owner for an invitation."
                    .formatted(
                            email,
                            identity.vouchesFor(email) ? "" : ", and the provider does not vouch for the address"));
        }
        return open(User.register(email, name, null), identity, destination);
    }

    /** Gives an existing account to an identity that has only its address to show. */
    private static User match(User user, Identity identity) {
        if (!identity.vouchesFor(user.email)) {
            throw notConnected(user, "the provider does not vouch for the address", FROM_INSIDE);
        }
        if (user.administrator) {
            throw notConnected(
                    user,
                    "an address alone never opens an administrator's account",
                    FROM_INSIDE + " If it has no password, an administrator's reset link sets one.");
        }
        // Any team's owner could have registered the address, kept its password, and waited for its real holder.
        if (!user.emailVouched && user.passwordHash != null) {
            throw notConnected(user, "no administrator has vouched for its address", FROM_INSIDE);
        }
        boolean isTaken = user.ssoSubject != null && user.ssoSubject.startsWith(identity.issuer() + " ");
        if ((isTaken || !user.emailVouched) && !user.mayReconnect()) {
            throw notConnected(
                    user, "is connected to another", "Ask an administrator of the lab to let you reconnect.");
        }
        checkActive(user);
        if (!user.emailVouched) {
            // The identity that is being replaced never showed that the address was its own.
            user.revokeAccess();
        }
        user.matchedByAddress = true;
        SignOnLog.matched(identity, user.id);
        return user;
    }

    private static Refusal notConnected(User user, String reason, String advice) {
        return Refusal.forbidden(
                "The account %s is not connected to this sign-on, and %s. %s".formatted(user.email, reason, advice));
    }

    private String join(String secret, String email, String name, Identity identity) {
        String invited = invitations.read(secret).email();
        if (!invited.equals(email)) {
            throw Refusal.forbidden(
                    "The invitation is for %s, but the provider knows you as %s. Ask for one to that address."
                            .formatted(invited, email));
        }
        Membership team = invitations.register(secret, name, null);
        attach(User.get(visitor.id()), identity);
        return team.url();
    }

    private String open(User user, Identity identity, Destination destination) {
        checkActive(user);
        attach(user, identity);
        sessions.open(user);
        return destination.path();
    }

    private static void checkActive(User user) {
        if (!user.active) {
            throw Refusal.forbidden("This account is deactivated. An administrator of the lab can reactivate it.");
        }
    }

    private static void attach(User user, Identity identity) {
        if (!identity.key().equals(user.ssoSubject)) {
            user.ssoSubject = identity.key();
            user.reconnectUntil = null;
        }
        user.emailVouched |= identity.vouchesFor(user.email);
    }

    /** Lets the signed-in user sign in with this identity from now on. */
    void connect(Identity identity) {
        visitor.takeTurn();
        if (connectedTo(identity).filter(user -> user.id != visitor.id()).isPresent()) {
            throw Refusal.conflict("That sign-on already belongs to another account in this lab.");
        }
        attach(User.get(visitor.id()), identity);
    }

    private static Optional<User> connectedTo(Identity identity) {
        return User.find("ssoSubject", identity.key()).firstResultOptional();
    }
}
