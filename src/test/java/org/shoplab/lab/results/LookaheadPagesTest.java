package org.shoplab.lab.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** Nothing is random. Starting Slow at once makes Rush 8 late, and waiting for Rush makes nothing late. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class LookaheadPagesTest {
    private static final Shop SHOP = Shops.of(
            Shops.job("Slow", 99, new Operation("Saw", 10)),
            Shops.job("Rush", 3, new Operation("Mill", 2), new Operation("Saw", 1)));

    private final Site site = Lab.underTest().administrator().site();
    private final Script script = Lab.underTest().administrator().script();

    private String decisionsOf(String policy) {
        String run = script.addRun(script.addScenario(
                script.addShop("/teams/1", SHOP), "'replications': 1, 'policies': ['%s']".formatted(policy)));
        return run + "/cells/1/replications/1/decisions/1?all=true";
    }

    @Test
    void thePageShowsEachOptionWithItsEstimate() {
        Element first = site.page(decisionsOf("lookahead")).expectFirst("table.decisions tbody");

        assertThat(first.expectFirst("tr:contains(Wait for work)").text()).containsPattern(" 0\\.0+ 1 (kept|chosen)");
        assertThat(first.expectFirst("tr:contains(Slow, operation 1)").text()).containsPattern(" 8\\.0+ 1$");
    }

    @Test
    void anotherObjectiveGetsItsOwnColumn() {
        Document page = site.page(decisionsOf("lookahead(objective=exceed,threshold=5)"));

        assertThat(page.expectFirst("table.decisions thead").text()).contains("Chance of more than 5");
        assertThat(page.expectFirst("tr:contains(Slow, operation 1)").text()).contains("100.0%");
    }

    @Test
    void aHorizonsValuesAreNotCalledTheWholeTardiness() {
        Document page = site.page(decisionsOf("lookahead(horizon=3)"));

        assertThat(page.expectFirst("table.decisions thead").text()).contains("Expected cost");
        assertThat(page.text()).contains("within the horizon").doesNotContain("whole replication");
    }

    @Test
    void theApiGivesTheSame() {
        assertThat(script.get(decisionsOf("lookahead")).at("/items/0/options").valueStream())
                .extracting(
                        option -> option.path("job").asText("waits"),
                        option -> option.at("/forecast/weightedTardiness").asDouble(),
                        option -> option.get("chosen").asBoolean())
                .containsExactlyInAnyOrder(tuple("waits", 0.0, true), tuple("Slow", 8.0, false));
    }
}
