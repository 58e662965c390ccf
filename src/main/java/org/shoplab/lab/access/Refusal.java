package org.shoplab.lab.access;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.core.Response.Status;

/** A request that is well formed but cannot be granted. The message is fit to show. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    public Refusal(Status status, String message) {
        super(message);
        this.status = status;
    }

    public static Refusal forbidden(String message) {
        return new Refusal(Status.FORBIDDEN, message);
    }

    /** The request does not suit the present state of what it concerns. */
    public static Refusal conflict(String message) {
        return new Refusal(Status.CONFLICT, message);
    }

    /** Whether the same request may well succeed a little later. */
    public boolean isTemporary() {
        return status == Status.TOO_MANY_REQUESTS;
    }

    public Status status() {
        return status;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
