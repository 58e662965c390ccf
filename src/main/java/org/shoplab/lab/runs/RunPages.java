package org.shoplab.lab.runs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.RenameDialog;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The list of runs, and what is done to one. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class RunPages {
    private static final Set<Response.Status> PAST_A_LIMIT =
            Set.of(Response.Status.BAD_REQUEST, Response.Status.TOO_MANY_REQUESTS);

    private static final int RUNS_ON_A_PAGE = 20;

    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance list(
                Membership team, Listing<RunEntry> runs, boolean isWhole, boolean anyActive);
    }

    private final Visitor visitor;
    private final RunService runs;
    private final ScenarioService scenarios;

    RunPages(Visitor visitor, RunService runs, ScenarioService scenarios) {
        this.visitor = visitor;
        this.runs = runs;
        this.scenarios = scenarios;
    }

    @GET
    @Path("teams/{teamId}/runs")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return listPage(teamId, null, uri);
    }

    @GET
    @Path("scenarios/{scenarioId}/runs")
    public TemplateInstance listOfScenario(@RestPath long scenarioId, UriInfo uri) {
        return listPage(scenarios.get(scenarioId).about().teamId(), scenarioId, uri);
    }

    private TemplateInstance listPage(long teamId, @Nullable Long scenarioId, UriInfo uri) {
        Listing<RunEntry> listing = runs.list(teamId, scenarioId, null, ListQuery.of(uri, RUNS_ON_A_PAGE));
        return Templates.list(
                visitor.team(teamId),
                listing,
                scenarioId == null,
                listing.items().stream().anyMatch(run -> run.status().isActive()));
    }

    @POST
    @Path("scenarios/{scenarioId}/runs")
    public Response start(@RestPath long scenarioId, @RestForm("run") @Nullable String afterSaving) {
        try {
            return show(runs.start(scenarioId, null));
        } catch (InputException outgrown) {
            // A new version of its shop no longer suits it. Its form marks the field to correct.
            return Pages.seeOther(Kind.SCENARIO.url(scenarioId));
        } catch (Refusal refusal) {
            if (afterSaving == null || !PAST_A_LIMIT.contains(refusal.status())) {
                throw refusal;
            }
            // The scenario's form must not stay as if nothing had been saved.
            return Pages.seeOther(Kind.SCENARIO.url(scenarioId) + "?saved=true&refused=true");
        }
    }

    @POST
    @Path("runs/{runId}/cancel")
    public Response cancel(@RestPath long runId) {
        return show(runs.cancel(runId));
    }

    @GET
    @Path("runs/{runId}/rename")
    public TemplateInstance name(@RestPath long runId) {
        return renaming(runId).blank();
    }

    @POST
    @Path("runs/{runId}/rename")
    public Response rename(@RestPath long runId, FormValues form) {
        return renaming(runId).submit(form, change -> runs.change(runId, RunChange.of(change)));
    }

    private RenameDialog renaming(long runId) {
        return new RenameDialog(
                "Rename run " + runId,
                "Its scenario keeps its own name.",
                () -> runs.get(runId, Role.EDITOR).about());
    }

    @POST
    @Path("runs/{runId}/archive")
    public Response archive(@RestPath long runId, @RestForm boolean archived) {
        return show(runs.change(runId, RunChange.of(Change.archiving(archived))));
    }

    @POST
    @Path("runs/{runId}/pin")
    public Response pin(@RestPath long runId, @RestForm boolean pinned) {
        return show(runs.change(runId, RunChange.pinning(pinned)));
    }

    @POST
    @Path("runs/{runId}/delete")
    public Response delete(@RestPath long runId) {
        return Pages.seeOther(runs.delete(runId).listUrl());
    }

    private static Response show(RunEntry run) {
        return Pages.seeOther(run.about().url());
    }
}
