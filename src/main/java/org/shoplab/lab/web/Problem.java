package org.shoplab.lab.web;

/** An error of the API, as RFC 9457 shapes it. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";
}
