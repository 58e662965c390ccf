package org.shoplab.lab.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManagerFactory;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ListsTest {
    private final Lab lab = Lab.underTest();
    private Account owner;
    private Script script;
    private String team;

    @Inject
    EntityManagerFactory database;

    @BeforeEach
    void createATeam() {
        owner = lab.newAccount("Planner");
        script = owner.script();
        team = owner.newTeam();
    }

    private String addShop(String name) {
        return script.addShop(team, Fixtures.shop(Fixtures.CELL).named(name));
    }

    private List<String> search(String words) {
        return script.listed(team + "/shops?q=" + URLEncoder.encode(words, UTF_8), "name");
    }

    @Test
    void aSearchFindsEveryWordInAnyCaseAndTakesNoWildcards() {
        Stream.of("Werk SÜD", "Werk Nord", "100% a_b! it's \\").forEach(this::addShop);

        assertThat(search(" süd  werk")).containsExactly("Werk SÜD");
        assertThat(search("planner werk\0")).containsExactly("Werk Nord", "Werk SÜD");
        assertThat(List.of("%", "_", "!", "'", "\\"))
                .allSatisfy(sign -> assertThat(search(sign)).containsExactly("100% a_b! it's \\"));
        assertThat(search("' or 1=1 --")).isEmpty();
    }

    @Test
    void aScriptMeetsEachItemOnceWhileOthersAreAdded() {
        IntStream.rangeClosed(1, 5).forEach(number -> addShop("A&B " + number));
        List<String> seen = new ArrayList<>();

        for (String next = team + "/shops?limit=2&q=a%26b"; next != null; ) {
            JsonNode page = script.get(next.replaceFirst(".*/api/v1", ""));
            page.get("items").forEach(item -> seen.add(item.get("name").asText()));
            next = page.get("next").textValue();
            addShop("A&B late");
        }

        assertThat(seen).containsExactly("A&B 5", "A&B 4", "A&B 3", "A&B 2", "A&B 1");
    }

    @Test
    void aPagesLinksKeepItsSearch() {
        IntStream.rangeClosed(1, 26).forEach(number -> addShop("A&B " + number));
        addShop("Other");

        String next = owner.site()
                .page(team + "/shops?q=a%26b")
                .expectFirst("#shops-Next")
                .attr("hx-get");

        assertThat(owner.site().page(next).select("#shops tbody th").eachText()).containsExactly("A&B 1");
    }

    @Test
    void everyListCanBeSearched() {
        String run = script.addRun(script.addScenario(addShop("Cell")));
        script.post(run + "/comments", "{'text': 'Remark'}");
        script.post(team + "/invitations", "{'email': 'guest@example.com', 'role': 'viewer'}");
        Map<String, String> words = Map.of(
                "/teams",
                "team",
                team + "/shops",
                "cell",
                team + "/scenarios",
                "cell",
                team + "/runs",
                "succeeded",
                team + "/activity",
                "commented",
                team + "/members",
                "owner",
                team + "/invitations",
                "guest",
                run + "/comments",
                "remark",
                "/users/" + owner.id() + "/tokens",
                "tests");

        words.forEach((list, word) -> {
            assertThat(script.listed(list + "?q=" + word, "none")).as(list).hasSize(1);
            assertThat(owner.site().page(list + "?q=" + word).select(".empty"))
                    .as(list)
                    .isEmpty();
            assertThat(owner.site().page(list + "?q=zzz").select(".empty").text())
                    .as(list)
                    .isEqualTo("Nothing here matches.");
        });
    }

    @Test
    void noListMakesAQueryForEachRow() {
        Statistics statistics = database.unwrap(SessionFactory.class).getStatistics();
        List<List<Long>> queries = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            for (int row = 0; row < 2; row++) {
                Script member =
                        lab.newAccount("Member").joining(team, "editor", owner).script();
                member.addRun(member.addScenario(member.addShop(team, Fixtures.shop(Fixtures.CELL))));
            }
            Sql.awaitIdleWorkers();
            statistics.setStatisticsEnabled(true);
            queries.add(Stream.of("/shops", "/scenarios", "/runs", "/activity", "/members")
                    .map(list -> {
                        statistics.clear();
                        script.get(team + list);
                        return statistics.getPrepareStatementCount();
                    })
                    .toList());
        }
        statistics.setStatisticsEnabled(false);

        assertThat(queries.get(1)).isEqualTo(queries.get(0)).doesNotContain(0L);
    }
}
