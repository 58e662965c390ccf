package org.shoplab.lab.accounts;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.PasswordLink.Purpose;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Passwords;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.platform.Locks;

/** Makes and redeems the links that set a password. People pass them on themselves, so the lab needs no mail server. */
@ApplicationScoped
@Transactional
public class PasswordLinkService {
    static final Duration LIFE = Duration.ofHours(24);
    private static final String RESET_PATH = "/reset/";

    private final Visitor visitor;
    private final RequestOrigin origin;
    private final PasswordService passwords;
    private final SessionService sessions;

    PasswordLinkService(Visitor visitor, RequestOrigin origin, PasswordService passwords, SessionService sessions) {
        this.visitor = visitor;
        this.origin = origin;
        this.passwords = passwords;
        this.sessions = sessions;
    }

    /** Replaces any earlier one for this user. */
    public NewLink createReset(long userId) {
        visitor.takeTurn();
        visitor.requireAdministrator();
        User user = User.get(userId);
        user.checkActive();
        PasswordLink.delete("email = ?1 and purpose = ?2", user.email, Purpose.RESET);
        return create(Purpose.RESET, user.email, visitor.id(), origin.url(RESET_PATH));
    }

    /** For the operator, who shows their right by starting the server. */
    public NewLink createRecovery(String email, String address) {
        return create(Purpose.RECOVERY, email, null, address + RESET_PATH);
    }

    public NewLink createSetup(String address) {
        return create(Purpose.SETUP, null, null, address + "/setup/");
    }

    private static NewLink create(Purpose purpose, @Nullable String email, @Nullable Long creator, String urlStart) {
        PasswordLink.delete("expiresAt < ?1", Instant.now());
        String secret = Secrets.create();
        PasswordLink link = new PasswordLink();
        link.purpose = purpose;
        link.email = email;
        link.secretHash = Secrets.hash(secret);
        link.createdById = creator;
        link.expiresAt = Instant.now().plus(LIFE);
        link.persist();
        return new NewLink(urlStart + secret, link.expiresAt);
    }

    /** Every start of an empty lab makes such a link, and all stop working once there is an account. */
    public void checkSetup(String secret) {
        if (find(secret).filter(link -> link.purpose == Purpose.SETUP).isEmpty() || User.count() > 0) {
            throw new Refusal(
                    Status.GONE,
                    "It has been used or has expired. If the lab has no administrator yet, start it again for a new link.");
        }
    }

    /** Whose password the link sets. */
    public String emailOf(String secret) {
        return requireNonNull(reset(secret).email);
    }

    /** Signs the holder in, and shuts out whoever had the account before: its sessions, tokens and sign-on end. */
    public void redeem(String secret, String password) {
        String hash = Passwords.hash(password);
        Locks.PEOPLE.hold();
        PasswordLink link = reset(secret);
        String email = requireNonNull(link.email);
        User user = User.findByEmail(email).orElseGet(() -> User.register(email, Emails.localPart(email), null));
        Panache.getEntityManager().lock(user, LockModeType.PESSIMISTIC_WRITE);
        if (link.purpose == Purpose.RECOVERY) {
            user.active = true;
            user.administrator = true;
        }
        user.emailVouched = true;
        user.revokeAccess();
        passwords.replace(user, hash);
        sessions.open(user);
    }

    private static PasswordLink reset(String secret) {
        return find(secret)
                .filter(link -> link.purpose != Purpose.SETUP)
                .orElseThrow(() -> new Refusal(
                        Status.GONE,
                        "It has been used or has expired. Ask an administrator of the lab for a new one."));
    }

    private static Optional<PasswordLink> find(String secret) {
        return PasswordLink.find("secretHash = ?1 and expiresAt > ?2", Secrets.hash(secret), Instant.now())
                .firstResultOptional();
    }
}
