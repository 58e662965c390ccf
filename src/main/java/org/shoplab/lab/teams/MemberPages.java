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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.engine.input.Numbers;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.AccountFields;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** A team's members and its open invitations. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class MemberPages {
    private static final int PEOPLE_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "teams")
    static class Templates {
        static native TemplateInstance members(
                Membership team, Listing<MemberEntry> members, List<Role> roles, boolean isSaved);

        static native TemplateInstance invitations(Membership team, Listing<InvitationEntry> invitations);
    }

    private final Visitor visitor;
    private final MemberService members;
    private final RoleChanges roleChanges;
    private final InvitationService invitations;

    MemberPages(Visitor visitor, MemberService members, RoleChanges roleChanges, InvitationService invitations) {
        this.visitor = visitor;
        this.members = members;
        this.roleChanges = roleChanges;
        this.invitations = invitations;
    }

    @GET
    @Path("teams/{teamId}/members")
    public TemplateInstance list(@RestPath long teamId, @RestQuery boolean saved, UriInfo uri) {
        return Templates.members(
                visitor.team(teamId),
                members.list(teamId, ListQuery.of(uri, PEOPLE_ON_A_PAGE)),
                List.of(Role.values()),
                saved);
    }

    /** Only the roles that differ from those shown, so that what another owner has changed meanwhile stays. */
    @POST
    @Path("teams/{teamId}/members")
    public Response setRoles(@RestPath long teamId, FormValues form) {
        Map<Long, Role> changed = new LinkedHashMap<>();
        for (String member : form.all("member")) {
            String role = form.text("role-" + member);
            if (!role.equals(form.text("shown-" + member))) {
                changed.put(Numbers.parseWhole("the member", member), Role.parse(role));
            }
        }
        roleChanges.apply(teamId, changed);
        return Pages.seeOther(url(teamId) + "?saved=true");
    }

    @POST
    @Path("teams/{teamId}/members/{memberId}")
    public Response setRole(@RestPath long teamId, @RestPath long memberId, FormValues form) {
        members.setRole(teamId, memberId, Role.parse(form.text("role")));
        return Pages.seeOther(url(teamId));
    }

    @POST
    @Path("teams/{teamId}/members/{memberId}/remove")
    public Response remove(@RestPath long teamId, @RestPath long memberId) {
        members.remove(teamId, memberId);
        return Pages.seeOther(memberId == visitor.id() ? "/teams" : url(teamId));
    }

    @GET
    @Path("teams/{teamId}/invitations")
    public TemplateInstance invitations(@RestPath long teamId, UriInfo uri) {
        return Templates.invitations(
                visitor.team(teamId), invitations.list(teamId, ListQuery.of(uri, PEOPLE_ON_A_PAGE)));
    }

    @GET
    @Path("teams/{teamId}/invitations/new")
    public TemplateInstance blank(@RestPath long teamId) {
        return invitePage(teamId, new FormValues().set("role", Role.EDITOR.key()));
    }

    @POST
    @Path("teams/{teamId}/invitations/new")
    public Response invite(@RestPath long teamId, FormValues form) {
        Optional<String> email = AccountFields.readEmail(form);
        Optional<Role> role = form.read("role", Role::parse);
        String text = "Send them this link yourself. It works once within %s days."
                .formatted(InvitationService.LIFE.toDays());
        return form.submit(
                () -> new Dialog("The invitation of " + email.orElseThrow(), text, url(teamId), teamId)
                        .revealing(invitations
                                .create(teamId, email.orElseThrow(), role.orElseThrow())
                                .url()),
                () -> invitePage(teamId, form));
    }

    private TemplateInstance invitePage(long teamId, FormValues form) {
        Membership team = visitor.require(teamId, Role.OWNER);
        List<Field.Choice> roles = Stream.of(Role.values())
                .map(role -> new Field.Choice(role.key(), role.key() + ": " + role.help()))
                .toList();
        return new Dialog(
                        "Invite someone to " + team.name(),
                        "You get a link to pass on. They need no account yet.",
                        url(teamId),
                        teamId)
                .asking(form.form(
                        team.url() + "/invitations/new",
                        "Create the link",
                        AccountFields.email(form, "Their login."),
                        form.field("role", "Role", "").choosing(roles)));
    }

    @POST
    @Path("teams/{teamId}/invitations/{invitationId}/withdraw")
    public Response withdraw(@RestPath long teamId, @RestPath long invitationId) {
        invitations.withdraw(teamId, invitationId);
        return Pages.seeOther(url(teamId));
    }

    private static String url(long teamId) {
        return "/teams/" + teamId + "/members";
    }
}
