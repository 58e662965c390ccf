package org.shoplab.lab.results;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Results;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultCsv;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.runs.StoredResults;
import org.shoplab.lab.web.Listing;
import org.shoplab.lab.web.Pages;

/** Starting and cancelling runs, their list, a run's page and its downloads. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class RunPages {
    private static final int RUNS_ON_A_PAGE = 20;

    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance list(Listing<RunEntry> runs, @Nullable Long scenarioId, boolean anyActive);

        static native TemplateInstance status(RunEntry run);

        static native TemplateInstance status$progress(RunEntry run);

        static native TemplateInstance results(RunView view);
    }

    private final RunService runs;

    RunPages(RunService runs) {
        this.runs = runs;
    }

    @POST
    @Path("scenarios/{id}/runs")
    public Response start(@RestPath long id) {
        return Pages.seeOther("/runs/" + runs.start(id));
    }

    @POST
    @Path("runs/{id}/cancel")
    public Response cancel(@RestPath long id) {
        runs.cancel(id);
        return Pages.seeOther("/runs/" + id);
    }

    @GET
    @Path("runs")
    public TemplateInstance list(@RestQuery @Nullable Long scenario, @RestQuery int page) {
        Listing<RunEntry> listing = runs.list(scenario, page, RUNS_ON_A_PAGE);
        return Templates.list(
                listing,
                scenario,
                listing.items().stream().anyMatch(run -> run.status().isActive()));
    }

    @GET
    @Path("runs/{id}")
    public TemplateInstance run(
            @RestPath long id,
            @RestQuery @DefaultValue("1") int cell,
            @RestQuery @Nullable String measure,
            @RestQuery @DefaultValue("1") int baseline,
            @RestQuery @DefaultValue("number") String sort,
            @RestQuery int page) {
        RunEntry run = runs.get(id);
        if (run.status() != RunStatus.SUCCEEDED) {
            return Templates.status(run);
        }
        StoredResults results = runs.results(id);
        Experiment experiment = results.experiment();
        int policies = experiment.scenario().policies().size();
        RunQuery query = new RunQuery(
                id,
                Pages.position(cell, experiment.cells().size()),
                RunQuery.measure(measure, experiment.shop()),
                Pages.position(baseline, policies),
                RunQuery.Sort.parse(sort, policies));
        return Templates.results(new RunView(run, results, query, page));
    }

    /** What an open page polls. Once the run has ended, it makes that page load again. */
    @GET
    @Path("runs/{id}/progress")
    public Response progress(@RestPath long id) {
        RunEntry run = runs.get(id);
        return run.status().isActive()
                ? Response.ok(Templates.status$progress(run)).build()
                : Response.noContent().header("HX-Refresh", "true").build();
    }

    @GET
    @Path("runs/{id}/results.json")
    @Produces(Pages.JSON)
    public Response json(@RestPath long id, @RestQuery @DefaultValue("summary") String detail) {
        StoredResults results = runs.results(id);
        Detail level = Detail.parse(detail);
        return Pages.download(
                fileName(id, results, detail + ".json"), Pages.JSON, out -> ResultDocument.write(results, level, out));
    }

    @GET
    @Path("runs/{id}/results.csv")
    @Produces(Pages.CSV)
    public Response csv(@RestPath long id, @RestQuery @DefaultValue("summary") String detail) {
        StoredResults results = runs.results(id);
        Detail level = Detail.parse(detail);
        return Pages.download(
                fileName(id, results, detail + ".csv"), Pages.CSV, out -> ResultCsv.write(results, level, out));
    }

    private static String fileName(long id, Results results, String ending) {
        return "%s run %s %s".formatted(results.experiment().scenario().name(), id, ending);
    }
}
