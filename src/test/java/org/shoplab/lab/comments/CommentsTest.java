package org.shoplab.lab.comments;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class CommentsTest {
    private final Lab lab = Lab.underTest();
    private Account author;
    private String comments;

    private String finishARun() {
        Script script = author.script();
        return script.addRun(script.addScenario(script.addShop(author.newTeam(), Fixtures.shop(Fixtures.CELL))));
    }

    @BeforeEach
    void openARun() {
        author = lab.newAccount("Author");
        comments = finishARun() + "/comments";
    }

    @Test
    void aCommentKeepsItsLinesAndShowsThatItWasEdited() {
        Site.location(author.site().post(comments, "text", " One\r\nTwo 🙂 "), 303);
        String id = author.script().listed(comments, "id").get(0);
        assertThat(author.script().listed(comments, "text")).containsExactly("One\nTwo 🙂");

        author.site().post(comments + "/" + id, "text", "Three");

        assertThat(author.site().page(comments).expectFirst(".comment").text()).contains("Author", "edited", "Three");
        assertThat(author.script().refusal(404, "DELETE", finishARun() + "/comments/" + id, ""))
                .as("under another run")
                .contains("nothing");
    }

    @Test
    void aRefusedCommentIsKept() {
        String tooLong = "x".repeat(4001);

        Document page = Site.parse(author.site().post(comments, "text", tooLong), 422);

        assertThat(page.expectFirst("#refusal").text())
                .isEqualTo("The comment has 4,001 characters. Use at most 4,000.");
        assertThat(page.expectFirst("#text").val()).isEqualTo(tooLong);
        assertThat(author.script().refusal(400, "POST", comments, "{'text': ' '}"))
                .contains("is empty");
        assertThat(author.script().refusal(400, "POST", comments, "{'text': 'a\\u0000b'}"))
                .contains("cannot be printed");
    }
}
