package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.shop.Operation;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Shops;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void givenDurationsYieldTheWholeResultDocument() throws IOException {
        Path shop = file("tiny", "2 2\n0 5 1 7\n0 4 1 6\n");

        JsonNode cell = Invocation.of(
                        "simulate",
                        shop,
                        "--durations",
                        file("week.json", "[[5, 7, 4, 6], [1, 1, 20, 1]]"),
                        "--policies",
                        "spt,atc(k=2,b=1)",
                        "--due-factor",
                        1,
                        "--format",
                        "json",
                        "--detail",
                        "operations")
                .json()
                .at("/cells/0");

        assertThat(cell.get("conditions")).hasToString("""
                {"distribution":"lognormal","correlation":0,"dueFactor":1,"repairFactor":1,"cv":0,"mtbfFactor":1}""");
        assertThat(cell.findValuesAsText("policy")).containsExactly("spt", "atc(k=2,b=1)");
        assertThat(cell.at("/policies/0/tardiness").toString())
                .startsWith("{\"mean\":13,\"median\":13,\"min\":5,\"max\":21,");
        assertThat(cell.at("/policies/0/replications/0")).isEqualTo(Fixtures.json("""
                {"replication": 1, "tardiness": 5, "weightedTardiness": 5, "tardyJobs": 1, "makespan": 17, "flowTime": 13.5, "completions": [17, 10],
                 "operations": [
                  {"job": "J1", "operation": 1, "group": "M0", "machine": 1, "start": 4, "end": 9},
                  {"job": "J1", "operation": 2, "group": "M1", "machine": 1, "start": 10, "end": 17},
                  {"job": "J2", "operation": 1, "group": "M0", "machine": 1, "start": 0, "end": 4},
                  {"job": "J2", "operation": 2, "group": "M1", "machine": 1, "start": 4, "end": 10}]}"""));
    }

    @Test
    void theResultComparesEachPolicyWithTheFirst() throws IOException {
        Path shop = file(
                "shop.json",
                ShopDocument.write(Shops.of(
                        Shops.job("Urgent", 5, new Operation("Saw", 5)),
                        Shops.job("Short", 99, new Operation("Saw", 1)))));

        JsonNode policies = Invocation.of(
                        "simulate",
                        shop,
                        "--policies",
                        "spt,edd",
                        "--durations",
                        file("d.json", "[[5, 1], [5, 3]]"),
                        "--format",
                        "json")
                .json()
                .at("/cells/0/policies");

        assertThat(Stream.of("zeroShare", "timesBest", "beatsNext", "timesBetter", "difference")
                        .map(key -> policies.at("/1/tardiness/" + key).doubleValue()))
                .zipSatisfy(
                        List.of(1.0, 2.0, 0.75, 2.0, -2.0),
                        (actual, expected) -> assertThat(actual).isCloseTo(expected, within(1e-12)));
        assertThat(policies.at("/0/tardiness").fieldNames()).toIterable().doesNotContain("difference", "beatsNext");
    }

    @Test
    void flagsOverrideTheScenarioFile() throws IOException {
        Path scenario = file("s.json", """
                {"format": 1, "replications": 9, "policies": ["edd"], "conditions": {"cv": 0.5, "repairFactor": [1, 2]}}""");

        JsonNode result = Invocation.of(
                        "simulate",
                        Fixtures.CELL,
                        "--scenario",
                        scenario,
                        "--replications",
                        2,
                        "--repairFactor",
                        3,
                        "--distribution",
                        "bimodal,fixed",
                        "--format",
                        "json",
                        "--detail",
                        "replications")
                .json();

        assertThat(result.findValuesAsText("distribution")).containsExactly("bimodal", "fixed");
        assertThat(result.findValuesAsText("repairFactor")).containsExactly("3", "3");
        assertThat(result.findValuesAsText("cv")).containsExactly("0.5", "0.5");
        assertThat(result.findValuesAsText("replication")).containsExactly("1", "2", "1", "2");
        assertThat(result.findValues("operations")).isEmpty();
    }

    @Test
    void theSeedMattersAndTheThreadsDoNot() {
        String one = Invocation.of("simulate", Fixtures.CELL, "--threads", 1, "--format", "csv")
                .out();
        assertThat(Invocation.of("simulate", Fixtures.CELL, "--threads", 3, "--format", "csv")
                        .out())
                .isEqualTo(one);
        assertThat(Invocation.of("simulate", Fixtures.CELL, "--seed", 2, "--format", "csv")
                        .out())
                .isNotEqualTo(one)
                .hasLineCount(4);
    }

    @Test
    void theTableShowsBothKindsOfTardinessForAWeightedShop() {
        Invocation run = Invocation.of("simulate", Fixtures.CELL);
        assertThat(run.out())
                .containsPattern("\nweighted tardiness +median +mean")
                .containsPattern("\ntardiness +median +mean")
                .contains("wc(c=2)");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void namesStayTextInASpreadsheet() throws IOException {
        Path shop = file(
                "shop.json", ShopDocument.write(Shops.of(Shops.job("=1+1", -3, new Operation("Saw, \"big\"", 2)))));
        assertThat(Invocation.of(
                                "simulate",
                                shop,
                                "--policy",
                                "spt",
                                "--replications",
                                1,
                                "--format",
                                "csv",
                                "--detail",
                                "operations")
                        .out()
                        .lines())
                .containsExactly(
                        "cell,distribution,correlation,dueFactor,repairFactor,cv,mtbfFactor,policy,replication,job,operation,group,machine,start,end",
                        "1,lognormal,0,,1,0,1,spt,1,'=1+1,1,\"Saw, \"\"big\"\"\",1,0,2");
    }

    @Test
    void progressAndWarningsStayOffStandardOutput() throws IOException {
        Object[] arguments = {"simulate", file("tiny", Fixtures.OR_LIBRARY), "--due-factor", 1.5};
        Invocation watched = Invocation.run(true, arguments);
        Invocation piped = Invocation.of(arguments);
        assertThat(watched.err()).contains("100%", "\r");
        assertThat(piped.err()).contains("nothing here is random").doesNotContain("%");
        assertThat(watched.out()).isEqualTo(piped.out()).doesNotContain("NaN");
    }

    @Test
    void boundsAreShapedLikeTheGoldenFile() {
        JsonNode bounds = Invocation.of(
                        "bounds",
                        Fixtures.CELL,
                        "--plan",
                        Fixtures.GOLDEN.resolve("cell.plan.json"),
                        "--format",
                        "json")
                .json();
        assertThat(bounds.fieldNames()).toIterable().containsExactly("bestCase", "worstCase", "jobs");
        assertThat(bounds.at("/jobs/2/job").textValue()).isEqualTo("J3");
        assertThat(bounds.at("/jobs/2/worstCase").doubleValue()).isCloseTo(65.5886, within(1e-3));
        assertThat(Invocation.of("bounds", Fixtures.CELL).out()).contains("lies between 99.5 and 444.5 minutes");
        assertThat(Invocation.of("bounds", Fixtures.CELL, "--due-factor", 100).out())
                .contains("lies between 0 and");
    }

    @Test
    void convertPrintsAShopDocument() throws IOException {
        assertThat(Invocation.of("convert", file("tiny.txt", "# a comment\n2 2\n1 5 0 7.5  # another\n\n0\t0\n"))
                        .out())
                .isEqualTo("""
                {
                  "format": 1,
                  "name": "tiny",
                  "groups": [
                    {"name": "M0", "machines": 1},
                    {"name": "M1", "machines": 1}
                  ],
                  "jobs": [
                    {"name": "J1", "release": 0, "weight": 1, "operations": [{"group": "M1", "time": 5}, {"group": "M0", "time": 7.5}]},
                    {"name": "J2", "release": 0, "weight": 1, "operations": [{"group": "M0", "time": 0}]}
                  ]
                }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate missing.json|missing.json: there is no such file.
            simulate src|src: the file cannot be read: it is a folder.
            simulate|Missing required parameter: 'SHOP'
            simulat x|Did you mean: shoplab simulate
            simulate TINY|job J1 has no due date.
            simulate CELL --policies atc,fifo|the policy "fifo" is unknown.
            simulate CELL --cv -1|--cv: the cv is -1.
            simulate CELL --cv 0.1,|--cv: the cv is empty.
            simulate CELL --replications many|the number of replications is "many".
            simulate CELL --threads 0|--threads is 0.
            simulate CELL --format xml|--format
            simulate TINY --due-factor 1 --durations SHORT|replication 1: it has 2 times, but the shop has 9 operations.
            simulate TINY --due-factor 1 --durations NEGATIVE|replication 1, job J2, operation 1: the time is -4.
            bounds CELL --cv 0.1,0.2|bounds takes one value for each
            convert CELL --instance other|the instance "other" is unknown.
            """)
    void badInputExitsWithTwoAndNoTrace(String line, String message) throws IOException {
        Map<String, Path> files = Map.of(
                "CELL", Fixtures.CELL,
                "TINY", file("tiny", Fixtures.OR_LIBRARY),
                "SHORT", file("short.json", "[[1, 2]]"),
                "NEGATIVE", file("negative.json", "[[1, 2, 3, -4, 5, 6, 7, 8, 9]]"));

        Invocation run = Invocation.of(Stream.of(line.split(" "))
                .map(word -> files.containsKey(word) ? files.get(word) : word)
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @CsvSource({"simulate, review=freed|idle", "bounds, --repair-factor", "convert, --instance"})
    void everyCommandHasHelp(String command, String mention) {
        Invocation run = Invocation.of(command, "--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Usage: shoplab " + command, mention);
    }

    @Test
    void noCommandMeansServe() {
        assertThat(Invocation.of().status()).isEqualTo(Invocation.SERVED);
    }
}
