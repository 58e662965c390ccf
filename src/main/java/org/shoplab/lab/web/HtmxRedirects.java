package org.shoplab.lab.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response.Status;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Makes htmx load a whole page after a form, where it would put the redirect's answer inside the present one. */
public class HtmxRedirects {
    @ServerResponseFilter
    void leaveThePage(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getHeaderString(Pages.HTMX) != null && response.getStatus() == Status.SEE_OTHER.getStatusCode()) {
            response.getHeaders().put("HX-Redirect", response.getHeaders().remove(HttpHeaders.LOCATION));
            response.setStatus(Status.NO_CONTENT.getStatusCode());
        }
    }
}
