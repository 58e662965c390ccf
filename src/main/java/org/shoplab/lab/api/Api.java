package org.shoplab.lab.api;

import jakarta.ws.rs.core.MediaType;

/** The constants of the API's routes. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String JSON = MediaType.APPLICATION_JSON;
    public static final int CREATED = 201;
    public static final int ACCEPTED = 202;

    private Api() {}
}
