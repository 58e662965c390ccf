package org.shoplab.lab.activity;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ListParameters;

/** A team's activity, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Teams")
@Blocking
public class ActivityApi {
    private final ActivityService activity;
    private final ApiLists lists;

    ActivityApi(ActivityService activity, ApiLists lists) {
        this.activity = activity;
        this.lists = lists;
    }

    @GET
    @Path("teams/{teamId}/activity")
    @Operation(summary = "List who did what, the newest first; or only about one kind of subject, or one subject")
    public ApiList<ActivityEntry> list(
            @RestPath long teamId,
            @RestQuery @Schema(implementation = Kind.class) @Nullable String kind,
            @RestQuery @Schema(implementation = Long.class) @Nullable String subjectId,
            @BeanParam ListParameters parameters) {
        Long subject = ListParameters.whole("subjectId", subjectId);
        if (subject != null && kind == null) {
            throw new InputException("the parameter subjectId needs a kind, such as kind=shop.");
        }
        return lists.answer(
                parameters, query -> activity.list(teamId, kind == null ? null : Kind.parse(kind), subject, query));
    }
}
