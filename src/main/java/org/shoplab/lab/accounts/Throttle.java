package org.shoplab.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.shoplab.formats.text.ElapsedTime;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.platform.Locks;

/**
 * Limits the guessing of passwords, whether or not the account exists. An attempt is counted before it is checked, so
 * that many at once gain nothing. The tightest limit is for one account from one client, so that a stranger cannot
 * easily lock someone out.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int FOR_AN_ACCOUNT_FROM_A_CLIENT = 5;
    private static final int FOR_AN_ACCOUNT = 50;
    private static final int FROM_A_CLIENT = 100;
    private static final String OF_BOTH = "emailHash = ?1 and client = ?2";

    private final RequestOrigin origin;

    Throttle(RequestOrigin origin) {
        this.origin = origin;
    }

    void attempt(String email) {
        PasswordAttempt attempt = new PasswordAttempt();
        attempt.emailHash = keyOf(email);
        attempt.client = origin.client();
        Locks.PASSWORD_ATTEMPTS.hold();
        attempt.madeAt = Instant.now();
        PasswordAttempt.delete("madeAt < ?1", attempt.madeAt.minus(WINDOW));
        check(FOR_AN_ACCOUNT_FROM_A_CLIENT, OF_BOTH, attempt.emailHash, attempt.client);
        check(FOR_AN_ACCOUNT, "emailHash = ?1", attempt.emailHash);
        check(FROM_A_CLIENT, "client = ?1", attempt.client);
        attempt.persist();
    }

    private static void check(int limit, String condition, Object... parameters) {
        List<PasswordAttempt> recent = PasswordAttempt.list(condition + " order by madeAt desc", parameters);
        if (recent.size() >= limit) {
            Duration wait =
                    Duration.between(Instant.now(), recent.get(limit - 1).madeAt.plus(WINDOW));
            throw new Refusal(
                    Status.TOO_MANY_REQUESTS,
                    "There have been too many wrong passwords. Try again in %s.".formatted(ElapsedTime.spoken(wait)));
        }
    }

    void succeeded(String email) {
        PasswordAttempt.delete(OF_BOTH, keyOf(email), origin.client());
    }

    /** A new password makes all earlier guesses void. */
    @Transactional(Transactional.TxType.MANDATORY)
    void clear(String email) {
        PasswordAttempt.delete("emailHash", keyOf(email));
    }

    private static String keyOf(String email) {
        return Secrets.hash(Emails.normalised(email));
    }
}
