package org.shoplab.lab.accounts;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.credentials.Passwords;

/** Checks and changes passwords. The slow hashing happens outside transactions, where it holds no connection. */
@ApplicationScoped
public class PasswordService {
    private final Visitor visitor;
    private final Throttle throttle;
    private final SessionService sessions;

    PasswordService(Visitor visitor, Throttle throttle, SessionService sessions) {
        this.visitor = visitor;
        this.throttle = throttle;
        this.sessions = sessions;
    }

    public void signIn(String email, String password) {
        verified(email, password, "the email address or the password is wrong.", sessions::open);
    }

    /** Ends all of the user's sessions. If the request came from a browser, that one gets a new session. */
    public void change(long userId, String current, String replacement) {
        if (userId != visitor.id()) {
            throw Refusal.forbidden("People change only their own password. An administrator can make a reset link.");
        }
        if (!visitor.person().hasPassword()) {
            throw Refusal.conflict("The account has no password. An administrator's reset link sets one.");
        }
        String hash = Passwords.hash(Passwords.check("the new password", replacement));
        verified(visitor.person().email(), current, "the current password is wrong.", user -> {
            boolean isInBrowser = sessions.user().filter(user::equals).isPresent();
            replace(user, hash);
            if (isInBrowser) {
                sessions.open(user);
            }
        });
    }

    @Transactional(Transactional.TxType.MANDATORY)
    void replace(User user, String hash) {
        user.passwordHash = hash;
        Session.delete("user", user);
        PasswordLink.delete("email", user.email);
        throttle.clear(user.email);
    }

    private void verified(String email, String password, String ifWrong, Consumer<User> work) {
        throttle.attempt(email);
        Optional<User> claimed = QuarkusTransaction.requiringNew().call(() -> User.findByEmail(email));
        String hash = claimed.filter(user -> user.active)
                .map(user -> user.passwordHash)
                .orElse(null);
        if (!Passwords.matches(password, hash)) {
            throw new InputException(ifWrong);
        }
        throttle.succeeded(email);
        QuarkusTransaction.requiringNew().run(() -> {
            // The password may have been changed while it was being checked.
            User user = User.findById(claimed.orElseThrow().id, LockModeType.PESSIMISTIC_WRITE);
            if (!user.active || !Objects.equals(user.passwordHash, hash)) {
                throw new InputException(ifWrong);
            }
            work.accept(user);
        });
    }
}
