package org.shoplab.lab.teams;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Race;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class TeamsTest {
    private final Lab lab = Lab.underTest();
    private Account owner;
    private Account other;
    private String team;

    @BeforeEach
    void createATeam() {
        owner = lab.newAccount("Owner");
        other = lab.newAccount("Other");
        team = owner.newTeam();
    }

    private String member(Account account) {
        return team + "/members/" + account.id();
    }

    private String invite(Account inviter, String email) {
        return Lab.path(inviter.script()
                .post(team + "/invitations", "{'role': 'editor', 'email': '" + email + "'}")
                .get("url")
                .asText());
    }

    @Test
    void theLastActiveOwnerCannotStepDownOrLeave() {
        other.joining(team, "owner", owner);
        lab.administrator().script().patch("/users/" + other.id(), "{'active': false}");

        assertThat(owner.script().refusal(409, "PUT", member(owner), "{'role': 'editor'}"))
                .contains("only owner");
        assertThat(owner.script().refusal(409, "DELETE", member(owner), "")).contains("only owner");
        assertThat(owner.script()
                        .refusal(
                                409,
                                "POST",
                                team + "/invitations",
                                "{'role': 'owner', 'email': '" + other.email() + "'}"))
                .contains("deactivated");
        assertThat(owner.script().listed(team + "/members", "name"))
                .as("no administrator had to take over")
                .containsExactly("Owner", "Other");
    }

    @Test
    void twoOwnersWhoLeaveAtOnceLeaveOne() {
        other.joining(team, "owner", owner);

        assertThat(Race.statuses(
                        "activities",
                        () -> owner.script().send("DELETE", member(owner), ""),
                        () -> other.script().send("DELETE", member(other), "")))
                .containsExactly(204, 409);
    }

    @Test
    void anOwnerWhoIsBeingRemovedCannotMakeAWayBack() {
        Script removed = other.joining(team, "owner", owner).script();

        assertThat(Race.statuses(
                        "activities",
                        () -> owner.script().send("DELETE", member(other), ""),
                        () -> removed.send("PUT", member(other), "{'role': 'owner'}"),
                        () -> removed.send(
                                "POST", team + "/invitations", "{'role': 'owner', 'email': 'back@example.com'}")))
                .containsExactly(204, 404, 404);
    }

    @Test
    void onlyAnArchivedTeamWithoutShopsIsDeleted() {
        String empty = owner.newTeam();
        owner.site().page(empty);
        owner.script().addShop(team, Shops.random(1));
        assertThat(owner.script().refusal(409, "DELETE", empty, "")).startsWith("Archive the team");
        List.of(team, empty).forEach(path -> owner.script().patch(path, "{'archived': true}"));

        owner.script().delete(empty);

        assertThat(owner.script().refusal(409, "DELETE", team, "")).contains("has 1 shop");
        assertThat(owner.script().listed("/teams?archived=true", "id"))
                .map(id -> "/teams/" + id)
                .containsExactly(team);
    }

    @Test
    void aViewerMayLeaveAndThenSeesNothing() {
        other.joining(team, "viewer", owner).site().page(team);

        assertThat(Site.location(other.site().post(member(other) + "/remove"), 303))
                .isEqualTo("/teams");

        assertThat(other.site().get(team).statusCode()).isEqualTo(404);
        assertThat(Site.location(other.site().get("/"), 303)).isEqualTo("/teams");
        assertThat(owner.site().post(member(other), "role", "owner").statusCode())
                .as("a stale page brings nobody back")
                .isEqualTo(404);
    }

    @Test
    void theSwitcherFollowsThePageAndHomeIsTheLastTeam() {
        String second =
                "/teams/" + owner.script().post("/teams", "{'name': 'Second'}").get("id");
        String shop = owner.script().addShop(team, Shops.random(1));
        owner.site().page(second);

        assertThat(Site.location(owner.site().get("/"), 303)).isEqualTo(second);
        Document page = owner.site().page(shop);
        assertThat(page.select("#team-menu a:has(small)").eachAttr("href")).containsExactly(team, second);
        assertThat(page.expectFirst("#team-menu [aria-current]").attr("href")).isEqualTo(team);
    }

    @Test
    void anInvitationCreatesOneAccountWithItsRoleAndAddress() {
        String email = Lab.newEmail();
        String link = invite(owner, email);
        Site guest = lab.stranger();
        assertThat(Sql.everything()).doesNotContain(link.substring("/join/".length()));

        Response joined = guest.post(
                link, "name", "Guest", "email", "other@example.com", "password", Lab.PASSWORD, "repeat", Lab.PASSWORD);

        assertThat(Site.location(joined, 303)).isEqualTo(team);
        assertThat(guest.page(team + "/members")
                        .select("#members tbody tr")
                        .last()
                        .text())
                .startsWith("Guest " + email + " editor");
        assertThat(lab.stranger().get(link).statusCode()).isEqualTo(410);
    }

    @Test
    void anInvitationOfAnAccountNeedsThatAccountsLogin() {
        String link = invite(owner, other.email());
        Site holder = lab.stranger();

        assertThat(holder.post(link, "name", "Thief", "password", "a new password", "repeat", "a new password")
                        .statusCode())
                .isEqualTo(409);
        assertThat(holder.isSignedIn()).isFalse();
        assertThat(lab.administrator().site().post(link).statusCode()).isEqualTo(403);
        assertThat(Site.location(other.site().post(link), 303)).isEqualTo(team);
        assertThat(owner.script()
                        .refusal(
                                409,
                                "POST",
                                team + "/invitations",
                                "{'role': 'owner', 'email': '" + other.email() + "'}"))
                .contains("already a member");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"expired", "withdrawn", "replaced", "inviter demoted", "inviter removed", "inviter deactivated"})
    void anInvitationEnds(String reason) {
        String email = Lab.newEmail();
        String link = invite(other.joining(team, "owner", owner), email);
        lab.stranger().page(link);

        switch (reason) {
            case "expired" -> Sql.run("update invitations set expires_at = expires_at - interval '7 days'");
            case "withdrawn" ->
                owner.script()
                        .delete(team + "/invitations/"
                                + owner.script()
                                        .listed(team + "/invitations", "id")
                                        .get(0));
            case "replaced" -> invite(owner, email);
            case "inviter demoted" -> other.joining(team, "editor", owner);
            case "inviter removed" -> owner.script().delete(member(other));
            default -> lab.administrator().script().patch("/users/" + other.id(), "{'active': false}");
        }

        assertThat(Site.parse(lab.stranger().get(link), 410).text()).contains("Ask the team's owner");
    }

    @Test
    void anArchivedTeamIsReadOnlyUntilItIsRestored() {
        String scenario = owner.script().addScenario(owner.script().addShop(team, Fixtures.shop(Fixtures.CELL)));

        owner.script().put(scenario, "{'format': 1, 'replications': 1000000}");
        String run = "/runs/" + owner.script().post(scenario + "/runs", "").get("id");

        owner.script().patch(team, "{'archived': true}");

        assertThat(owner.script().post(run + "/cancel", "").get("status").asText())
                .isEqualTo("cancelled");
        assertThat(owner.script().listed("/teams", "id")).isEmpty();
        assertThat(owner.script().listed("/teams?archived=true", "name")).containsExactly("A team");
        assertThat(owner.site().page(scenario).select("fieldset.whole[disabled]"))
                .hasSize(1);
        assertThat(owner.script().refusal(409, "POST", scenario + "/runs", "")).contains("is archived");
        assertThat(owner.script().refusal(409, "POST", team + "/examples", "")).contains("is archived");
        owner.script().patch(team, "{'archived': false}");
        assertThat(owner.script().put(scenario, "{'format': 1}").get("version").asInt())
                .isEqualTo(3);
    }
}
