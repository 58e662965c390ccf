package org.shoplab.lab.platform;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a database that is away or full of connections from a fault in what was asked of it. */
public final class Outage {
    /**
     * A lost connection, too many of them, and a server that is stopping or starting. A login that the pool has given up
     * on has the state 99999, and the pool's own faults have none.
     */
    private static final Pattern STATES = Pattern.compile("08...|53300|57P0[123]|99999|");

    private static final Pattern FULL_DISK = Pattern.compile("53100");

    private Outage() {}

    public static boolean explains(Throwable failure) {
        return hasState(failure, STATES);
    }

    static boolean isFullDisk(Throwable failure) {
        return hasState(failure, FULL_DISK);
    }

    private static boolean hasState(Throwable failure, Pattern states) {
        return (failure instanceof SQLException refusal
                        && states.matcher(requireNonNullElse(refusal.getSQLState(), ""))
                                .matches())
                || Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                        .anyMatch(inner -> hasState(inner, states));
    }
}
