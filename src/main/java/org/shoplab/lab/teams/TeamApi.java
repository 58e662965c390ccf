package org.shoplab.lab.teams;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.teams.InvitationService.NewInvitation;

/** Teams, members and invitations, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Teams")
@Blocking
public class TeamApi {
    public record TeamRequest(String name) implements ApiRequest {}

    public record MemberRequest(Role role) implements ApiRequest {}

    public record InvitationRequest(String email, Role role) implements ApiRequest {}

    public record Acceptance(String url) implements ApiRequest {}

    private final Visitor visitor;
    private final TeamService teams;
    private final MemberService members;
    private final InvitationService invitations;
    private final ApiLists lists;

    TeamApi(Visitor visitor, TeamService teams, MemberService members, InvitationService invitations, ApiLists lists) {
        this.visitor = visitor;
        this.teams = teams;
        this.members = members;
        this.invitations = invitations;
        this.lists = lists;
    }

    @GET
    @Path("teams")
    @Operation(summary = "List the caller's teams, each with the caller's role")
    public ApiList<Membership> list(@BeanParam ListParameters parameters) {
        return lists.answer(parameters, teams::list);
    }

    @POST
    @Path("teams")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a team, with the caller as its owner")
    public Membership create(TeamRequest request) {
        return teams.create(request.name());
    }

    @GET
    @Path("teams/{teamId}")
    @Operation(summary = "Read a team")
    public Membership get(@RestPath long teamId) {
        return visitor.team(teamId);
    }

    @PATCH
    @Path("teams/{teamId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename, archive or restore a team (owner)")
    public Membership change(@RestPath long teamId, Change change) {
        return teams.change(teamId, change);
    }

    @DELETE
    @Path("teams/{teamId}")
    @Operation(summary = "Delete an archived team that has no shops (owner)")
    public void delete(@RestPath long teamId) {
        teams.delete(teamId);
    }

    @GET
    @Path("teams/{teamId}/members")
    @Operation(summary = "List a team's members")
    public ApiList<MemberEntry> listMembers(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> members.list(teamId, query));
    }

    @PUT
    @Path("teams/{teamId}/members/{memberId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Add the user with this id, or change their role (owner)")
    public MemberEntry putMember(@RestPath long teamId, @RestPath long memberId, MemberRequest request) {
        return members.put(teamId, memberId, request.role());
    }

    @DELETE
    @Path("teams/{teamId}/members/{memberId}")
    @Operation(
            summary = "Remove the user with this id (owner), or leave",
            description = "With handBack=true, a caller who was made the only owner without being asked can leave too.")
    public void removeMember(@RestPath long teamId, @RestPath long memberId, @RestQuery boolean handBack) {
        if (handBack && memberId == visitor.id()) {
            members.decline(teamId);
        } else {
            members.remove(teamId, memberId);
        }
    }

    @POST
    @Path("teams/{teamId}/stay")
    @Operation(summary = "Stay in a team that someone else has added the caller to, which clears its addedBy")
    public Membership stay(@RestPath long teamId) {
        return members.stay(teamId);
    }

    @GET
    @Path("teams/{teamId}/invitations")
    @Operation(summary = "List the open invitations (owner)")
    public ApiList<InvitationEntry> listInvitations(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> invitations.list(teamId, query));
    }

    @POST
    @Path("teams/{teamId}/invitations")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Make an invitation link, which is shown once (owner)")
    public NewInvitation invite(@RestPath long teamId, InvitationRequest request) {
        return invitations.create(teamId, request.email(), request.role());
    }

    @DELETE
    @Path("teams/{teamId}/invitations/{invitationId}")
    @Operation(summary = "Withdraw an invitation (owner)")
    public void withdraw(@RestPath long teamId, @RestPath long invitationId) {
        invitations.withdraw(teamId, invitationId);
    }

    @POST
    @Path("memberships")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Join a team by the link of an invitation of the caller's address")
    public Membership accept(Acceptance acceptance) {
        return invitations.accept(acceptance.url().substring(acceptance.url().lastIndexOf('/') + 1));
    }
}
