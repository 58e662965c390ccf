package org.shoplab.lab.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.Unremovable;
import io.quarkus.credentials.CredentialsProvider;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Hands the database's login to the connection pool. It travels through the configuration in Base64, because Quarkus
 * expands "${...}" in a value and has no escape that suits every password.
 */
@ApplicationScoped
@Unremovable
class DatabaseLogin implements CredentialsProvider {
    private static final String USER = "shoplab.login.user";
    private static final String PASSWORD = "shoplab.login.password";

    private final Map<String, String> login = new HashMap<>();

    DatabaseLogin(
            @ConfigProperty(name = USER) Optional<String> user,
            @ConfigProperty(name = PASSWORD) Optional<String> password) {
        user.ifPresent(encoded -> login.put(USER_PROPERTY_NAME, decode(encoded)));
        password.ifPresent(encoded -> login.put(PASSWORD_PROPERTY_NAME, decode(encoded)));
    }

    static Map<String, String> configuration(Database database) {
        return Map.of(
                "quarkus.datasource.jdbc.url",
                database.url().replace("$", "%24"),
                "quarkus.datasource.credentials-provider",
                "shoplab",
                USER,
                encode(database.user()),
                PASSWORD,
                encode(database.password()));
    }

    @Override
    public Map<String, String> getCredentials(String provider) {
        return login;
    }

    private static String encode(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    private static String decode(String encoded) {
        return new String(Base64.getDecoder().decode(encoded), UTF_8);
    }
}
