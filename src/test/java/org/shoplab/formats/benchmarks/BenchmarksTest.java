package org.shoplab.formats.benchmarks;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Policies;
import org.shoplab.testing.ScheduleChecker;

class BenchmarksTest {
    private static final String SEVERAL = """
            This file has 2 instances, from
              225-251.
             ++++++
             instance one
             ++++++
             A 1x2 instance
             1 2
             1 5 0 7
             ++++++
             instance two
             2 1
             0 3
             0 4
            ++++ EOF ++++
            """;

    private static Shop read(String text, String instance) {
        return Imports.shop(Imports.read(
                List.of(Imports.file("data/tiny.txt", text)), "instance=" + requireNonNullElse(instance, "")));
    }

    @Test
    void jobsAreNumberedFromOneAndMachinesAsInTheFile() {
        assertThat(read("1 3\n2 5 0 7.5\n", null))
                .isEqualTo(new Shop(
                        "tiny",
                        null,
                        List.of(new Group("M0", 1, null), new Group("M1", 1, null), new Group("M2", 1, null)),
                        List.of(new Job("J1", 0, null, 1, List.of(new Operation("M2", 5), new Operation("M0", 7.5))))));
    }

    @Test
    void machinesMayCountFromOne() {
        assertThat(read("1 2\n2 5 1 7\n", null).groups())
                .extracting(Group::name)
                .containsExactly("M1", "M2");
    }

    @Test
    void anInstanceIsPickedByNameOrNumber() {
        assertThat(read(SEVERAL, "two"))
                .isEqualTo(read(SEVERAL, "2"))
                .extracting(Shop::name, Shop::operationCount)
                .containsExactly("two", 2);
        assertThatThrownBy(() -> read(SEVERAL, null)).hasMessageContaining("holds 2 instances: one and two");
        assertThatThrownBy(() -> read(SEVERAL, "3"))
                .hasMessageContaining("the instance is 3. Enter a number from 1 to 2.");
        assertThatThrownBy(() -> read(SEVERAL, "twp")).hasMessageContaining("Did you mean \"two\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2/0 1 1 2/|line 1: 2 jobs are announced, but the instance ends after 1.
            2 2/0 1 1 2/0 1 1|line 3, job J2, operation 2: machine 1 has no time after it.
            2 2/0 1 1 2/0 1|line 3, job J2: it has 1 operation where every other job has 2.
            1 2/0 -4 1 2/|line 2, job J1, operation 1: the time is -4.
            1 2/0 4 1 x/|line 2, job J1, operation 2: the time is "x".
            1 2/0 4 5 2/|line 2, job J1, operation 2: the machine is 5. Enter a number from 0 to 1.
            1 2/0 4 1 2/1 3 0 3/|line 3: the line "1 3 0 3" comes after the last job.
            0 2/|the shop has no jobs
            1 2 2/0 9 1 2 1 5/|line 2, job J1: the line announces 2 operations, but has 1.
            1 2 3/0 9 1 2 1 5 2 6/|line 1: the line announces 3 operations, but the jobs have 2.
            1 2 2/0 9 0 2 1 5 2 6/|line 2, job J1: the weight is 0.
            1 2/Times/5 6/|line 2: the block "Times" has no block "Machines" after it.
            1 2/Times/5/Machines/1 2/|line 3, job J1: the line has 1 number, but there are 2 machines.
            1 2/Times/5 6/Machines/1 3/|line 5, job J1: the machine is 3.
            """)
    void aFaultNamesItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "ft06, 55",
        "ft10, 930",
        "la01, 666",
        "la16, 945",
        "la21, 1046",
        "orb01, 1059",
        "orb07, 397",
        "abz5, 1234",
        "ta01, 1231",
        "ta71, 5464"
    })
    void benchmarksGiveFeasibleSchedulesThatDoNotBeatTheOptimum(String name, double optimum) {
        Shop shop = Fixtures.shop(Fixtures.instance(name));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Factor.DUE_FACTOR, 1.5));
        Schedule schedule = Policies.play("atc", model, model.meanDurations());
        assertThat(ScheduleChecker.faults(shop, model.meanDurations(), Policies.slots(schedule)))
                .isEmpty();
        assertThat(schedule.makespan()).isGreaterThanOrEqualTo(optimum);
    }

    @Test
    void theLibrarysOwnFileHasAllItsInstances() {
        String library = TextFile.read(Fixtures.instance("jobshop1.txt")).text();
        assertThat(IntStream.rangeClosed(1, 82)
                        .mapToObj(number ->
                                read(library, Integer.toString(number)).name()))
                .doesNotHaveDuplicates()
                .startsWith("abz5")
                .endsWith("yn4");
        assertThat(read(library, "ft10")).isEqualTo(Fixtures.shop(Fixtures.instance("ft10")));
    }

    @Test
    void jobsMayDifferInLengthAndRevisitMachines() {
        assertThat(Fixtures.shop(Fixtures.instance("bel01.txt")).jobs()).hasSize(627);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nb of jobs, Nb of Machines, Time seed\n 2 2 840612802 398197754 12 10\nTimes\n5 6\n7 8\nMachines\n2 1\n1 2\n",
                "2\t2\n5\t6\n7\t8\n2\t1\n1\t2\n"
            })
    void taillardsBlocksAreJoined(String text) {
        assertThat(Imports.routes(read(text, null))).isEqualTo("J1: M2 5, M1 6; J2: M1 7, M2 8");
    }

    @Test
    void singerAndPinedoGiveReleasesDueDatesAndWeights() {
        assertThat(read("1 2 2\n3 40 2.0 2 2 5 1 7\n", null).jobs())
                .containsExactly(new Job("J1", 3, 40.0, 2, List.of(new Operation("M2", 5), new Operation("M1", 7))));
    }

    @Test
    void taillardsOwnFileHasTenInstancesAndAgreesWithTheOrLibrary() {
        String file = TextFile.read(Fixtures.instance("tai15_15.txt")).text();
        assertThat(IntStream.rangeClosed(1, 10)
                        .mapToObj(number -> read(file, Integer.toString(number)).jobs()))
                .doesNotHaveDuplicates();
        assertThat(countedFromZero(read(file, "1")))
                .isEqualTo(Imports.routes(Fixtures.shop(Fixtures.instance("ta01"))));
    }

    @ParameterizedTest
    @CsvSource({"la16-1.3.txt, 1.3", "la16-1.5.txt, 1.5"})
    void singerAndPinedosFilesAgreeWithTheOrLibrary(String name, double factor) {
        Shop shop = Fixtures.shop(Fixtures.instance(name));
        assertThat(countedFromZero(shop)).isEqualTo(Imports.routes(Fixtures.shop(Fixtures.instance("la16"))));
        assertThat(shop.jobs()).allMatch(job -> job.due() == Math.floor(factor * job.work()));
    }

    private static String countedFromZero(Shop shop) {
        return Pattern.compile("M(\\d+)")
                .matcher(Imports.routes(shop))
                .replaceAll(machine -> "M" + (Integer.parseInt(machine.group(1)) - 1));
    }
}
