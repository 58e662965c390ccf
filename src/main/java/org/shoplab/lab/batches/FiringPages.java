package org.shoplab.lab.batches;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.web.Pages;

/** One firing, and a team's flagged ones. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class FiringPages {
    private static final int FLAGS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "batches")
    static class Templates {
        static native TemplateInstance firing(BatchEntry batch, FiringEntry firing);

        static native TemplateInstance flags(Membership team, FlagList flags);
    }

    private final Visitor visitor;
    private final BatchService batches;
    private final HistoryService history;

    FiringPages(Visitor visitor, BatchService batches, HistoryService history) {
        this.visitor = visitor;
        this.batches = batches;
        this.history = history;
    }

    /** With one of its runs to {@code compare}, it leads on to that run's comparison with last time, while there is one. */
    @GET
    @Path("batches/{batchId}/firings/{firingId}")
    public Response firing(@RestPath long batchId, @RestPath long firingId, @RestQuery @Nullable Long compare) {
        FiringEntry firing = history.firing(batchId, firingId);
        return firing.scenarios().stream()
                .filter(part -> compare != null && compare.equals(part.runId()))
                .flatMap(part -> Stream.ofNullable(part.comparisonUrl()))
                .findFirst()
                .map(Pages::seeOther)
                .orElseGet(() -> Response.ok(Templates.firing(batches.get(batchId, Role.VIEWER), firing))
                        .build());
    }

    @POST
    @Path("batches/{batchId}/firings/{firingId}/dismiss")
    public Response dismiss(@RestPath long batchId, @RestPath long firingId) {
        history.dismiss(batchId, firingId);
        return Pages.seeOther(
                Kind.TEAM.url(batches.get(batchId, Role.VIEWER).about().teamId()));
    }

    @GET
    @Path("teams/{teamId}/flags")
    public TemplateInstance flags(@RestPath long teamId, UriInfo uri) {
        Membership team = visitor.team(teamId);
        return Templates.flags(
                team, FlagList.onTheirOwnPage(team, history.flagged(teamId, ListQuery.of(uri, FLAGS_ON_A_PAGE))));
    }

    /** It leads back to that {@code page} of the flags, or without one to the team's first page. */
    @POST
    @Path("teams/{teamId}/flags/dismiss")
    public Response dismissShown(
            @RestPath long teamId, @RestForm @DefaultValue("") String firings, @RestQuery @Nullable Integer page) {
        history.dismissThese(teamId, firings);
        return Pages.seeOther(Kind.TEAM.url(teamId) + (page == null ? "" : "/flags?page=" + page));
    }
}
