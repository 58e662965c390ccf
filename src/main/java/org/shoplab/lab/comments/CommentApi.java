package org.shoplab.lab.comments;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.api.ListParameters;

/** Comments, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Runs")
@Blocking
public class CommentApi {
    public record CommentRequest(String text) implements ApiRequest {}

    private final CommentService comments;
    private final ApiLists lists;

    CommentApi(CommentService comments, ApiLists lists) {
        this.comments = comments;
        this.lists = lists;
    }

    @GET
    @Path("runs/{runId}/comments")
    @Operation(summary = "List a run's comments, the newest first")
    public ApiList<CommentEntry> list(@RestPath long runId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> comments.list(runId, query));
    }

    @POST
    @Path("runs/{runId}/comments")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Comment on a run")
    public CommentEntry add(@RestPath long runId, CommentRequest request) {
        return comments.add(runId, request.text());
    }

    @PATCH
    @Path("runs/{runId}/comments/{commentId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Edit a comment (its author)")
    public CommentEntry edit(@RestPath long runId, @RestPath long commentId, CommentRequest request) {
        return comments.edit(runId, commentId, request.text());
    }

    @DELETE
    @Path("runs/{runId}/comments/{commentId}")
    @Operation(summary = "Delete a comment (its author or an owner)")
    public void delete(@RestPath long runId, @RestPath long commentId) {
        comments.delete(runId, commentId);
    }
}
