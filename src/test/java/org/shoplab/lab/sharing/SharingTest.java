package org.shoplab.lab.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SharingTest {
    private final Lab lab = Lab.underTest();
    private Account owner;
    private String team;
    private String run;

    @BeforeEach
    void finishARun() {
        owner = lab.newAccount("Private name");
        team = owner.newTeam();
        run = owner.script()
                .addRun(owner.script().addScenario(owner.script().addShop(team, Fixtures.shop(Fixtures.CELL))));
    }

    private String share() {
        return Lab.path(owner.script().put(run + "/link", "").get("url").asText());
    }

    @Test
    void aLinkShowsTheResultsAndLeadsNowhereElse() {
        owner.script().post(run + "/comments", "{'text': 'Private remark'}");
        String link = share();
        Site guest = lab.stranger();

        assertThat(owner.script().listed(team + "/runs?q=shared", "shared")).containsExactly("true");
        assertThat(link).matches("/shared/[\\w-]{43}").isEqualTo(share());
        for (String page : List.of("", "/cells/1/replications/2", "/cells/1/replications/2/decisions/3")) {
            Response response = guest.get(link + page);
            Document shown = Site.parse(response, 200);
            assertThat(shown.html()).doesNotContain("Private", "A team");
            assertThat(shown.select("main a:not(#signed-out a)").eachAttr("href"))
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith(link));
            assertThat(shown.select("form"))
                    .allMatch(form ->
                            !form.hasAttr("method") && form.attr("action").startsWith(link));
            assertThat(response.header("Referrer-Policy")).isEqualTo("same-origin");
            assertThat(response.cookies()).isEmpty();
        }
        assertThat(guest.get(link + "/results.json").asString())
                .isEqualTo(owner.site().get(run + "/results.json").asString());
    }

    @Test
    void aRevokedLinkStaysDeadEvenFromAnArchivedTeam() {
        String link = share();
        owner.script().patch(team, "{'archived': true}");
        owner.script().delete(run + "/link");
        owner.script().patch(team, "{'archived': false}");

        assertThat(owner.script().listed(team + "/runs?q=shared", "id")).isEmpty();
        assertThat(share()).isNotEqualTo(link);
        for (String path : List.of(
                link,
                link + "/results.csv",
                link + "/cells/1/replications/1",
                "/shared/" + Site.id(run),
                "/shared/%00")) {
            assertThat(lab.stranger().get(path).statusCode()).as(path).isIn(400, 404);
        }
    }
}
