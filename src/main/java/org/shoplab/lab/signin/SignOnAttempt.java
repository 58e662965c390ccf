package org.shoplab.lab.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.lab.access.Cookies;
import org.shoplab.lab.credentials.Secrets;

/**
 * One trip to the provider. The browser keeps it in a cookie, so any process can finish what another began.
 *
 * @param connecting the signed-in user who is adding this way to sign in; 0 for someone who is signing in
 */
record SignOnAttempt(String secret, long connecting, Destination destination) {
    private static final String COOKIE = "sign-on";
    private static final Duration LIFE = Duration.ofMinutes(10);
    private static final Pattern SHAPE = Pattern.compile("([\\w-]{43})\\.(\\d{1,18})\\.((?:[0-9a-f]{2})*+)");

    static SignOnAttempt begin(Cookies cookies, long connecting, Destination destination) {
        String secret = Secrets.create();
        cookies.write(
                COOKIE,
                secret + "." + connecting + "."
                        + HexFormat.of().formatHex(destination.path().getBytes(UTF_8)),
                LIFE);
        return new SignOnAttempt(secret, connecting, destination);
    }

    /** Takes back the attempt with this state, which only the browser that began it can. */
    static Optional<SignOnAttempt> resume(Cookies cookies, String state) {
        Optional<SignOnAttempt> attempt = cookies.read(COOKIE)
                .map(SHAPE::matcher)
                .filter(Matcher::matches)
                .map(parts -> new SignOnAttempt(
                        parts.group(1),
                        Long.parseLong(parts.group(2)),
                        Destination.of(new String(HexFormat.of().parseHex(parts.group(3)), UTF_8))))
                .filter(begun -> Secrets.areEqual(begun.state(), state));
        attempt.ifPresent(found -> cookies.remove(COOKIE));
        return attempt;
    }

    String state() {
        return Secrets.hash("state " + secret);
    }

    String nonce() {
        return Secrets.hash("nonce " + secret);
    }

    String codeVerifier() {
        return Secrets.hash("verifier " + secret);
    }
}
