package org.shoplab.lab.api;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.shoplab.lab.memory.RequestHeap;

/** A JSON body is read into the heap before its route is called, so it waits for room here, once its sender is known. */
public class LargeBodies {
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION + 1)
    void reserveHeap(ContainerRequestContext request) {
        if (request.getUriInfo().getPath().startsWith(Api.ROOT)
                && request.getLength() > Documents.MOST_SMALL_BYTES
                && MediaType.APPLICATION_JSON_TYPE.isCompatible(request.getMediaType())) {
            RequestHeap.reserveForInput(request.getLength());
        }
    }
}
