package org.shoplab.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.checker.Clocks;

/** A schedule is written as "machine start end" for each operation, and "-" for none. Times are in hours. */
class ScheduleCheckerTest {
    private static final String MONDAY = "'timeUnit': 'hours', 'start': '2027-03-01 06:00', ";

    /** Open from 0 to 8, from 24 to 32 and, after the holiday, from 72 to 80. */
    private static final String DAYS =
            MONDAY + "'calendar': {'hours': 'Mon-Fri 06:00-14:00', 'holidays': ['2027-03-03']}, ";

    private static final String ONE_PERSON = "'crews': [{'name': 'C', 'shifts': [{}]}], ";
    private static final String EARLY = "starts early";
    private static final String LENGTH = "has the wrong length";
    private static final String CLOSED = "starts on a closed machine";
    private static final String NOBODY = "starts with nobody free";
    private static final String NO_ORDER = "cannot take no time, in any order of its instant";

    /** Groups G0, G1 and so on, each given by its fields, and jobs J0, J1 and so on. */
    private record Plant(String fields, List<String> groups) {
        Shop with(String... jobs) {
            return Factories.parse(
                    "%s'groups': [%s], 'jobs': [%s]".formatted(fields, named("G", groups), named("J", List.of(jobs))));
        }

        private static String named(String prefix, List<String> parts) {
            return IntStream.range(0, parts.size())
                    .mapToObj(at -> "{'name': '%s%s'%s}".formatted(prefix, at, afterAComma(parts.get(at))))
                    .collect(joining(", "));
        }
    }

    static Stream<Arguments> places() {
        Plant two = plant("", "", "");
        Shop shop = two.with(job("", on(0, 2), on(1, 2)), job("'release': 1", on(0, 2)));
        String fine = "0 0 2, 1 2 4, 0 2 4";
        Shop other = two.with(job("", on(0, 2, "'progress': 0.5, 'alternatives': [{'group': 'G1', 'time': 6}]")));
        Shop running = plant("", "'machines': 2")
                .with(job("", on(0, 4, "'setup': 1, 'progress': 0.5, 'running': {'machine': 2}")), job("", on(0, 0)));
        return Stream.of(
                twins(shop, fine, "0 0 2, 1 2 4, 0 1 3", "2 overlaps another"),
                twins(shop, fine, "0 0 2, 1 2 4, 1 4 6", "2 is in the wrong group"),
                twins(shop, fine, "0 0 2, 1 2 4, 2 4 6", "2 is on no machine"),
                twins(shop, fine, "0 0 2, 1 2 4, 0 2 5", "2 " + LENGTH),
                twins(shop, fine, "0 0 2, 1 2 4, 0 2 NaN", "2 has impossible times"),
                twins(shop, fine, "0 0 2, 1 2 4, -", "2 has no slot"),
                twins(shop, fine, "0 0 2, 1 2 4", "there are 2 slots for 3 operations"),
                twins(shop, fine, "0 0 2, 1 1 3, 0 2 4", "1 " + EARLY),
                twins(shop, fine, "0 2 4, 1 4 6, 0 0 2", "2 " + EARLY),
                twins(other, "1 0 3", "1 0 1", "0 " + LENGTH),
                twins(other, "0 0 1", "0 0 2", "0 " + LENGTH),
                twins(running, "1 0 2, 0 0 0", "0 0 2, 1 0 0", "0 is running but has moved"),
                twins(running, "1 0 2, 0 0 0", "1 1 3, 0 0 0", "0 is running but does not start at 0"),
                twins(running, "1 0 2, 0 0 0", "1 0 3, 0 0 0", "0 " + LENGTH),
                twins(running, "1 0 2, 1 2 2", "1 0 2, 1 0 0", "1 overlaps another"),
                twins(
                        two.with(job("", on(0, 2, "'progress': 1, 'wait': 5"), on(1, 1))),
                        "-, 1 0 1",
                        "0 0 2, 1 7 8",
                        "0 is done but has a slot"));
    }

