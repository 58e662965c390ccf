package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Timetables;

class FactoryCommandsTest {
    /** Set up from 08:00 to 09:00, then run until 12:00 with half an hour of repairs, and back from the plater at 20:00. */
    private static final String SHOP = "{'format': 1, " + Timetables.DAY_SHIFT + """
            'crews': [{'name': 'Setters', 'shifts': [{'size': 2}]}],
            'groups': [{'name': 'Saw', 'mtbf': 5, 'repairTime': 1, 'crew': 'Setters', 'attend': 'setup', 'hours': 'Mon-Fri 08:00-18:00'},
                       {'name': 'Plater', 'outside': true, 'hours': 'always'}],
            'jobs': [{'name': 'Done', 'operations': [{'group': 'Saw', 'time': 1, 'progress': 1}]},
                     {'name': 'A', 'due': '2027-03-01 19:00', 'operations': [{'group': 'Saw', 'time': 2.5, 'setup': 1}, {'group': 'Plater', 'time': 8}]}]}""";

    private String file;

    @BeforeEach
    void writeTheShop(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("shop.json"), SHOP.replace('\'', '"'))
                .toString();
    }

    private JsonNode resultOf(String detail) {
        return Fixtures.json(Invocation.of(
                                "simulate",
                                file,
                                "--policies",
                                "edd",
                                "--distribution",
                                "fixed",
                                "--replications",
                                "1",
                                "--format",
                                "json",
                                "--detail",
                                detail)
                        .out())
                .at("/cells/0/policies/0");
    }

    @Test
    void operationsHaveTheirSetUpsAndThoseThatAreDoneHaveNoEntry() {
        assertThat(resultOf("operations").at("/replications/0/operations")).isEqualTo(Fixtures.json("""
                [{"job": "A", "operation": 1, "group": "Saw", "machine": 1, "start": 0, "end": 4, "setup": 1},
                 {"job": "A", "operation": 2, "group": "Plater", "machine": 1, "start": 4, "end": 8, "setup": 0}]"""));
    }

    @Test
    void promisesAndLatenessGoByTheWallClock() {
        JsonNode jobs = resultOf("jobs").get("jobs");

        assertThat(jobs.get(0).has("due")).isFalse();
        assertThat(Stream.of("onTime", "tardiness", "promise", "promiseDate")
                        .map(field -> jobs.get(1).get(field).asText()))
                .containsExactly("0", "0", "8", "2027-03-01 20:00");
    }

    @Test
    void utilisationIsOfOpenTimeAndSplitByKind() {
        JsonNode groups = resultOf("groups").get("groups");

        assertThat(Stream.of("utilisation", "run", "setup", "repair")
                        .mapToDouble(field -> groups.get(0).get(field).doubleValue())
                        .toArray())
                .containsExactly(new double[] {0.4, 0.25, 0.1, 0.05}, within(1e-9));
        assertThat(groups.get(1).has("utilisation")).isFalse();
        assertThat(resultOf("crews").at("/crews/0/utilisation").doubleValue()).isEqualTo(1.0 / 16);
    }

    @Test
    void whereAPlansValuesAreNoBoundsTheyAreCalledScores() {
        assertThat(Invocation.of("bounds", file).out())
                .contains("These scores only compare plans")
                .doesNotContain("bound");
        assertThat(Fixtures.json(Invocation.of("bounds", file, "--format", "json")
                                .out())
                        .get("scores")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void aDispatchListHasSetUpsDueDatesAndTheWorkForSuppliers() {
        assertThat(Invocation.of("plan", file, "--format", "csv").out().lines())
                .containsExactly(
                        "group,machine,position,job,operation,start,end,startDate,endDate,setup,due",
                        "Saw,1,1,A,1,0,4,2027-03-01 08:00,2027-03-01 12:00,1,\"Mon 1 Mar 2027, 19:00\"",
                        "Plater,1,1,A,2,4,8,2027-03-01 12:00,2027-03-01 20:00,0,\"Mon 1 Mar 2027, 19:00\"");
    }

    @Test
    void aCrewAndSetUpsCanBeSwept() {
        assertThat(Invocation.of(
                                "simulate",
                                file,
                                "--policies",
                                "edd",
                                "--crew-size",
                                "Setters=1,2",
                                "--setup-factor",
                                "0.5",
                                "--format",
                                "csv")
                        .out())
                .startsWith(
                        "cell,distribution,correlation,dueFactor,repairFactor,cv,mtbfFactor,setupFactor,crewSize.Setters,policy,")
                .hasLineCount(3);
    }
}
