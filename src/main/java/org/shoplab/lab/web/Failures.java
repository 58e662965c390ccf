package org.shoplab.lab.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.platform.DiskSpace;
import org.shoplab.lab.platform.OutOfMemory;
import org.shoplab.lab.platform.Outage;

/** Turns every failure into a page, or for the API a problem document. Stack traces go to the log alone. */
public class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(String title, String message);
    }

    private final DiskSpace disk;

    Failures(DiskSpace disk) {
        this.disk = disk;
    }

    /** Whether a request is for the API, which takes tokens, and not for a page, which takes cookies. */
    public static boolean isForApi(UriInfo uri) {
        return uri.getPath().startsWith("/api/");
    }

    @ServerExceptionMapper
    Response badInput(InputException fault, UriInfo uri) {
        return answer(uri, Status.BAD_REQUEST, fault.sentence());
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal, UriInfo uri) {
        return answer(uri, refusal.status(), refusal.getMessage());
    }

    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    Response unserved(WebApplicationException refusal, UriInfo uri) {
        Status status =
                requireNonNullElse(Status.fromStatusCode(refusal.getResponse().getStatus()), Status.BAD_REQUEST);
        String message = switch (status) {
            case NOT_FOUND -> "There is nothing at this address, or it belongs to a team that you are not in.";
            case METHOD_NOT_ALLOWED -> "This address does not take that method.";
            case UNSUPPORTED_MEDIA_TYPE ->
                "This address does not take that Content-Type. The API takes application/json, and files as multipart/form-data.";
            case NOT_ACCEPTABLE -> "This address has nothing of the type that the Accept header asks for.";
            case REQUEST_ENTITY_TOO_LARGE -> "The request is too large.";
            default -> "The lab does not take this request.";
        };
        return answer(uri, status, message);
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure, UriInfo uri) {
        OutOfMemory.exitIfBehind(failure);
        if (disk.explains(failure)) {
            return answer(
                    uri,
                    Status.SERVICE_UNAVAILABLE,
                    "The disk of the lab's database is full. Try again once an administrator has made room. Runs are paused until then.");
        }
        if (Outage.explains(failure)) {
            LOG.warn("A request failed, because the database did not answer.");
            return answer(
                    uri,
                    Status.SERVICE_UNAVAILABLE,
                    "The lab's database is not answering. Try again in a moment. Runs will go on where they stopped.");
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return answer(
                uri,
                Status.INTERNAL_SERVER_ERROR,
                "Try again. If it keeps happening, the server's log has the cause under reference " + reference + ".");
    }

    private static Response answer(UriInfo uri, Status status, String message) {
        Response.ResponseBuilder response = Response.status(status);
        if (isForApi(uri)) {
            return response.type(Problem.MEDIA_TYPE)
                    .header(HttpHeaders.WWW_AUTHENTICATE, status == Status.UNAUTHORIZED ? "Bearer" : null)
                    .entity(new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), message))
                    .build();
        }
        String title = switch (status) {
            case NOT_FOUND -> "Not found";
            case SERVICE_UNAVAILABLE -> "Not available just now";
            case GONE -> "This link does not work";
            case INTERNAL_SERVER_ERROR -> "Something went wrong";
            default -> "That cannot be done";
        };
        return response.type(Pages.HTML)
                // Where htmx asked for a part of a page, it shows just the message in that part's place.
                .header("HX-Reselect", "#error")
                .entity(Templates.error(title, message).render())
                .build();
    }
}