    static Stream<Arguments> readiness() {
        Plant plant = plant(DAYS, "'overtime': [" + span("01 14:00", "01 20:00") + "]", "'hours': 'always'");
        Shop wait = plant.with(job("", on(0, 6, "'wait': 4, 'alternatives': [{'group': 'G1', 'time': 6}]"), on(1, 1)));
        return Stream.of(
                twins(wait, "0 0 6, 1 26 27", "0 0 6, 1 25 26", "1 " + EARLY),
                twins(wait, "1 0 6, 1 10 11", "1 0 6, 1 9 10", "1 " + EARLY),
                twins(plant.with(job("", on(1, 1, "'release': 8"))), "1 8 9", "1 7 8", "0 " + EARLY),
                twins(plant.with(job("'release': 9", on(1, 1))), "1 25 26", "1 24 25", "0 " + EARLY),
                twins(plant.with(job("'release': '2027-03-01 18:00'", on(1, 1))), "1 12 13", "1 8 9", "0 " + EARLY),
                twins(
                        plant.with(job("", on(1, 1, "'needs': ['J1']")), job("", on(0, 2, "'wait': 1"))),
                        "1 3 4, 0 0 2",
                        "1 2 3, 0 0 2",
                        "0 " + EARLY));
    }

    static Stream<Arguments> hours() {
        Shop days = plant(DAYS, "").with(job("", on(0, 4)));
        Shop nights = plant(DAYS, "'hours': 'Mon-Fri 22:00-06:00'").with(job("", on(0, 10)));
        Shop overtime = plant(DAYS, "'overtime': [" + span("03 06:00", "03 07:00") + "]")
                .with(job("", on(0, 4)));
        Shop down = plant(
                        MONDAY,
                        "'machines': 2, 'downtime': [{'from': '2027-03-01 07:00', 'to': '2027-03-01', 'machine': 2}]")
                .with(job("", on(0, 2)));
        Shop supplier = plant(DAYS, "'outside': true, 'hours': 'Mon-Fri 06:00-10:00'")
                .with(job("", on(0, 6)), job("", on(0, 3)));
        return Stream.of(
                twins(days, "0 6 26", "0 6 10", "0 " + LENGTH),
                twins(days, "0 4 8", "0 4 24", "0 " + LENGTH),
                twins(days, "0 24 28", "0 8 28", "0 " + CLOSED),
                twins(days, "0 30 74", "0 30 50", "0 " + LENGTH),
                twins(nights, "0 40 90", "0 40 66", "0 " + LENGTH),
                twins(overtime, "0 30 73", "0 30 74", "0 " + LENGTH),
                twins(down, "0 0 2", "1 0 2", "0 " + LENGTH),
                twins(down, "1 0 19", "1 1 20", "0 " + CLOSED),
                twins(supplier, "0 0 26, 0 0 3", "0 0 6, 0 0 3", "0 " + LENGTH));
    }

    static Stream<Arguments> people() {
        String[] two = {job("", on(0, 3, "'setup': 1")), job("", on(1, 2))};
        Plant run = plant(ONE_PERSON, "'crew': 'C'", "'crew': 'C'");
        Plant setup = plant(ONE_PERSON, "'crew': 'C', 'attend': 'setup'", "'crew': 'C', 'attend': 'setup'");
        String absent = "'absences': [" + span("01 07:00", "01 16:00") + "]";
        Shop fewer = plant(
                        MONDAY + "'crews': [{'name': 'C', 'shifts': [{'size': 2, " + absent + "}]}], ",
                        "'crew': 'C'",
                        "'crew': 'C'")
                .with(two);
        Shop down = plant(
                        MONDAY + ONE_PERSON,
                        "'crew': 'C', 'downtime': [" + span("01 07:00", "01 08:00") + "]",
                        "'crew': 'C'")
                .with(two);
        Shop extra = plant(
                        DAYS + "'crews': [{'name': 'C', 'shifts': [{}], 'overtime': [" + span("01 14:00", "01 15:00")
                                + "]}], ",
                        "'crew': 'C', 'hours': 'always'")
                .with(two[0]);
        return Stream.of(
                twins(run.with(two), "0 0 4, 1 4 6", "0 0 4, 1 3 6", "1 " + NOBODY),
                twins(run.with(two), "0 2 6, 1 0 2", "0 0 4, 1 0 6", "1 " + NOBODY),
                twins(setup.with(two), "0 0 4, 1 0 2", "0 0 4, 1 0.5 2.5", "1 " + NOBODY),
                twins(
                        run.with(job("", on(0, 0)), job("", on(1, 2, "'running': {}"))),
                        "0 2 2, 1 0 2",
                        "0 0 0, 1 0 2",
                        "0 " + NOBODY),
                twins(fewer, "0 0 4, 1 0 5", "0 0 4, 1 0 2", "1 " + LENGTH),
                twins(fewer, "0 0.5 5.5, 1 0 2", "0 0.5 4.5, 1 0 2", "0 " + LENGTH),
                twins(down, "0 0 5, 1 1 6", "0 0 5, 1 1 3", "1 " + LENGTH),
                twins(extra, "0 6 25", "0 6 26", "0 " + LENGTH));
    }

