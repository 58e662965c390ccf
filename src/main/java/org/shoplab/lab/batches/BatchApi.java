package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.items.Change;

/** Batches and their firings, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Batches")
@Blocking
public class BatchApi {
    /**
     * By default each scenario keeps its seed, and every firing is kept. A version counts only in a PUT.
     *
     * <p>A PUT leaves the day rule and the detail as they are unless it names them, since older programs do not know them.
     */
    public record BatchRequest(
            String name,
            String cron,
            String timeZone,
            @Nullable Boolean eitherDay,
            List<Long> scenarioIds,
            @Nullable Boolean freshSeed,
            @Nullable Integer keepLast,
            @Nullable Integer keepDetail,
            @Nullable Boolean keepAllDetail,
            @Nullable Long version)
            implements ApiRequest {
        /** Takes what holds where the request is silent. */
        BatchPlan plan(boolean usualEitherDay, @Nullable Integer usualKeepDetail) {
            return new BatchPlan(
                    name,
                    cron,
                    timeZone,
                    requireNonNullElse(eitherDay, usualEitherDay),
                    scenarioIds,
                    Boolean.TRUE.equals(freshSeed),
                    keepLast,
                    detailKept(usualKeepDetail));
        }

        private @Nullable Integer detailKept(@Nullable Integer usual) {
            if (Boolean.TRUE.equals(keepAllDetail)) {
                if (keepDetail != null) {
                    throw new InputException(
                            "keepAllDetail is true, and keepDetail is given too. Leave one of them out.");
                }
                return null;
            }
            if (keepDetail != null) {
                return keepDetail;
            }
            return keepAllDetail == null ? usual : requireNonNullElse(usual, BatchPlan.USUAL_KEEP_DETAIL);
        }
    }

    /** What is absent stays as it is. */
    public record BatchChange(
            @Nullable String name,
            @Nullable Boolean archived,
            @Nullable Boolean paused,
            @Nullable Long version) implements ApiRequest {}

    private final Visitor visitor;
    private final BatchService batches;
    private final HistoryService history;
    private final ApiLists lists;

    BatchApi(Visitor visitor, BatchService batches, HistoryService history, ApiLists lists) {
        this.visitor = visitor;
        this.batches = batches;
        this.history = history;
        this.lists = lists;
    }

    @GET
    @Path("teams/{teamId}/batches")
    @Operation(summary = "List a team's batches")
    public ApiList<BatchEntry> list(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> batches.list(teamId, query));
    }

    @POST
    @Path("teams/{teamId}/batches")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a batch: scenarios, a five-field cron expression and a time zone (editor)")
    public BatchEntry create(@RestPath long teamId, BatchRequest request) {
        visitor.requireEditable(teamId);
        // Either day, so that a program's expression goes on meaning what it always has.
        return batches.create(teamId, request.plan(/* usualEitherDay= */ true, BatchPlan.USUAL_KEEP_DETAIL));
    }

    @GET
    @Path("batches/{batchId}")
    @Operation(summary = "Read a batch, with its next firings")
    public BatchEntry get(@RestPath long batchId) {
        return batches.get(batchId, Role.VIEWER);
    }

    @PUT
    @Path("batches/{batchId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Replace what a batch runs, and when (editor)")
    public BatchEntry replace(@RestPath long batchId, BatchRequest request) {
        BatchEntry stored = batches.get(batchId, Role.EDITOR);
        return batches.replace(batchId, request.plan(stored.eitherDay(), stored.keepDetail()), request.version());
    }

    @PATCH
    @Path("batches/{batchId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Pause, resume, rename, archive or restore a batch (editor)")
    public BatchEntry change(@RestPath long batchId, BatchChange change) {
        return batches.change(batchId, new Change(change.name(), change.archived(), change.version()), change.paused());
    }

    @DELETE
    @Path("batches/{batchId}")
    @Operation(summary = "Delete an archived batch with its history, but not its runs (editor)")
    public void delete(@RestPath long batchId) {
        batches.delete(batchId);
    }

    @POST
    @Path("batches/{batchId}/firings")
    @ResponseStatus(Api.ACCEPTED)
    @Operation(summary = "Fire a batch now, unless its last firing has not ended (editor)")
    public FiringEntry fire(@RestPath long batchId) {
        return batches.fireNow(batchId);
    }

    @GET
    @Path("batches/{batchId}/firings")
    @Operation(summary = "List a batch's firings, the latest first")
    public ApiList<FiringEntry> firings(@RestPath long batchId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> history.firings(batchId, query));
    }

    @DELETE
    @Path("batches/{batchId}/firings/{firingId}/flag")
    @Operation(summary = "Take a flagged firing off the team's first page (editor)")
    public void dismiss(@RestPath long batchId, @RestPath long firingId) {
        history.dismiss(batchId, firingId);
    }

    @GET
    @Path("teams/{teamId}/flags")
    @Operation(summary = "List the flagged firings that nobody has dismissed")
    public ApiList<FiringEntry> flagged(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> history.flagged(teamId, query));
    }

    @DELETE
    @Path("teams/{teamId}/flags")
    @Operation(summary = "Dismiss all the flags that a team's list has, or with firings=1,2 only those (editor)")
    public void dismissAll(@RestPath long teamId, @RestQuery @Nullable String firings) {
        if (firings == null) {
            history.dismissAll(teamId);
        } else {
            history.dismissThese(teamId, firings);
        }
    }

    @PUT
    @Path("batches/{batchId}/subscription")
    @Operation(summary = "Get a mail when a firing is flagged")
    public BatchEntry subscribe(@RestPath long batchId) {
        return batches.subscribe(batchId, true);
    }

    @DELETE
    @Path("batches/{batchId}/subscription")
    @Operation(summary = "Stop getting this batch's mail")
    public void unsubscribe(@RestPath long batchId) {
        batches.subscribe(batchId, false);
    }
}
