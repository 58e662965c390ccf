package org.shoplab.lab.results;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.runs.StoredResults;
import org.shoplab.lab.web.Pages;

/** One replication of a run, and the decisions in it. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ReplicationPages {
    private static final String REPLICATION = "runs/{id}/cells/{cell}/replications/{number}";

    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance replication(ReplicationView view);

        static native TemplateInstance decisions(DecisionsView view);
    }

    private final RunService runs;

    ReplicationPages(RunService runs) {
        this.runs = runs;
    }

    @GET
    @Path(REPLICATION)
    public TemplateInstance replication(@RestPath long id, @RestPath int cell, @RestPath int number) {
        return Templates.replication(
                new ReplicationView(runs.get(id), resultsWith(id, cell, number), cell - 1, number));
    }

    @GET
    @Path(REPLICATION + "/decisions/{policy}")
    public TemplateInstance decisions(
            @RestPath long id,
            @RestPath int cell,
            @RestPath int number,
            @RestPath int policy,
            @RestQuery boolean all,
            @RestQuery int page) {
        StoredResults results = resultsWith(id, cell, number);
        int position = Pages.position(
                policy, results.experiment().scenario().policies().size());
        return Templates.decisions(new DecisionsView(id, results, cell - 1, number, position, all, page));
    }

    /** The run's results, provided that they have this cell and this replication. */
    private StoredResults resultsWith(long id, int cell, int number) {
        StoredResults results = runs.results(id);
        Pages.position(cell, results.experiment().cells().size());
        Pages.position(number, results.experiment().scenario().replications());
        return results;
    }
}
