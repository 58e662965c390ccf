package org.shoplab.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.testing.Dice.Feature;

/** The jobs of a random factory. */
final class RandomJobs {
    /** What is on a machine at time 0. */
    private record Load(String family, double size) {}

    private final Dice dice;
    private final List<Group> groups;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<Operation.Running, Load> loads = new HashMap<>();

    RandomJobs(Dice dice, List<Group> groups) {
        this.dice = dice;
        this.groups = groups;
    }

    /** A job needs only those drawn before it, which rules out circles. Shuffling puts parts anywhere in the file. */
    List<Job> draw() {
        for (int left = dice.between(1, 9); left > 0; left--) {
            jobs.add(job("J" + jobs.size()));
        }
        return dice.shuffled(jobs.stream().map(this::perhapsUndated).toList());
    }

    private Job perhapsUndated(Job job) {
        boolean mayBe = job.isDone() || jobs.stream().flatMap(Job::parts).anyMatch(job.name()::equals);
        return mayBe && dice.oneIn(2)
                ? Job.of(job.name(), job.releaseAsGiven(), null, job.weight(), job.operations())
                        .withProduct(job.product())
                : job;
    }

    private Job job(String name) {
        double size = dice.shows(Feature.BATCHES, 2) ? dice.pick(List.of(0.5, 1.5, 2.0)) : 1;
        Job.Product product = new Job.Product(dice.family(), size, null, null, null);
        int steps = dice.between(1, 5);
        int done = dice.shows(Feature.PROGRESS, 3) ? dice.between(0, steps) : 0;
        double progress = dice.shows(Feature.PROGRESS, 3) ? dice.pick(List.of(0.25, 0.5, 0.9)) : 0;
        boolean runs = dice.shows(Feature.RUNNING, 2);
        List<Operation> operations = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            operations.add(
                    step == done ? operation(product, progress, runs) : operation(product, step < done ? 1 : 0, false));
        }
        When release = release(done > 0 || progress > 0 || runs, 3);
        When due = dice.start() != null && dice.oneIn(2)
                ? When.of(dice.oneIn(3) ? dice.date().toLocalDate().atStartOfDay() : dice.date())
                : When.of(dice.time(40) - dice.time(4));
        return Job.of(name, release, due, dice.has(Feature.WEIGHTS) ? dice.between(1, 4) : 1, operations)
                .withProduct(product);
    }

    private Operation operation(Job.Product product, double progress, boolean runs) {
        List<Group> able = ableGroups();
        List<Option> options = able.stream().map(this::option).toList();
        Option main = options.get(0);
        String family = dice.oneIn(5) ? dice.family() : null;
        Load load = new Load(family == null ? product.family() : family, product.size());
        boolean hasBegun = progress > 0 || runs;
        return new Operation(
                main.group(),
                main.time(),
                main.sd(),
                main.setup(),
                options.subList(1, options.size()),
                null,
                family,
                dice.shows(Feature.WAITS, 3) ? dice.time(10) : 0,
                release(hasBegun, 6),
                needs(hasBegun),
                progress,
                runs ? placeOn(dice.pick(able), load) : null);
    }

    /** The main one first. */
    private List<Group> ableGroups() {
        List<Group> shuffled = dice.shuffled(groups);
        return shuffled.get(0).outside() || !dice.shows(Feature.ALTERNATIVES, 2)
                ? shuffled.subList(0, 1)
                : shuffled.stream()
                        .filter(group -> !group.outside())
                        .limit(dice.between(2, 3))
                        .toList();
    }

    private Option option(Group group) {
        double time = dice.time(group.outside() ? 16 : 6);
        Double sd = dice.shows(Feature.SDS, 2) ? Double.valueOf(time * dice.between(0, 3) / 5) : null;
        return new Option(group.name(), time, sd, !group.outside() && dice.shows(Feature.SETUPS, 2) ? dice.time(2) : 0);
    }

    private When release(boolean hasBegun, int oneIn) {
        if (!dice.shows(Feature.RELEASES, oneIn)) {
            return When.START;
        }
        if (dice.start() != null && dice.oneIn(2)) {
            return When.of(hasBegun ? dice.start().minusHours(dice.between(0, 30)) : dice.date());
        }
        return hasBegun ? When.START : When.of(dice.time(16));
    }

    private List<String> needs(boolean hasBegun) {
        List<String> parts = jobs.stream()
                .filter(job -> !hasBegun || job.isDone())
                .map(Job::name)
                .toList();
        return dice.shows(Feature.NEEDS, 5)
                ? dice.shuffled(parts).stream().limit(dice.between(1, 2)).toList()
                : List.of();
    }

    /** Null if the machine that is drawn has no room. */
    private Operation.Running placeOn(Group group, Load added) {
        Operation.Running place = new Operation.Running(group.name(), dice.between(1, group.machines()));
        Load load = loads.get(place);
        if (load == null || group.outside()) {
            loads.put(place, added);
            return place;
        }
        double size = load.size() + added.size();
        if (group.batch() == null
                || !Objects.equals(load.family(), added.family())
                || size > group.batch().capacity()) {
            return null;
        }
        loads.put(place, new Load(load.family(), size));
        return place;
    }
}
