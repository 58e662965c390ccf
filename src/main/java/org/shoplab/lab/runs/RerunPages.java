package org.shoplab.lab.runs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.web.Pages;

/** "Run again", which asks first if the scenario or its shop has changed since the run. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class RerunPages {
    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance again(RunEntry run, RerunService.ChangesSinceRun changes);
    }

    private final RunService runs;
    private final RerunService reruns;

    RerunPages(RunService runs, RerunService reruns) {
        this.runs = runs;
        this.reruns = reruns;
    }

    @POST
    @Path("runs/{runId}/again")
    public Response startOrAsk(@RestPath long runId) {
        RunEntry run = runs.get(runId, Role.EDITOR);
        return Pages.seeOther(
                reruns.changesSince(runId, Role.EDITOR).editCount() == 0
                        ? runs.start(run.scenarioId(), null).about().url()
                        : run.about().url() + "/again");
    }

    @GET
    @Path("runs/{runId}/again")
    public TemplateInstance ask(@RestPath long runId) {
        return Templates.again(runs.get(runId, Role.EDITOR), reruns.changesSince(runId, Role.EDITOR));
    }

    @POST
    @Path("runs/{runId}/repeats")
    public Response repeat(@RestPath long runId) {
        return Pages.seeOther(runs.repeat(runId, null).about().url());
    }
}
