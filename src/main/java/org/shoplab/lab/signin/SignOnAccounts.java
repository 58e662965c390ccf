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
        String email = Emails.check("the provider's email address", identity.email());
        Optional<User> existing = User.findByEmail(email);
        if (existing.isPresent()) {
            return open(checkClaim(existing.get(), identity), identity, destination);
        }
        String name =
                identity.name() != null && Names.isValid(identity.name()) ? identity.name() : Emails.localPart(email);
        if (destination.path().startsWith(InvitationService.PATH)) {
            return join(destination.path().substring(InvitationService.PATH.length()), email, name, identity);
        }
        if (!identity.isEmailVerified() || !openDomains.contains(Emails.domain(email)) || !users.areThereAny()) {
            throw Refusal.forbidden(
                    "%s has no account in this lab. Ask a team's owner for an invitation.".formatted(email));
        }
        User user = User.register(email, name, null);
        user.emailVouched = true;
        return open(user, identity, destination);
    }

    /** Both sides must vouch for the address, or someone could register another person's and wait for them. */
    private static User checkClaim(User user, Identity identity) {
        boolean isTaken = user.ssoSubject != null && user.ssoSubject.startsWith(identity.issuer() + " ");
        if (!identity.isEmailVerified() || !user.emailVouched || isTaken) {
            throw Refusal.forbidden(
                    "The account %s is not connected to this sign-on. Sign in with its password, and connect it on the account's page."
                            .formatted(user.email));
        }
        return user;
    }

    private String join(String secret, String email, String name, Identity identity) {
        String invited = invitations.read(secret).email();
        if (!invited.equals(email)) {
            throw Refusal.forbidden(
                    "The invitation is for %s, but the provider knows you as %s. Ask for one to that address."
                            .formatted(invited, email));
        }
        Membership team = invitations.register(secret, name, null);
        User.get(visitor.id()).ssoSubject = identity.key();
        return team.url();
    }

    private String open(User user, Identity identity, Destination destination) {
        if (!user.active) {
            throw Refusal.forbidden("This account is deactivated. An administrator of the lab can reactivate it.");
        }
        user.ssoSubject = identity.key();
        sessions.open(user);
        return destination.path();
    }

    /** Lets the signed-in user sign in with this identity from now on. */
    void connect(Identity identity) {
        visitor.takeTurn();
        if (connectedTo(identity).filter(user -> user.id != visitor.id()).isPresent()) {
            throw Refusal.conflict("That sign-on already belongs to another account in this lab.");
        }
        User.get(visitor.id()).ssoSubject = identity.key();
    }

    private static Optional<User> connectedTo(Identity identity) {
        return User.find("ssoSubject", identity.key()).firstResultOptional();
    }
}
