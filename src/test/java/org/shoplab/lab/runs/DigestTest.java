package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DigestTest {
    private final Script script = Lab.underTest().administrator().script();
    private final Site site = Lab.underTest().administrator().site();
    private String run;

    @BeforeEach
    void runASweep() {
        run = script.addRun(
                script.addScenario(
                        script.addShop("/teams/1", Fixtures.shop(Fixtures.CELL)),
                        "'replications': 50, 'policies': ['atc', 'spt'], 'conditions': {'distribution': ['lognormal', 'bimodal'], 'cv': [0, 0.5, 1]}"));
    }

    private List<String> answers() {
        return List.of(
                site.page(run + "?cell=5&along=2").select("main").text(),
                script.get(run + "/cells/6").toString());
    }

    @Test
    void aRunsPageNeedsNoReplicationsButThoseThatItLists() {
        List<String> before = answers();

        Sql.run("delete from run_outcomes where run_id = %s and (cell <> 4 or first_replication > 15)"
                .formatted(Site.id(run)));

        assertThat(answers()).isEqualTo(before);
    }

    @Test
    void aRunWithoutDigestsShowsTheSame() {
        List<String> before = answers();

        assertThat(Sql.run("delete from run_digests where run_id = %s returning cell".formatted(Site.id(run))))
                .isNotEmpty();

        assertThat(answers()).isEqualTo(before);
    }

    /** Sorted by a policy, the table reads whole samples, and by number only slices of chunks. */
    @ParameterizedTest
    @ValueSource(strings = {"number", "-number"})
    void itsPagesByNumberHoldTheSameRowsAsThoseByValue(String sort) {
        Function<String, List<String>> rows = key -> IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(page -> site
                        .page(run + "?cell=3&sort=%s&page=%s".formatted(key, page))
                        .select("#replications tbody tr")
                        .eachText()
                        .stream())
                .toList();
        Comparator<String> byNumber =
                Comparator.comparingInt(row -> Integer.parseInt(row.replaceFirst("\\D*(\\d+).*", "$1")));

        assertThat(rows.apply(sort))
                .hasSize(50)
                .containsExactlyInAnyOrderElementsOf(rows.apply("1"))
                .isSortedAccordingTo(sort.equals("number") ? byNumber : byNumber.reversed());
    }
}