    static Stream<Arguments> setups() {
        Plant plant = plant("", """
                'sameFamily': 0.5, 'families': ['A'], 'changeovers': [{'time': 7}, {'from': 'A', 'time': 5},
                {'to': 'B', 'time': 4}, {'to': 'C', 'time': 6}, {'from': 'A', 'to': 'B', 'time': 3}]""");
        String step = on(0, 1, "'setup': 2");
        Shop instant = plant("", "").with(of("A", on(0, 0)), of("B", on(0, 0)), of("A", step));
        Shop chain = plant("", "").with(of("A", on(0, 0), on(0, 0, "'family': 'B'"), step));
        return Stream.of(
                twins(plant.with(of("A", step)), "0 0 2", "0 0 1", "0 " + LENGTH),
                twins(plant.with(of("B", step)), "0 0 4", "0 0 5", "0 " + LENGTH),
                twins(plant.with(of("C", step)), "0 0 7", "0 0 6", "0 " + LENGTH),
                twins(plant.with(job("", step), of("A", step)), "0 0 6, 0 6 14", "0 0 6, 0 6 8", "1 " + LENGTH),
                twins(
                        plant.with(of("B", on(0, 1, "'running': {}")), of("B", step)),
                        "0 0 1, 0 1 3",
                        "0 0 1, 0 1 5",
                        "1 " + LENGTH),
                twins(plant.with(of("B", on(0, 0))), "0 0 3", "0 0 0", "0 " + NO_ORDER),
                twins(instant, "0 0 0, 0 0 0, 0 0 1", "0 0 0, 0 1 1, 0 1 2", "2 " + LENGTH),
                twins(instant, "0 0 0, 0 0 0, 0 0 3", "0 0 0, 0 0 0, 0 0 2", "2 " + LENGTH),
                twins(chain, "0 0 0, 0 0 0, 0 0 3", "0 0 0, 0 0 0, 0 0 1", "2 " + LENGTH));
    }

    static Stream<Arguments> loads() {
        Plant oven = plant(DAYS, "'batch': {'capacity': 2}");
        Plant patient = plant(DAYS, "'batch': {'capacity': 2, 'minimum': 2, 'patience': 10}");
        String small = job("", on(0, 2, "'setup': 1"));
        String none = job("", on(0, 0));
        Shop pair = oven.with(small, job("", on(0, 4, "'setup': 2")));
        return Stream.of(
                twins(pair, "0 0 5, 0 0 5", "0 0 3, 0 0 3", "0 " + LENGTH),
                twins(pair, "0 0 6, 0 0 6", "0 0 3, 0 0 6", "1 overlaps another"),
                twins(pair, "0 6 11, 0 6 11", "0 6 27, 0 6 27", "0 " + LENGTH),
                twins(pair, "0 7 29, 0 7 29", "0 7 13, 0 7 13", "0 " + LENGTH),
                twins(
                        oven.with(small, of("A", on(0, 2))),
                        "0 0 3, 0 3 5",
                        "0 0 3, 0 0 3",
                        "0 is in a load of mixed families"),
                twins(
                        oven.with(small, job("'size': 2", on(0, 2))),
                        "0 0 3, 0 3 5",
                        "0 0 3, 0 0 3",
                        "0 is in a load above the capacity"),
                twins(patient.with(small), "0 26 29", "0 25 28", "0 is in a load below the minimum"),
                twins(
                        patient.with(none, none, none, none),
                        "0 0 0, 0 0 0, 0 0 0, 0 0 0",
                        "0 0 0, 0 0 0, 0 0 0, 0 26 26",
                        "0 " + NO_ORDER));
    }

    @ParameterizedTest(name = "{3}: {2}")
    @MethodSource({"places", "readiness", "hours", "people", "setups", "loads"})
    void findsEachKindOfFault(Shop shop, String lawful, String faulty, String fault) {
        double[] nominal = shop.jobs().stream()
                .flatMap(job -> job.operations().stream())
                .mapToDouble(Operation::time)
                .toArray();
        assertThat(ScheduleChecker.faults(shop, nominal, slots(lawful))).isEmpty();
        assertThat(ScheduleChecker.faults(shop, nominal, slots(faulty)))
                .singleElement()
                .asString()
                .startsWith(fault);
    }

