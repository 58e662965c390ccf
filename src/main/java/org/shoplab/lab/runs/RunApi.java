package org.shoplab.lab.runs;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ListParameters;

/** Runs, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Runs")
@Blocking
public class RunApi {
    private final RunService runs;
    private final RerunService reruns;
    private final ApiLists lists;

    RunApi(RunService runs, RerunService reruns, ApiLists lists) {
        this.runs = runs;
        this.reruns = reruns;
        this.lists = lists;
    }

    @POST
    @Path("scenarios/{scenarioId}/runs")
    @Operation(summary = "Start a run; the same Idempotency-Key gives the same run again (editor)")
    @APIResponse(
            responseCode = "202",
            description = "Accepted",
            content = @Content(schema = @Schema(implementation = RunEntry.class)))
    public Response start(@RestPath long scenarioId, @RestHeader("Idempotency-Key") @Nullable String key) {
        return accepted(runs.start(scenarioId, key));
    }

    @POST
    @Path("runs/{runId}/repeats")
    @Operation(summary = "Start a run with the scenario, seed and shop version that this one had (editor)")
    @APIResponse(
            responseCode = "202",
            description = "Accepted",
            content = @Content(schema = @Schema(implementation = RunEntry.class)))
    public Response repeat(@RestPath long runId, @RestHeader("Idempotency-Key") @Nullable String key) {
        return accepted(runs.repeat(runId, key));
    }

    private static Response accepted(RunEntry run) {
        return Response.accepted(run)
                .header(HttpHeaders.LOCATION, Api.ROOT + run.about().url())
                .build();
    }

    @GET
    @Path("teams/{teamId}/runs")
    @Operation(summary = "List a team's runs, or those of one scenario or status")
    public ApiList<RunEntry> list(
            @RestPath long teamId,
            @RestQuery @Schema(implementation = Long.class) @Nullable String scenarioId,
            @RestQuery @Schema(implementation = RunStatus.class) @Nullable String status,
            @BeanParam ListParameters parameters) {
        List<RunStatus> statuses = status == null ? null : List.of(RunStatus.parse(status));
        return lists.answer(
                parameters,
                query -> runs.list(teamId, ListParameters.whole("scenarioId", scenarioId), statuses, query));
    }

    @GET
    @Path("runs/{runId}")
    @Operation(summary = "Read a run's status and progress")
    public RunEntry get(@RestPath long runId) {
        return runs.get(runId);
    }

    @GET
    @Path("runs/{runId}/scenario")
    @Operation(summary = "Read the scenario document as it was when the run started")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(ref = "ScenarioDocument")))
    public String scenario(@RestPath long runId) {
        return runs.scenarioDocument(runId);
    }

    @GET
    @Path("runs/{runId}/changes")
    @Operation(summary = "Read what has changed in a run's scenario and shop since it started")
    public RerunService.ChangesSinceRun changes(@RestPath long runId) {
        return reruns.changesSince(runId, Role.VIEWER);
    }

    @POST
    @Path("runs/{runId}/cancel")
    @Operation(summary = "Cancel a run, unless it has ended (editor)")
    public RunEntry cancel(@RestPath long runId) {
        return runs.cancel(runId);
    }

    @PATCH
    @Path("runs/{runId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename, archive, restore, pin or unpin a run (editor)")
    public RunEntry change(@RestPath long runId, RunChange change) {
        return runs.change(runId, change);
    }

    @DELETE
    @Path("runs/{runId}")
    @Operation(summary = "Delete an archived run with its results, comments and link (editor)")
    public void delete(@RestPath long runId) {
        runs.delete(runId);
    }
}
