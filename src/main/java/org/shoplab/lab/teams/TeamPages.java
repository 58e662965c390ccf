package org.shoplab.lab.teams;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The visitor's teams: listing, creating, renaming, archiving and deleting them. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class TeamPages {
    private static final int TEAMS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "teams")
    static class Templates {
        static native TemplateInstance list(Listing<Membership> teams);
    }

    private final Visitor visitor;
    private final TeamService teams;

    TeamPages(Visitor visitor, TeamService teams) {
        this.visitor = visitor;
        this.teams = teams;
    }

    @GET
    @Path("teams")
    public TemplateInstance list(UriInfo uri) {
        return Templates.list(teams.list(ListQuery.of(uri, TEAMS_ON_A_PAGE)));
    }

    @GET
    @Path("teams/new")
    public TemplateInstance blank() {
        return newTeamPage(new FormValues());
    }

    @POST
    @Path("teams/new")
    public Response create(FormValues form) {
        Optional<String> name = form.readName();
        return form.submit(() -> Pages.seeOther(teams.create(name.orElseThrow()).url()), () -> newTeamPage(form));
    }

    private static TemplateInstance newTeamPage(FormValues form) {
        return new Dialog(
                        "New team",
                        "You will be its owner. Only the people whom you invite can see what it holds.",
                        "/teams")
                .asking(form.form(
                        "/teams/new", "Create the team", form.field("name", "Name", "Such as a plant or a project.")));
    }

    @GET
    @Path("teams/{teamId}/rename")
    public TemplateInstance name(@RestPath long teamId) {
        return renamePage(
                teamId, new FormValues().set("name", visitor.team(teamId).name()));
    }

    @POST
    @Path("teams/{teamId}/rename")
    public Response rename(@RestPath long teamId, FormValues form) {
        Optional<String> name = form.readName();
        return form.submit(
                () -> Pages.seeOther(teams.change(teamId, Change.renaming(name.orElseThrow(), form.version()))
                                .url() + "/members"),
                () -> renamePage(teamId, form));
    }

    private TemplateInstance renamePage(long teamId, FormValues form) {
        Membership team = visitor.require(teamId, Role.OWNER);
        return new Dialog("Rename the team", "", team.url() + "/members", teamId)
                .asking(form.form(
                        team.url() + "/rename",
                        "Save",
                        form.field("name", "Name", ""),
                        form.versionField(team.version())));
    }

    @POST
    @Path("teams/{teamId}/delete")
    public Response delete(@RestPath long teamId) {
        teams.delete(teamId);
        return Pages.seeOther("/teams");
    }

    @POST
    @Path("teams/{teamId}/archive")
    public Response archive(@RestPath long teamId, @RestForm boolean archived) {
        return Pages.seeOther(teams.change(teamId, Change.archiving(archived)).url() + "/members");
    }
}
