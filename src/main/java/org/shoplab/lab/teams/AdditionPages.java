package org.shoplab.lab.teams;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.web.Pages;

/** The two answers to the notice that someone has added the visitor to a team. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class AdditionPages {
    private final MemberService members;

    AdditionPages(MemberService members) {
        this.members = members;
    }

    /** With htmx only the notice goes, and the page keeps whatever has been typed into it. */
    @POST
    @Path("teams/{teamId}/stay")
    public Response stay(@RestPath long teamId, @RestHeader(Pages.HTMX) @Nullable String htmx) {
        Membership team = members.stay(teamId);
        return htmx == null ? Pages.seeOther(team.url()) : Response.ok("").build();
    }

    @POST
    @Path("teams/{teamId}/decline")
    public Response decline(@RestPath long teamId) {
        members.decline(teamId);
        return Pages.seeOther("/teams");
    }
}
