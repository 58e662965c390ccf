package org.shoplab.lab.platform;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** Where a PostgreSQL database is, and how to log in. An empty user or password is left to the URL. */
public record Database(String url, String user, String password) {
    private static final String LOGIN_SECONDS = "10";

    public Connection connect() throws SQLException {
        Properties login = new Properties();
        if (!user.isEmpty()) {
            login.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            login.setProperty("password", password);
        }
        login.setProperty("loginTimeout", LOGIN_SECONDS);
        return DriverManager.getConnection(url, login);
    }

    public void checkAnswers() {
        try {
            connect().close();
        } catch (SQLException failure) {
            throw unusable(failure);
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
