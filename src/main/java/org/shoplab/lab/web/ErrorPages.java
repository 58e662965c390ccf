package org.shoplab.lab.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.shoplab.engine.input.InputException;

/** Turns every failure into a page that says what to do next. Stack traces go to the log alone. */
public class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance error(String title, String message);
    }

    @ServerExceptionMapper
    Response badInput(InputException fault) {
        return page(Status.BAD_REQUEST.getStatusCode(), "That cannot be done", fault.sentence());
    }

    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    Response refused(WebApplicationException refusal) {
        int status = refusal.getResponse().getStatus();
        return status == Status.NOT_FOUND.getStatusCode()
                ? page(
                        status,
                        "Not found",
                        "There is nothing at this address. Check the link, or start from the home page.")
                : page(
                        status,
                        "That cannot be done",
                        "The lab does not take this request. Start again from the home page.");
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return page(
                Status.INTERNAL_SERVER_ERROR.getStatusCode(),
                "Something went wrong",
                "Reload the page to try again. If it keeps happening, the server's log has the cause under reference "
                        + reference + ".");
    }

    private static Response page(int status, String title, String message) {
        return Response.status(status)
                .type(Pages.HTML)
                // Where htmx asked for a part of a page, it shows just the message in that part's place.
                .header("HX-Reselect", "#error")
                .entity(Templates.error(title, message).render())
                .build();
    }
}
