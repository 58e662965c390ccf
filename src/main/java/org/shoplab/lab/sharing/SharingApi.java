package org.shoplab.lab.sharing;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response.Status;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.sharing.SharingService.LinkEntry;

/** A run's read-only link, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Runs")
@Blocking
public class SharingApi {
    private final SharingService sharing;

    SharingApi(SharingService sharing) {
        this.sharing = sharing;
    }

    @GET
    @Path("runs/{runId}/link")
    @Operation(summary = "Read a run's read-only link (editor)")
    public LinkEntry get(@RestPath long runId) {
        return sharing.find(runId).orElseThrow(() -> new Refusal(Status.NOT_FOUND, "The run has no link."));
    }

    @PUT
    @Path("runs/{runId}/link")
    @Operation(summary = "Give a finished run a read-only link, unless it has one (editor)")
    public LinkEntry share(@RestPath long runId) {
        return sharing.share(runId);
    }

    @DELETE
    @Path("runs/{runId}/link")
    @Operation(summary = "Revoke a run's link (editor)")
    public void revoke(@RestPath long runId) {
        sharing.revoke(runId);
    }
}
