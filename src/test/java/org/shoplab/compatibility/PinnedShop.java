package org.shoplab.compatibility;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Fixtures;

/**
 * A shop whose schedules are pinned. Add new ones, and leave these as they are. They draw from {@link Random}, whose
 * numbers are the same in every Java.
 *
 * @param conditions as in a scenario document, with single quotes
 */
record PinnedShop(Shop shop, String conditions, List<String> policies) {
    /** Short searches take the same paths through the code as long ones. */
    private static final List<String> VARIANTS = List.of(
            "atc(k=1.5,b=0.5)",
            "atc(tuned)",
            "covert(k=1)",
            "bc(c=0.5,successors=off)",
            "bc(review=idle)",
            "bc(predecessors=on)",
            "bc(candidates=one)",
            "bc(horizon=12)",
            "wc(c=0.5,successors=off)",
            "wc(review=idle)",
            "wc(predecessors=on)",
            "wc(candidates=one)",
            "wc(horizon=12)",
            "plan(start=search,iterations=500)",
            "bc(start=search,iterations=500)",
            "wc(start=search,iterations=500)",
            "lookahead(futures=32,training=300)",
            "lookahead(objective=tail,futures=32,training=300)",
            "lookahead(objective=exceed,threshold=300,futures=32,training=300)",
            "lookahead(futures=32,horizon=12)");

    private static final List<String> ONLY_WHEN_TINY = List.of(
            "plan(start=search)",
            "plan(start=exact)",
            "plan(start=exact,bound=best)",
            "bc(start=exact)",
            "wc(start=exact)");

    static List<PinnedShop> all() {
        List<String> kinds = Catalogue.KINDS.stream().map(PolicyKind::name).toList();
        // Its full training is slow, so only the tiny shop has it.
        List<String> usual = join(without(kinds, "lookahead"), VARIANTS);
        List<String> cheap = join(without(kinds, "lookahead", "wc"), List.of("atc(tuned)", "wc(horizon=12)"));
        List<String> forFactories = usual.stream()
                .filter(policy -> PolicySpec.parse(policy).takesFactories())
                .toList();
        return List.of(
                new PinnedShop(plain("plain", 1, 8, 5, 5), "{'cv': 0.3}", usual),
                // Long queues and wild times, so that the variants of bc and wc part ways.
                new PinnedShop(plain("busy", 7, 12, 5, 4), "{'cv': 0.9}", usual),
                new PinnedShop(dated(), "{'cv': 0.4, 'correlation': 0.5}", usual),
                new PinnedShop(ties(), "{'distribution': ['fixed', 'bimodal'], 'cv': 0.5}", usual),
                new PinnedShop(failing(), "{'distribution': ['lognormal', 'breakdowns'], 'cv': 0.2}", usual),
                new PinnedShop(plain("tiny", 5, 4, 3, 3), "{'cv': 0.3}", join(kinds, ONLY_WHEN_TINY)),
                new PinnedShop(plain("wide", 6, 70, 70, 5), "{'cv': 0.3}", cheap),
                new PinnedShop(
                        Fixtures.factory("everything-1").named("factory"),
                        "{'distribution': ['lognormal', 'breakdowns'], 'cv': 0.3}",
                        forFactories));
    }

    private static List<String> without(List<String> policies, String... dropped) {
        return policies.stream()
                .filter(policy -> !List.of(dropped).contains(policy))
                .toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Shop plain(String name, long seed, int jobs, int machines, int steps) {
        List<Group> groups = singleMachines(machines);
        return new Shop(name, null, groups, jobs(new Random(seed), jobs, groups, steps));
    }

    /** Its dates fall in breaks, nights, a weekend and a holiday. */
    private static Shop dated() {
        Random random = new Random(2);
        LocalDateTime friday = LocalDateTime.of(2027, 1, 8, 8, 0);
        WorkingCalendar calendar = new WorkingCalendar(
                WeeklyHours.parse("Mon-Fri 08:00-10:00, 11:00-12:00"), List.of(LocalDate.of(2027, 1, 11)));
        List<Group> groups = singleMachines(4);
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < 8; job++) {
            LocalDateTime release = friday.plusMinutes(random.nextInt(300));
            LocalDateTime due = release.plusHours(2 + random.nextInt(130));
            jobs.add(new Job("J" + job, 0, null, 1 + random.nextInt(3), route(random, groups, 4), release, due));
        }
        return new Shop("dated", "minutes", new Timeline(friday, calendar, Unit.MINUTES), groups, jobs);
    }

    /** Times of 0, 5 and 10 make events coincide and priorities equal. One job is overdue from the start. */
    private static Shop ties() {
        Random random = new Random(3);
        List<Group> groups = List.of(new Group("M0", 1, null), new Group("M1", 2, null), new Group("M2", 1, null));
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < 9; job++) {
            List<Operation> route = new ArrayList<>();
            for (int step = 0; step < 4; step++) {
                route.add(new Operation("M" + random.nextInt(3), 5 * random.nextInt(3)));
            }
            jobs.add(
                    new Job("J" + job, 5 * random.nextInt(2), job == 4 ? -5 : 20.0 + 10 * random.nextInt(3), 1, route));
        }
        return new Shop("ties", null, groups, jobs);
    }

    private static Shop failing() {
        List<Group> groups = List.of(
                new Group("M0", 2, new Breakdowns(120, 25)),
                new Group("M1", 1, new Breakdowns(200, 40)),
                new Group("M2", 3, new Breakdowns(60, 10)),
                new Group("M3", 1, null));
        return new Shop("failing", null, groups, jobs(new Random(4), 9, groups, 4));
    }

    private static List<Group> singleMachines(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Group("M" + index, 1, null))
                .toList();
    }

    private static List<Job> jobs(Random random, int count, List<Group> groups, int steps) {
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            double release = random.nextBoolean() ? 0 : random.nextInt(40);
            double due = release + steps * (20 + random.nextInt(30));
            jobs.add(new Job("J" + job, release, due, 1 + random.nextInt(4), route(random, groups, steps)));
        }
        return jobs;
    }

    /** Tenths are inexact in binary, so adding them in another order shows. */
    private static List<Operation> route(Random random, List<Group> groups, int steps) {
        List<Operation> route = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            String group = groups.get(random.nextInt(groups.size())).name();
            double time = (30 + random.nextInt(400)) / 10.0;
            route.add(random.nextInt(4) == 0 ? new Operation(group, time, time / 2) : new Operation(group, time));
        }
        return route;
    }
}
