package org.shoplab.lab.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.statistics.DistinctOutcome;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Share;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.Verdict;
import org.shoplab.formats.results.WhatIf;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.runs.StoredResults;
import org.shoplab.lab.web.Pages;

/** What a run's page says of one cell, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Results")
@Blocking
public class CellApi {
    /** There are outcomes only where the cell has few distinct ones. Their values go by policy. */
    public record CellReport(
            String name,
            String measure,
            String verdict,
            List<PolicyStanding> policies,
            List<DistinctOutcome> outcomes,
            List<SweepReport> sweeps) {}

    /** A policy leads if its mean is lowest, or cannot be told apart from the lowest. Only a tuned ATC has a tuning. */
    public record PolicyStanding(
            String policy,
            boolean leads,
            @Nullable Exceeding exceeding,
            @Nullable Tuned tuning,

            @Schema(description = "In operations, where the policy chose one itself for a large factory.") @Nullable
            Integer horizon) {}

    public record Tuned(
            double k,
            double b,

            @Schema(description = "The scale for set-ups, where one was tuned.") @Nullable
            Double k2) {}

    /** The replications above the threshold. */
    public record Exceeding(int count, double share, Interval interval) {}

    /** One swept condition, with the others as they are in the cell. Its first value is the baseline. */
    public record SweepReport(
            String condition,
            List<String> values,
            List<String> findings,
            @JsonUnwrapped MatchupReport matchup) {}

    private final RunService runs;

    CellApi(RunService runs) {
        this.runs = runs;
    }

    @GET
    @Path("runs/{runId}" + ResultPages.PLAN)
    @Produces({Api.JSON, "text/csv", FileFormat.XLSX_TYPE})
    @Operation(
            summary =
                    "Download the plan that a policy started from: a plan document as json, or dispatch lists as csv or xlsx")
    public Response plan(@RestPath long runId, @RestPath int cell, @RestPath int policy, @RestPath String format) {
        return ResultFiles.plan(runs.finished(runId), cell, policy, format);
    }

    @GET
    @Path("runs/{runId}/cells/{cell}")
    @Operation(
            summary =
                    "Read a cell's verdict, its chance of exceeding a threshold, and what each swept condition changes")
    public CellReport cell(
            @RestPath long runId,
            @RestPath int cell,
            @RestQuery @Nullable String measure,
            @RestQuery @Schema(implementation = Double.class) @Nullable String threshold) {
        StoredResults results = runs.finished(runId).results();
        Experiment experiment = results.experiment();
        int index = Pages.position(cell, experiment.cells().size());
        Measure chosen = measure == null ? experiment.measure() : Measure.parse(measure);
        Optional<Double> limit = Optional.ofNullable(threshold).map(ChanceView::parseThreshold);

        Verdict verdict = new Verdict(results, index, chosen);
        Map<String, double[]> prepared = results.prepared(index);
        List<PolicySpec> policies = experiment.scenario().policies();
        CompiledShop shop = experiment.compiled(index);
        return new CellReport(
                CellNames.of(experiment, index),
                chosen.key(),
                verdict.sentence(),
                IntStream.range(0, policies.size())
                        .mapToObj(policy -> new PolicyStanding(
                                policies.get(policy).label(),
                                verdict.leaders().contains(policy),
                                limit.map(value -> Share.exceeding(results.sample(index, policy, chosen), value))
                                        .map(share -> new Exceeding(share.count(), share.value(), share.interval()))
                                        .orElse(null),
                                policies.get(policy)
                                        .tuningAmong(prepared)
                                        .map(tuning ->
                                                new Tuned(tuning.lookAhead(), tuning.waiting(), tuning.setupScale()))
                                        .orElse(null),
                                policies.get(policy).chosenHorizon(shop).orElse(null)))
                        .toList(),
                results.digest(index, chosen).outcomes(),
                WhatIf.axesOf(experiment).stream()
                        .map(axis -> results.whatIf(axis, index, chosen))
                        .map(sweep -> new SweepReport(
                                sweep.axis().key(),
                                sweep.axis().values(),
                                sweep.sentences(),
                                MatchupReport.of(sweep.matchup())))
                        .toList());
    }
}
