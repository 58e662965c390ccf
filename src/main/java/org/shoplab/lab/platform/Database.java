package org.shoplab.lab.platform;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.TimeZone;
import org.postgresql.PGConnection;

/** Where a PostgreSQL database is, and how to log in. An empty user or password is left to the URL. */
public record Database(String url, String user, String password) {
    private static final String LOGIN_SECONDS = "10";

    /** For a connection outside the pool. It leaves nothing in the session, so it also works through a pooler. */
    Properties login() {
        useUtc();
        Properties login = new Properties();
        if (!user.isEmpty()) {
            login.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            login.setProperty("password", password);
        }
        login.setProperty("loginTimeout", LOGIN_SECONDS);
        login.setProperty("prepareThreshold", "0");
        return login;
    }

    /** The driver always logs in with the JVM's time zone, and PostgreSQL refuses a name that it does not know. */
    static void useUtc() {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, login());
    }

    /** Fails with a message for the operator unless the database answers. */
    boolean isBehindPooler() {
        try (Connection connection = connect()) {
            return isPooled(connection);
        } catch (SQLException failure) {
            throw unusable(failure);
        }
    }

    /** A pooler such as PgBouncer makes up the process number that a client is told at its login. */
    public static boolean isPooled(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            return process.next()
                    && process.getInt(1)
                            != connection.unwrap(PGConnection.class).getBackendPID();
        }
    }

    public StartupException unusable(Exception failure) {
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return new StartupException(
                "cannot use the database %s: %s".formatted(this, reason.replace(url, toString())), failure);
    }

    /** Without the login, or the parameters that may hold one. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
