package org.shoplab.lab.home;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.shops.ShopEntry;

/** The examples, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Shops")
@Blocking
public class ExamplesApi {
    private final Examples examples;

    ExamplesApi(Examples examples) {
        this.examples = examples;
    }

    @POST
    @Path("teams/{teamId}/examples")
    @ResponseStatus(Api.CREATED)
    @Operation(
            summary =
                    "Add the example shops and their scenarios to a team, and answer with the report's plant (editor)")
    public ShopEntry add(@RestPath long teamId) {
        return examples.addTo(teamId);
    }
}
