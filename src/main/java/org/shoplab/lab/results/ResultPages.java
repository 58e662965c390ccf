package org.shoplab.lab.results;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.web.Pages;

/** A run's page, one of its replications, the decisions in that, and its downloads. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ResultPages {
    static final String REPLICATION = "/cells/{cell}/replications/{number}";
    static final String PLAN = "/cells/{cell}/policies/{policy}/plan.{format}";
    static final String SCHEDULE = REPLICATION + "/schedule.{format}";

    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance status(RunEntry run);

        static native TemplateInstance status$progress(RunEntry run);

        static native TemplateInstance results(RunView view);

        static native TemplateInstance replication(ReplicationView view);

        static native TemplateInstance decisions(DecisionsView view);
    }

    private final RunService runs;

    ResultPages(RunService runs) {
        this.runs = runs;
    }

    /** Here the cell counts from 0. */
    public static String replicationUrl(String runUrl, int cell, int replication) {
        return "%s/cells/%s/replications/%s".formatted(runUrl, cell + 1, replication);
    }

    @GET
    @Path("runs/{runId}")
    public TemplateInstance run(@RestPath long runId, @BeanParam RunParameters parameters) {
        RunEntry run = runs.get(runId);
        return run.status() == RunStatus.SUCCEEDED
                ? Templates.results(parameters.view(runs.finished(runId)))
                : Templates.status(run);
    }

    /** What an open page polls. Once the run has ended, it makes that page load again. */
    @GET
    @Path("runs/{runId}/progress")
    public Response progress(@RestPath long runId) {
        RunEntry run = runs.get(runId);
        return run.status().isActive()
                ? Response.ok(Templates.status$progress(run)).build()
                : Response.noContent().header("HX-Refresh", "true").build();
    }

    @GET
    @Path("runs/{runId}/results.{format}")
    @Produces(MediaType.WILDCARD)
    public Response download(
            @RestPath long runId, @RestPath String format, @RestQuery @DefaultValue("summary") String detail) {
        return ResultFiles.results(runs.finished(runId), format, detail);
    }

    @GET
    @Path("runs/{runId}" + SCHEDULE)
    @Produces(MediaType.WILDCARD)
    public Response schedule(@RestPath long runId, @RestPath int cell, @RestPath int number, @RestPath String format) {
        return ResultFiles.schedule(new Replay(runs.finished(runId), cell, number), format);
    }

    @GET
    @Path("runs/{runId}" + PLAN)
    @Produces(MediaType.WILDCARD)
    public Response plan(@RestPath long runId, @RestPath int cell, @RestPath int policy, @RestPath String format) {
        return ResultFiles.plan(runs.finished(runId), cell, policy, format);
    }

    @GET
    @Path("runs/{runId}" + REPLICATION)
    public TemplateInstance replication(
            @RestPath long runId, @RestPath int cell, @RestPath int number, @BeanParam WindowQuery window) {
        return Templates.replication(new ReplicationView(new Replay(runs.finished(runId), cell, number), window));
    }

    @GET
    @Path("runs/{runId}" + REPLICATION + "/decisions/{policy}")
    public TemplateInstance decisions(
            @RestPath long runId,
            @RestPath int cell,
            @RestPath int number,
            @RestPath int policy,
            @RestQuery boolean all,
            @RestQuery int page) {
        return Templates.decisions(
                new DecisionsView(new Replay(runs.finished(runId), cell, number), policy, all, page));
    }
}
