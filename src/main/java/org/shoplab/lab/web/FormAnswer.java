package org.shoplab.lab.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Cookies;

/** What a form that acted was answered with: a redirect or a page, and the cookies that went with it. */
record FormAnswer(
        int status, @Nullable String location, @Nullable String page, List<Cookies.Written> cookies) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Absent for a refusal or a preview, which changed nothing and so can be worked out again. */
    static Optional<FormAnswer> of(ContainerResponseContext response, List<Cookies.Written> cookies) {
        int status = response.getStatus();
        if (Response.Status.Family.familyOf(status) == Response.Status.Family.REDIRECTION) {
            return Optional.of(new FormAnswer(status, response.getHeaderString(HttpHeaders.LOCATION), null, cookies));
        }
        return status == Response.Status.OK.getStatusCode() && response.getEntity() instanceof String page
                ? Optional.of(new FormAnswer(status, null, page, cookies))
                : Optional.empty();
    }

    Response response() {
        return Response.status(status)
                .header(HttpHeaders.LOCATION, location)
                .type(page == null ? null : Pages.HTML)
                .entity(page)
                .build();
    }

    byte[] write() {
        try {
            return JSON.writeValueAsBytes(this);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static FormAnswer read(byte[] json) {
        try {
            return JSON.readValue(json, FormAnswer.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
