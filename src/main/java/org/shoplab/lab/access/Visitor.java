package org.shoplab.lab.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Locks;

/** Whoever makes this request, with their teams. Services ask it before they act, and templates before they offer. */
@RequestScoped
@Named
public class Visitor {
    private @Nullable Person person;
    private List<Membership> teams = List.of();
    private @Nullable Long lastTeamId;
    private @Nullable Runnable identification;

    /** Runs the work that finds and admits the visitor, and keeps it for {@link #takeTurn}. */
    public void identifyBy(Runnable work) {
        identification = work;
        work.run();
    }

    /**
     * Comes first in any change to who may do what. It waits for other such changes and then identifies the visitor
     * afresh, because one of them may have taken away the token or the role that this request came with.
     */
    public void takeTurn() {
        Locks.PEOPLE.hold();
        if (identification != null) {
            person = null;
            teams = List.of();
            identification.run();
        }
    }

    public void admit(Person admitted, List<Membership> memberships, @Nullable Long lastTeam) {
        person = admitted;
        teams = List.copyOf(memberships);
        lastTeamId = lastTeam;
    }

    public boolean isSignedIn() {
        return person != null;
    }

    public Person person() {
        if (person == null) {
            throw new Refusal(Status.UNAUTHORIZED, "Sign in first.");
        }
        return person;
    }

    public long id() {
        return person().id();
    }

    public void requireAdministrator() {
        if (!person().administrator()) {
            throw Refusal.forbidden("Only an administrator of the lab can do this.");
        }
    }

    public void requireSelfOrAdministrator(long userId) {
        if (userId != id()) {
            requireAdministrator();
        }
    }

    /** To an outsider, a team and all that it holds do not exist. */
    public Membership require(long teamId, Role needed) {
        Membership team = find(teamId).orElseThrow(NotFoundException::new);
        if (!team.role().includes(needed)) {
            throw Refusal.forbidden("This needs the role %s, and yours in this team is %s. An owner can change that."
                    .formatted(needed.key(), team.role().key()));
        }
        return team;
    }

    public Membership team(long teamId) {
        return require(teamId, Role.VIEWER);
    }

    /** The team, provided that the visitor can change what it holds. */
    public Membership requireEditable(long teamId) {
        return require(teamId, Role.EDITOR).checkOpen();
    }

    /** Also in an archived team, where an editor can still stop a run or revoke a link. */
    public boolean isEditor(long teamId) {
        return find(teamId).filter(team -> team.role().includes(Role.EDITOR)).isPresent();
    }

    public boolean canEdit(long teamId) {
        return find(teamId).filter(Membership::canEdit).isPresent();
    }

    /** Those that are not archived, by name. */
    public List<Membership> teams() {
        return teams.stream().filter(team -> !team.archived()).toList();
    }

    /** Those that someone else has put the visitor in, archived ones too, until the visitor chooses to stay. */
    public List<Membership> additions() {
        return teams.stream().filter(team -> team.addedBy() != null).toList();
    }

    public List<Membership> editableTeams() {
        return teams.stream().filter(Membership::canEdit).toList();
    }

    /** The team of a page; for a page that belongs to none, the one last worked in. */
    public @Nullable Membership teamInView(@Nullable Long teamId) {
        return find(teamId)
                .or(() -> find(lastTeamId).filter(team -> !team.archived()))
                .or(() -> teams().stream().findFirst())
                .orElse(null);
    }

    private Optional<Membership> find(@Nullable Long teamId) {
        return teams.stream()
                .filter(team -> teamId != null && team.id() == teamId)
                .findFirst();
    }
}