    @Test
    void aLoadRunsAsDrawnForTheFirstOfTheLongestMeans() {
        Shop shop = plant("", "'batch': {'capacity': 3}").with(job("", on(0, 1)), job("", on(0, 2)), job("", on(0, 2)));
        assertThat(ScheduleChecker.faults(shop, new double[] {9, 3, 5}, slots("0 0 3, 0 0 3, 0 0 3")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "3, 3, 3", "8, 8, 24", "9, 25, 25", "16, 32, 72"})
    void convertsBetweenTheClocks(double shopTime, double first, double last) {
        Shop shop = plant(DAYS, "").with(job("", on(0, 1)));
        assertThat(ScheduleChecker.wallTime(shop, shopTime)).isEqualTo(first);
        assertThat(new Clocks(shop).lastWallTime(shopTime)).isEqualTo(last);
        assertThat(ScheduleChecker.shopTime(shop, (first + last) / 2)).isEqualTo(shopTime);
    }

    @Test
    void aDayIsTheShopsWorkingDay() {
        Shop shop = plant(DAYS.replace("'hours', ", "'days', "), "").with(job("", on(0, 1)));
        assertThat(ScheduleChecker.wallTime(shop, 1.5)).isEqualTo(3.5);
    }

    /** These have no calendar, so their times are on the wall clock too. */
    @ParameterizedTest
    @ValueSource(
            strings = {"alternatives", "assembly", "batches", "crews", "everything-4", "progress", "setups", "waits"})
    void acceptsTheGoldenSchedules(String name) {
        Shop shop = Fixtures.shop(Fixtures.GOLDEN.resolve("factory/" + name + ".json"));
        JsonNode first =
                Fixtures.golden("factory/" + name + ".replications.json").at("/cases/0");
        for (String rule : List.of("fcfs", "spt", "edd")) {
            List<Slot> slots = slots(shop, first.get(rule).get("operations"));
            assertThat(ScheduleChecker.faults(shop, Fixtures.numbers(first.get("durations")), slots))
                    .as(rule)
                    .allMatch(fault -> isOnlyRounding(fault, slots));
        }
    }

    /** The files have three decimals, which is coarser than the checker allows. */
    private static boolean isOnlyRounding(String fault, List<Slot> slots) {
        String[] words = fault.split(" ", -1);
        double end = slots.get(Integer.parseInt(words[0])).end();
        return fault.contains(LENGTH) && Math.abs(end - Double.parseDouble(words[words.length - 1])) < 1.1e-3;
    }

    private static List<Slot> slots(Shop shop, JsonNode entries) {
        Layout layout = new Layout(shop);
        List<String> jobs = shop.jobs().stream().map(Job::name).toList();
        List<String> groups = shop.groups().stream().map(Group::name).toList();
        Slot[] slots = new Slot[shop.operationCount()];
        for (JsonNode entry : entries) {
            int group = groups.indexOf(entry.get(2).asText());
            int machine = layout.firstMachine(group)
                    + (layout.group(group).outside() ? 0 : entry.get(3).asInt() - 1);
            slots[
                            layout.firstOperation(jobs.indexOf(entry.get(0).asText()))
                                    + entry.get(1).asInt()
                                    - 1] =
                    new Slot(machine, entry.get(4).asDouble(), entry.get(5).asDouble());
        }
        return Arrays.asList(slots);
    }

    private static List<Slot> slots(String text) {
        List<Slot> slots = new ArrayList<>();
        for (String slot : text.split(", ", -1)) {
            String[] words = slot.split(" ", -1);
            slots.add(
                    slot.equals("-")
                            ? null
                            : new Slot(
                                    Integer.parseInt(words[0]),
                                    Double.parseDouble(words[1]),
                                    Double.parseDouble(words[2])));
        }
        return slots;
    }

    private static Arguments twins(Shop shop, String lawful, String faulty, String fault) {
        return Arguments.of(shop, lawful, faulty, fault);
    }

    private static Plant plant(String fields, String... groups) {
        return new Plant(fields, List.of(groups));
    }

    private static String job(String fields, String... operations) {
        return "'operations': [%s]%s".formatted(String.join(", ", operations), afterAComma(fields));
    }

    private static String of(String family, String... operations) {
        return job("'family': '" + family + "'", operations);
    }

    private static String on(int group, int time) {
        return on(group, time, "");
    }

    private static String on(int group, int time, String fields) {
        return "{'group': 'G%s', 'time': %s%s}".formatted(group, time, afterAComma(fields));
    }

    /** Takes days of March with their times. */
    private static String span(String from, String to) {
        return "{'from': '2027-03-%s', 'to': '2027-03-%s'}".formatted(from, to);
    }

    private static String afterAComma(String fields) {
        return fields.isEmpty() ? "" : ", " + fields;
    }
}
