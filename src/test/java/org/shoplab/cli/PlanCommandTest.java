package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Fixtures;

class PlanCommandTest {
    private static final String SEARCH = "plan(start=search,iterations=2000)";

    @TempDir
    Path folder;

    private Path searchedPlan(String fileName) {
        Path file = folder.resolve(fileName);
        Invocation written = Invocation.of("plan", Fixtures.CELL, "--policy", SEARCH, "--output", file);
        assertThat(written.status()).as(written.err()).isZero();
        return file;
    }

    private static JsonNode policiesOf(Object... flags) {
        return Invocation.of(Stream.concat(
                                Stream.of("simulate", Fixtures.CELL, "--format", "json", "--detail", "replications"),
                                Stream.of(flags))
                        .toArray())
                .json()
                .at("/cells/0/policies");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Monday.json", "Monday.csv", "Monday.xlsx"})
    void aWrittenPlanPlaysAsThePolicyThatMadeIt(String fileName) {
        JsonNode policies = policiesOf("--policies", "plan," + SEARCH, "--plan", searchedPlan(fileName));

        assertThat(policies.at("/2/policy").asText()).isEqualTo("plan(start=own:Monday)");
        assertThat(policies.at("/2/replications"))
                .isEqualTo(policies.at("/1/replications"))
                .isNotEqualTo(policies.at("/0/replications"));
    }

    @Test
    void anUpdatingPolicyCanStartFromIt() {
        JsonNode policies = policiesOf(
                "--policies",
                "bc(start=own:Monday),bc(start=search,iterations=2000)",
                "--plan",
                searchedPlan("Monday.csv"));

        assertThat(policies).hasSize(2);
        assertThat(policies.at("/0/replications")).isEqualTo(policies.at("/1/replications"));
    }

    @Test
    void boundsReadsADispatchListAsItDoesTheDocument() {
        assertThat(Invocation.of("bounds", Fixtures.CELL, "--plan", searchedPlan("a.xlsx"), "--format", "json")
                        .json())
                .isEqualTo(Invocation.of("bounds", Fixtures.CELL, "--plan", searchedPlan("a.json"), "--format", "json")
                        .json());
    }

    @Test
    void aPlanChangesFormat() {
        assertThat(Invocation.of("plan", Fixtures.CELL, "--plan", searchedPlan("a.xlsx"), "--format", "csv")
                        .out())
                .isEqualTo(Invocation.of("plan", Fixtures.CELL, "--policy", SEARCH, "--format", "csv")
                        .out())
                .hasLineCount(1 + 26);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan --policy spt                            | the policy spt follows no plan
            plan --policy plan --plan a.csv              | Leave one out
            plan --policy plan(start=exact)              | start=search
            simulate --policies wc(start=exact)          | start=search
            simulate --policies plan(start=own:Monday)   | with --plan FILE
            simulate --policies plan(iterations=5)       | start=search
            """)
    void whatCannotBePlannedIsRefused(String line, String message) {
        Invocation refused = Invocation.of(Stream.concat(Stream.of(line.split(" ")), Stream.of(Fixtures.REPORT_PLANT))
                .toArray());

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }
}
