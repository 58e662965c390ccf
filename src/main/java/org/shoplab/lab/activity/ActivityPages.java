package org.shoplab.lab.activity;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.Pages;

/** A team's activity, and the history of one of its shops, scenarios or runs. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ActivityPages {
    private static final int ENTRIES_ON_A_PAGE = 30;
    private static final int ENTRIES_IN_A_HISTORY = 8;

    @CheckedTemplate(basePath = "teams")
    static class Templates {
        static native TemplateInstance activity(Membership team, Listing<ActivityEntry> entries, boolean isWhole);
    }

    private final Visitor visitor;
    private final ActivityService activity;

    ActivityPages(Visitor visitor, ActivityService activity) {
        this.visitor = visitor;
        this.activity = activity;
    }

    @GET
    @Path("teams/{teamId}/activity")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return Templates.activity(
                visitor.team(teamId), activity.list(teamId, null, null, ListQuery.of(uri, ENTRIES_ON_A_PAGE)), true);
    }

    @GET
    @Path("teams/{teamId}/activity/{kind}/{subjectId}")
    public TemplateInstance history(
            @RestPath long teamId, @RestPath String kind, @RestPath long subjectId, UriInfo uri) {
        return Templates.activity(
                visitor.team(teamId),
                activity.list(teamId, Kind.parse(kind), subjectId, ListQuery.of(uri, ENTRIES_IN_A_HISTORY)),
                false);
    }
}
