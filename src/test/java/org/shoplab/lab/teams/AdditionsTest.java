package org.shoplab.lab.teams;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** An owner adds someone to a team without asking them. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AdditionsTest {
    private final Lab lab = Lab.underTest();
    private Account owner;
    private Account added;
    private String team;

    @BeforeEach
    void createATeam() {
        owner = lab.newAccount("<b>Owner");
        added = lab.newAccount("Added");
        team = owner.newTeam();
    }

    private String member(Account account) {
        return team + "/members/" + account.id();
    }

    private static List<String> notices(Account account) {
        return account.site().page("/users/" + account.id()).select(".addition").eachText();
    }

    private void leaveByTheNotice() {
        String action = added.site()
                .page("/teams")
                .expectFirst(".addition form:contains(Leave)")
                .attr("action");
        assertThat(Site.location(added.site().post(action), 303)).isEqualTo("/teams");
        assertThat(added.site().get(team).statusCode()).isEqualTo(404);
        assertThat(notices(added)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "viewer, false, added you as viewer to the team",
        "editor, true, added you as editor to the archived team",
        "owner, true, made you an owner of the archived team"
    })
    void thePersonAddedIsToldByWhomAndCanLeave(String role, boolean isArchived, String words) {
        owner.script().patch(team, "{'archived': " + isArchived + "}");

        added.joining(team, role, owner);

        assertThat(notices(added)).singleElement().asString().startsWith("<b>Owner " + words + " A team.");
        assertThat(added.script().get(team).at("/addedBy/id").asLong()).isEqualTo(owner.id());
        assertThat(notices(owner)).isEmpty();
        leaveByTheNotice();
    }

    @Test
    void stayingEndsTheNoticeUntilTheMemberIsMadeAnOwner() {
        added.joining(team, "viewer", owner);
        assertThat(Site.location(added.site().post(team + "/stay"), 303)).isEqualTo(team);
        assertThat(notices(added.joining(team, "editor", owner))).isEmpty();

        assertThat(notices(added.joining(team, "owner", owner))).hasSize(1);

        assertThat(added.script().post(team + "/stay", "").hasNonNull("addedBy"))
                .isFalse();
        owner.script().delete(member(owner));
        assertThat(added.script().refusal(409, "DELETE", member(added) + "?handBack=true", ""))
                .as("having agreed, they are the last owner like any other")
                .endsWith("Make someone else an owner first.");
    }

    @Test
    void someoneWhoAcceptsAnInvitationGetsNoNotice() {
        String link = owner.script()
                .post(team + "/invitations", "{'role': 'owner', 'email': '" + added.email() + "'}")
                .get("url")
                .asText();

        Site.location(added.site().post(Lab.path(link)), 303);

        assertThat(notices(added)).isEmpty();
    }

    @Test
    void anUnaskedOnlyOwnerHandsTheTeamBackToWhoeverLeftItToThem() {
        added.joining(team, "owner", owner);
        owner.script().delete(member(owner));
        assertThat(added.script().refusal(409, "DELETE", member(added), "")).contains("hand the team back");

        leaveByTheNotice();

        assertThat(owner.script().listed(team + "/members", "role")).containsExactly("owner");
        assertThat(notices(owner)).singleElement().asString().startsWith("Added made you an owner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"was removed", "stepped down and was removed", "left and was deactivated"})
    void aDeclinedTeamGoesToAnAdministratorIfItsFormerOwner(String fate) {
        added.joining(team, "owner", owner);
        if (fate.startsWith("stepped down")) {
            owner.joining(team, "viewer", owner);
        }
        if (fate.endsWith("removed")) {
            added.script().delete(member(owner));
        } else {
            owner.script().delete(member(owner));
            lab.administrator().script().patch("/users/" + owner.id(), "{'active': false}");
        }

        added.script().delete(member(added) + "?handBack=true");

        Account administrator = lab.administrator();
        assertThat(administrator.script().listed(team + "/members", "email")).containsExactly(administrator.email());
        // Other tests share this account, and expect neither the notice nor the team.
        lab.newAccount("Heir").joining(team, "owner", administrator);
        administrator.script().delete(member(administrator));
    }

    @Test
    void manyAdditionsShowThreeAtATime() {
        IntStream.range(0, 5).forEach(index -> added.joining(owner.newTeam(), "viewer", owner));

        assertThat(notices(added)).hasSize(4).last().asString().startsWith("You were added to 5 teams.");
    }
}
