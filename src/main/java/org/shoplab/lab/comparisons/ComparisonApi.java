package org.shoplab.lab.comparisons;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.JobShifts;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.items.Change;

/** Comparisons, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Comparisons")
@Blocking
public class ComparisonApi {
    private static final String RUNS = "The runs' ids with commas between them. The first is the baseline";

    /** The jobs that gain and lose most in one run. Both lists are empty where it cannot be compared with the baseline. */
    public record RunShifts(long runId, List<JobShift> gains, List<JobShift> losses) {}

    /** A job's expected tardiness in the baseline and in this run. */
    public record JobShift(String job, double before, double after, Contrast difference) {}

    public record JobReport(List<RunShifts> runs) {}

    private final ComparisonService comparisons;
    private final ComparisonFiles files;
    private final ApiLists lists;

    ComparisonApi(ComparisonService comparisons, ComparisonFiles files, ApiLists lists) {
        this.comparisons = comparisons;
        this.files = files;
        this.lists = lists;
    }

    @GET
    @Path("comparisons")
    @Produces({Api.JSON, "text/csv", FileFormat.XLSX_TYPE})
    @Operation(summary = "Compare runs, cell by cell and policy by policy")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(mediaType = Api.JSON, schema = @Schema(implementation = ComparisonReport.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING)),
                @Content(mediaType = FileFormat.XLSX_TYPE)
            })
    public Response compare(
            @RestQuery @Parameter(description = RUNS, required = true) List<String> runs,
            @RestQuery @Nullable String measure,
            @RestQuery @DefaultValue("json") @Schema(enumeration = {"json", "csv", "xlsx"}) String format) {
        ComparedRuns compared = comparisons.open(ComparisonParameters.ids(runs));
        return files.download(ComparisonReport.of(compared, measureOf(compared, measure)), FileFormat.parse(format));
    }

    @GET
    @Path("comparisons/jobs")
    @Operation(summary = "List the jobs that gain and lose most in a cell, under one policy or under each run's best")
    public JobReport jobs(
            @RestQuery @Parameter(description = RUNS, required = true) List<String> runs,
            @RestQuery @Nullable String measure,
            @RestQuery @Nullable Integer cell,
            @RestQuery @Nullable Integer policy) {
        ComparedRuns compared = comparisons.open(ComparisonParameters.ids(runs));
        Focus focus = new Focus(compared, measureOf(compared, measure), cell, policy);
        return new JobReport(IntStream.range(1, compared.size())
                .mapToObj(run -> {
                    JobShifts shifts = JobShifts.of(focus.matchup(), focus.line(), run)
                            .orElse(new JobShifts(List.of(), List.of(), 0));
                    return new RunShifts(compared.run(run).id(), entries(shifts.gains()), entries(shifts.losses()));
                })
                .toList());
    }

    private static Measure measureOf(ComparedRuns runs, @Nullable String key) {
        return key == null ? runs.experiment(0).measure() : Measure.parse(key);
    }

    private static List<JobShift> entries(List<JobShifts.Shift> shifts) {
        return shifts.stream()
                .map(shift -> new JobShift(
                        shift.job(), shift.before().tardiness(), shift.after().tardiness(), shift.change()))
                .toList();
    }

    @GET
    @Path("teams/{teamId}/comparisons")
    @Operation(summary = "List a team's saved comparisons")
    public ApiList<ComparisonEntry> list(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> comparisons.list(teamId, query));
    }

    @POST
    @Path("teams/{teamId}/comparisons")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Save a comparison, which keeps its runs (editor)")
    public ComparisonEntry save(@RestPath long teamId, NewComparison wanted) {
        return comparisons.save(teamId, wanted);
    }

    @GET
    @Path("comparisons/{comparisonId}")
    @Operation(summary = "Read which runs a saved comparison has")
    public ComparisonEntry get(@RestPath long comparisonId) {
        return comparisons.get(comparisonId, Role.VIEWER);
    }

    @PATCH
    @Path("comparisons/{comparisonId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename, archive or restore a saved comparison (editor)")
    public ComparisonEntry change(@RestPath long comparisonId, Change change) {
        return comparisons.change(comparisonId, change);
    }

    @DELETE
    @Path("comparisons/{comparisonId}")
    @Operation(summary = "Delete an archived comparison, but not its runs (editor)")
    public void delete(@RestPath long comparisonId) {
        comparisons.delete(comparisonId);
    }
}
