package org.shoplab.lab.results;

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
import org.shoplab.lab.access.Open;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.results.ResultPages.Templates;
import org.shoplab.lab.sharing.SharingService;
import org.shoplab.lab.web.Pages;

/** All that a read-only link opens: the pages of {@link ResultPages}, under its secret. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
@Open
public class SharedResultPages {
    private static final String RUN = "shared/{linkSecret}";

    private final SharingService sharing;

    SharedResultPages(SharingService sharing) {
        this.sharing = sharing;
    }

    @GET
    @Path(RUN)
    public TemplateInstance run(@RestPath String linkSecret, @BeanParam RunParameters parameters) {
        return Templates.results(parameters.view(sharing.follow(linkSecret)));
    }

    @GET
    @Path(RUN + "/results.{format}")
    @Produces(MediaType.WILDCARD)
    public Response download(
            @RestPath String linkSecret, @RestPath String format, @RestQuery @DefaultValue("summary") String detail) {
        return ResultFiles.results(sharing.follow(linkSecret), format, detail);
    }

    @GET
    @Path(RUN + ResultPages.SCHEDULE)
    @Produces(MediaType.WILDCARD)
    public Response schedule(
            @RestPath String linkSecret, @RestPath int cell, @RestPath int number, @RestPath String format) {
        return ResultFiles.schedule(new Replay(sharing.follow(linkSecret), cell, number), format);
    }

    @GET
    @Path(RUN + ResultPages.PLAN)
    @Produces(MediaType.WILDCARD)
    public Response plan(
            @RestPath String linkSecret, @RestPath int cell, @RestPath int policy, @RestPath String format) {
        return ResultFiles.plan(sharing.follow(linkSecret), cell, policy, format);
    }

    @GET
    @Path(RUN + ResultPages.REPLICATION)
    public TemplateInstance replication(
            @RestPath String linkSecret, @RestPath int cell, @RestPath int number, @BeanParam WindowQuery window) {
        return Templates.replication(new ReplicationView(new Replay(sharing.follow(linkSecret), cell, number), window));
    }

    @GET
    @Path(RUN + ResultPages.REPLICATION + "/decisions/{policy}")
    public TemplateInstance decisions(
            @RestPath String linkSecret,
            @RestPath int cell,
            @RestPath int number,
            @RestPath int policy,
            @RestQuery boolean all,
            @RestQuery int page) {
        return Templates.decisions(
                new DecisionsView(new Replay(sharing.follow(linkSecret), cell, number), policy, all, page));
    }
}
