package org.shoplab.lab.results;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Explanation;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.results.ScheduledOperation;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.runs.RunService;

/** A run's results, for scripts. Cells, replications and policies are numbered from 1. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Results")
@Blocking
public class ResultApi {
    /** One replication under every policy. */
    public record Replication(int replication, List<PolicySchedule> policies) {}

    public record PolicySchedule(
            String policy,
            double tardiness,
            double weightedTardiness,
            int tardyJobs,
            double makespan,
            double flowTime,
            List<ScheduledOperation> operations) {}

    private final RunService runs;
    private final ApiLists lists;

    ResultApi(RunService runs, ApiLists lists) {
        this.runs = runs;
        this.lists = lists;
    }

    @GET
    @Path("runs/{runId}/results")
    @Produces({Api.JSON, "text/csv", FileFormat.XLSX_TYPE})
    @Operation(summary = "Read the result document, or its table as CSV or xlsx")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(mediaType = Api.JSON, schema = @Schema(ref = "ResultDocument")),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING)),
                @Content(mediaType = FileFormat.XLSX_TYPE)
            })
    public Response results(
            @RestPath long runId,
            @RestQuery
                    @DefaultValue("summary")
                    @Schema(enumeration = {"summary", "replications", "operations", "jobs", "groups", "crews"})
                    String detail,
            @RestQuery @Schema(enumeration = {"json", "csv", "xlsx"}) @Nullable String format,
            @RestHeader(HttpHeaders.ACCEPT) @DefaultValue("") @Parameter(hidden = true) String accept) {
        String accepted =
                accept.startsWith("text/csv") ? "csv" : accept.startsWith(FileFormat.XLSX_TYPE) ? "xlsx" : "json";
        return ResultFiles.results(runs.finished(runId), requireNonNullElse(format, accepted), detail);
    }

    @GET
    @Path("runs/{runId}" + ResultPages.SCHEDULE)
    @Produces({"text/csv", FileFormat.XLSX_TYPE})
    @Operation(summary = "Download every policy's schedule in one replication, as csv or xlsx")
    public Response schedule(@RestPath long runId, @RestPath int cell, @RestPath int number, @RestPath String format) {
        return ResultFiles.schedule(new Replay(runs.finished(runId), cell, number), format);
    }

    @GET
    @Path("runs/{runId}" + ResultPages.REPLICATION)
    @Operation(summary = "Read every policy's schedule in one replication")
    public Replication replication(@RestPath long runId, @RestPath int cell, @RestPath int number) {
        Replay replay = new Replay(runs.finished(runId), cell, number);
        List<Schedule> schedules = replay.schedules();
        return new Replication(number, ComputedList.of(schedules.size(), policy -> {
            Schedule schedule = schedules.get(policy);
            return new PolicySchedule(
                    replay.policy(policy + 1).label(),
                    schedule.tardiness(),
                    schedule.weightedTardiness(),
                    schedule.tardyJobs(),
                    schedule.makespan(),
                    schedule.flowTime(),
                    ScheduledOperation.allOf(schedule));
        }));
    }

    @GET
    @Path("runs/{runId}" + ResultPages.REPLICATION + "/decisions/{policy}")
    @Operation(
            summary =
                    "List the decisions that changed a policy's plan or overruled its base, or with all=true every one")
    public Decisions decisions(
            @RestPath long runId,
            @RestPath int cell,
            @RestPath int number,
            @RestPath int policy,
            @RestQuery @Schema(implementation = Boolean.class) @Nullable String all,
            @RestQuery @Schema(implementation = Integer.class) @Nullable String limit,
            @RestQuery @Nullable String after) {
        Replay replay = new Replay(runs.finished(runId), cell, number);
        boolean showsAll = ListParameters.flag("all", all);
        int skipped = new Range(0, 1e9)
                .checkWhole("the parameter after", requireNonNullElse(ListParameters.whole("after", after), 0L));
        Explanation explanation = replay.explain(
                policy,
                replay.schedule(policy),
                new Explanation.Selection(!showsAll, skipped, ListParameters.size(limit)));
        int shown = skipped + explanation.decisions().size();
        boolean hasMore = shown > skipped && shown < (showsAll ? explanation.reviews() : explanation.changes());
        return Decisions.of(explanation, replay.model().compiled(), hasMore ? lists.urlAfter(shown) : null);
    }
}
