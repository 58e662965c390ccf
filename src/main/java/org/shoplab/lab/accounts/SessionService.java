package org.shoplab.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.shoplab.lab.access.SessionCookie;
import org.shoplab.lab.credentials.Secrets;

/** Signs this browser in and out. Sessions are rows, so any process can check one and any can end one. */
@ApplicationScoped
@Transactional
public class SessionService {
    private static final Duration LONGEST_IDLE = Duration.ofDays(7);
    private static final String EXPIRED = "(createdAt < ?1 or coalesce(usedAt, createdAt) < ?2)";

    private final SessionCookie cookie;

    SessionService(SessionCookie cookie) {
        this.cookie = cookie;
    }

    /** The caller has established that this is the user. */
    public void open(User user) {
        Instant now = Instant.now();
        Session.delete(EXPIRED, now.minus(SessionCookie.LIFE), now.minus(LONGEST_IDLE));
        forget();
        new Session().issue(user, cookie.renew());
    }

    public void close() {
        forget();
        cookie.remove();
    }

    private void forget() {
        cookie.secret().ifPresent(secret -> Session.delete("secretHash", Secrets.hash(secret)));
    }

    /** Who is signed in, in this browser. */
    public Optional<User> user() {
        Instant now = Instant.now();
        return cookie.secret()
                .flatMap(secret -> Session.find(
                                "secretHash = ?3 and not " + EXPIRED,
                                now.minus(SessionCookie.LIFE),
                                now.minus(LONGEST_IDLE),
                                Secrets.hash(secret))
                        .<Session>firstResultOptional())
                .flatMap(Session::use);
    }
}
