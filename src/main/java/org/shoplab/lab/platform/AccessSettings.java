package org.shoplab.lab.platform;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Passwords;

/**
 * How people reach the lab and sign in to it.
 *
 * @param publicUrl without a slash at its end; absent to take it from each request
 * @param proxies how many proxies stand in front, each adding to {@code X-Forwarded-For}
 */
public record AccessSettings(
        @Nullable String publicUrl,
        int proxies,
        @Nullable Administrator administrator,
        @Nullable SingleSignOn singleSignOn) {

    /** The account to create in an empty database. It has a password, a token or both. */
    public record Administrator(
            String email,
            @Nullable String password,
            @Nullable String token) {
        @Override
        public String toString() {
            return email;
        }
    }

    /**
     * An OpenID Connect provider.
     *
     * @param domains whoever has a verified address in one of these needs no invitation
     */
    public record SingleSignOn(String issuer, String clientId, String clientSecret, List<String> domains) {
        @Override
        public String toString() {
            return issuer;
        }
    }

    static AccessSettings from(Environment environment) {
        Optional<String> url =
                environment.url("SHOPLAB_URL", "https://lab.example.com").map(AccessSettings::root);
        // The lab itself speaks no TLS.
        int usualProxies = url.filter(AccessSettings::isHttps).isPresent() ? 1 : 0;
        return new AccessSettings(
                url.orElse(null),
                environment.whole("SHOPLAB_PROXIES", new Range(0, 10)).orElse(usualProxies),
                administrator(environment).orElse(null),
                singleSignOn(environment).orElse(null));
    }

    private static String root(URI url) {
        if (!url.getPath().matches("/?")) {
            throw new InputException("SHOPLAB_URL has a path. The lab needs a host name of its own.");
        }
        return url.getScheme() + "://" + url.getAuthority();
    }

    private static Optional<Administrator> administrator(Environment environment) {
        String email = "SHOPLAB_ADMIN_EMAIL";
        Optional<String> password = secret(environment, "SHOPLAB_ADMIN_PASSWORD");
        Optional<String> token = secret(environment, "SHOPLAB_ADMIN_TOKEN").map(String::strip);
        if (password.isEmpty() && token.isEmpty()) {
            if (environment.text(email).isPresent()) {
                throw new InputException(
                        email + " is set, so SHOPLAB_ADMIN_PASSWORD or SHOPLAB_ADMIN_TOKEN must be too.");
            }
            return Optional.empty();
        }
        String address =
                environment.neededBy(password.isPresent() ? "SHOPLAB_ADMIN_PASSWORD" : "SHOPLAB_ADMIN_TOKEN", email);
        return Optional.of(new Administrator(Emails.check(email, address), password.orElse(null), token.orElse(null)));
    }

    private static Optional<String> secret(Environment environment, String name) {
        return environment.text(name).map(value -> Passwords.check(name, value));
    }

    private static Optional<SingleSignOn> singleSignOn(Environment environment) {
        String name = "SHOPLAB_OIDC_ISSUER";
        Stream.of("SHOPLAB_OIDC_CLIENT_ID", "SHOPLAB_OIDC_CLIENT_SECRET", "SHOPLAB_OIDC_DOMAINS")
                .filter(other -> environment.text(other).isPresent())
                .forEach(other -> environment.neededBy(other, name));
        return environment.url(name, "https://login.example.com/realms/plant").map(issuer -> {
            if (!isHttps(issuer.toString()) && !Environment.isThisMachine(issuer.getHost())) {
                throw new InputException(name + " must start with https://, unless it is on this machine.");
            }
            return new SingleSignOn(
                    issuer.toString(),
                    environment.neededBy(name, "SHOPLAB_OIDC_CLIENT_ID").strip(),
                    environment.neededBy(name, "SHOPLAB_OIDC_CLIENT_SECRET").strip(),
                    environment.text("SHOPLAB_OIDC_DOMAINS").stream()
                            .flatMap(Pattern.compile("[,\\s@]+")::splitAsStream)
                            .filter(domain -> !domain.isEmpty())
                            .map(Emails::normalised)
                            .toList());
        });
    }

    public boolean isHttps() {
        return publicUrl != null && isHttps(publicUrl);
    }

    private static boolean isHttps(String url) {
        return url.startsWith("https:");
    }
}
