package org.shoplab.lab.sharing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.items.About;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.web.Pages;

/** Where an editor makes, copies and revokes a run's link. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class SharingPages {
    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance link(About run, SharingService.@Nullable LinkEntry link);
    }

    private final RunService runs;
    private final SharingService sharing;

    SharingPages(RunService runs, SharingService sharing) {
        this.runs = runs;
        this.sharing = sharing;
    }

    @GET
    @Path("runs/{runId}/link")
    public TemplateInstance show(@RestPath long runId) {
        return Templates.link(runs.get(runId).about(), sharing.find(runId).orElse(null));
    }

    @POST
    @Path("runs/{runId}/link")
    public Response share(@RestPath long runId) {
        sharing.share(runId);
        return Pages.seeOther("/runs/" + runId + "/link");
    }

    @POST
    @Path("runs/{runId}/link/revoke")
    public Response revoke(@RestPath long runId) {
        sharing.revoke(runId);
        return Pages.seeOther("/runs/" + runId + "/link");
    }
}
