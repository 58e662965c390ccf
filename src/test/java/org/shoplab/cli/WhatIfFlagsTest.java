package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.testing.Fixtures;

class WhatIfFlagsTest {
    private static Invocation simulate(String flags) {
        return Invocation.of(Stream.concat(
                        Stream.of("simulate", Fixtures.CELL, "--policies", "atc,spt"), Stream.of(flags.split(" ")))
                .toArray());
    }

    @Test
    void groupsAreNamedInTheFlagsAndInTheResult() {
        JsonNode cells = simulate(
                        "--machines G2=1,2 --speed G1=1.5 --speed G3=2 --mtbf-factor 3 --format json --detail groups")
                .json()
                .get("cells");

        assertThat(cells).hasSize(2);
        assertThat(cells.at("/1/conditions").toString())
                .endsWith("\"mtbfFactor\":3,\"machines\":{\"G2\":2},\"speed\":{\"G1\":1.5,\"G3\":2}}");
        assertThat(cells.at("/1/policies/0/groups/1/machines").asInt()).isEqualTo(2);
        assertThat(simulate("--machines G2=1,2 --format csv --detail jobs")
                        .out()
                        .lines()
                        .limit(2))
                .satisfiesExactly(
                        header -> assertThat(header)
                                .contains("mtbfFactor,machines.G2,policy,job,due,onTime,")
                                .endsWith("promise"),
                        row -> assertThat(row).contains(",1,1,atc,J1,224,"));
    }

    @Test
    void theTableGoesByTheChosenMeasureAndSaysWhatASweepChanges() {
        assertThat(simulate("--measure flowTime --machines G2=1,2 --detail groups")
                        .out())
                .contains("on mean flow time", "With 2 G2 machines, the mean flow time is")
                .containsPattern("G2 +2 +\\d+% ");
    }

    @Test
    void aJobThatIsCertainHasNoInterval() {
        assertThat(simulate("--distribution fixed --detail jobs --format json")
                        .json()
                        .at("/cells/0/policies/0/jobs/0")
                        .fieldNames())
                .toIterable()
                .containsExactly("job", "due", "onTime", "onTimeShare", "tardiness", "promise");
    }

    @Test
    void aPrecisionSaysWhereItStopped() {
        Invocation precise = simulate("--precision 8 --format json");
        assertThat(precise.err())
                .contains(
                        "note: It stopped after " + precise.json().get("replications") + " replications", "±8 minutes");
        assertThat(simulate("--precision 0.1% --replications 120").err())
                .contains("warning: It stopped at its cap of 120");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --machines 2|--machines: "2" names no group
            --machines G1=0|the number of machines in G1 is 0
            --speed G1=fast|the G1 speed is "fast"
            --speed G9=2|the group "G9" is unknown
            --measure lateness|the measure "lateness" is unknown
            --precision -1|the precision is -1
            """)
    void aBadFlagIsNamed(String flags, String message) {
        Invocation refused = simulate(flags);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }
}
