package org.shoplab.lab.platform;

/** The server or its database cannot start, for a reason that the message explains to its operator. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StartupException(String message) {
        super(message);
    }

    StartupException(String message, Throwable cause) {
        super(message, cause);
    }
}
