package org.shoplab.lab.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.shoplab.lab.credentials.Secrets;

/**
 * The browser's secret. Once signed in, it names a session; before that, it only protects the sign-in forms. Forms carry
 * a hash of it, which another site cannot know and any of our processes can check.
 */
@RequestScoped
@Named
public class SessionCookie {
    public static final Duration LIFE = Duration.ofDays(30);
    private static final String NAME = "session";

    private final Cookies cookies;

    SessionCookie(Cookies cookies) {
        this.cookies = cookies;
    }

    public Optional<String> secret() {
        return cookies.read(NAME).filter(Secrets::isWellFormed);
    }

    /** Replaces the secret, so that one planted before signing in is worth nothing after it. */
    public String renew() {
        String secret = Secrets.create();
        cookies.write(NAME, secret, LIFE);
        return secret;
    }

    public void remove() {
        cookies.remove(NAME);
    }

    /** Gives the browser a secret if it has none. */
    public String formToken() {
        return tokenOf(secret().orElseGet(this::renew));
    }

    public boolean accepts(String formToken) {
        return secret().filter(secret -> Secrets.areEqual(tokenOf(secret), formToken))
                .isPresent();
    }

    /**
     * Whether an answer to a form replaced or removed this browser's secret. The browser then has either the secret
     * that the form's token was made from, or what the answer left it with.
     */
    public boolean wasChangedBy(List<Cookies.Written> answer, String formToken) {
        return answer.stream()
                .filter(cookie -> cookie.name().equals(NAME))
                .anyMatch(cookie -> accepts(formToken) || Secrets.areEqual(cookie.value(), secret().orElse("")));
    }

    private static String tokenOf(String secret) {
        return Secrets.hash("form token " + secret);
    }
}
