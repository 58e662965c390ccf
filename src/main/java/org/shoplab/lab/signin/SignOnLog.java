package org.shoplab.lab.signin;

import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tells the operator why a sign-on did not work. Much of the text is the provider's or the browser's, and so is not trusted. */
final class SignOnLog {
    private static final Logger LOG = Logger.getLogger(SignOnLog.class);
    private static final int LONGEST_QUOTE = 600;

    /** Whatever could begin a new line, steer a terminal or turn the text around. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]+");

    private SignOnLog() {}

    static void refused(Identity identity, String message) {
        LOG.warnf(
                "Single sign-on refused %s. The provider %s. They were told: %s",
                describe(identity),
                identity.doubt() == null
                        ? "vouches for the address"
                        : "does not vouch for the address: " + identity.doubt(),
                quoted(message));
    }

    static void refusedByProvider(@Nullable String error, @Nullable String description) {
        LOG.warnf("Single sign-on was refused by the provider: %s", quoted(explain(error, description)));
    }

    static void notBegunHere() {
        LOG.warn(
                "Single sign-on refused a browser that had not begun it, or took too long. If that happens to everyone,"
                        + " check that SHOPLAB_URL is the address that people use.");
    }

    static void failed(String step, String cause) {
        LOG.warnf("Single sign-on could not %s: %s", step, quoted(cause));
    }

    static void matched(Identity identity, long userId) {
        LOG.infof("Single sign-on connected user %s to %s.", userId, describe(identity));
    }

    /** An OAuth error, as a provider reports it. */
    static String explain(@Nullable String error, @Nullable String description) {
        return (error == null ? "no error code" : error) + (description == null ? "" : ": " + description);
    }

    private static String describe(Identity identity) {
        String email = identity.email();
        return "the subject %s with %s"
                .formatted(quoted(identity.subject()), email == null ? "no address" : "the address " + quoted(email));
    }

    private static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + UNPRINTABLE.matcher(shown).replaceAll(" ").replace('"', '\'') + '"';
    }
}
