package org.shoplab.engine.shop;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;

/**
 * Machine groups and the jobs that pass through them. Order matters in both lists, because it breaks ties.
 *
 * @param timeUnit a label for every time in the shop, such as "minutes"; absent when the file does not say
 * @param timeline absent for a shop that has no dates
 */
public record Shop(
        String name,
        @Nullable String timeUnit,
        @Nullable Timeline timeline,
        List<Crew> crews,
        List<Group> groups,
        List<Job> jobs) {

    public static final int MOST_OPERATIONS = 200_000;
    public static final int MOST_ALTERNATIVES = 200_000;
    public static final int MOST_MACHINES = 10_000;
    public static final int MOST_FAILURES_IN_AN_OPERATION = 1000;

    public Shop {
        Names.check("the shop's name", name);
        if (timeUnit != null) {
            Names.check("the timeUnit", timeUnit);
        }
        if (jobs.isEmpty()) {
            throw new InputException("the shop has no jobs. Add at least one.");
        }
        crews = List.copyOf(crews);
        groups = List.copyOf(groups);
        jobs = jobs.stream().map(job -> job.on(timeline)).toList();
        checkSize(machinesIn(groups), MOST_MACHINES, "machine");
        checkSize(operationsIn(jobs), MOST_OPERATIONS, "operation");
        checkSize(alternativesIn(jobs), MOST_ALTERNATIVES, "alternative");
        checkSize(crews.size(), MOST_MACHINES, "crew");
        Names.checkDistinct("crew", crews.stream().map(Crew::name).toList());
        Names.checkDistinct("group", groups.stream().map(Group::name).toList());
        Names.checkDistinct("job", jobs.stream().map(Job::name).toList());
        new ShopChecks(timeline, crews, groups, jobs).checkAll();
    }

    public Shop(
            String name, @Nullable String timeUnit, @Nullable Timeline timeline, List<Group> groups, List<Job> jobs) {
        this(name, timeUnit, timeline, List.of(), groups, jobs);
    }

    public Shop(String name, @Nullable String timeUnit, List<Group> groups, List<Job> jobs) {
        this(name, timeUnit, null, groups, jobs);
    }

    /** For a reader that counts as it goes, so that it can stop before the memory is full. */
    public static void checkOperationCount(long soFar) {
        if (soFar > MOST_OPERATIONS) {
            throw new InputException("the shop has more than %s, which is the limit."
                    .formatted(Words.count(MOST_OPERATIONS, "operation")));
        }
    }

    public int machineCount() {
        return machinesIn(groups);
    }

    public int operationCount() {
        return operationsIn(jobs);
    }

    public int alternativeCount() {
        return alternativesIn(jobs);
    }

    public boolean hasDueDates() {
        return jobsLackingADueDate().isEmpty();
    }

    /** A job that another needs may go without, and so may one that is all done. */
    public List<Job> jobsLackingADueDate() {
        Set<String> parts = jobs.stream().flatMap(Job::parts).collect(Collectors.toSet());
        return jobs.stream()
                .filter(job -> job.due() == null && !job.isDone() && !parts.contains(job.name()))
                .toList();
    }

    /** Whether any operation or changeover states a set-up time. */
    public boolean hasSetups() {
        return groups.stream()
                        .flatMap(group -> group.setups().changeovers().stream())
                        .anyMatch(one -> one.time() > 0)
                || jobs.stream()
                        .flatMap(job -> job.operations().stream())
                        .flatMap(operation -> operation.options().stream())
                        .anyMatch(option -> option.setup() > 0);
    }

    /** Whether weighted tardiness can differ from plain tardiness. */
    public boolean hasWeights() {
        return jobs.stream().anyMatch(job -> job.weight() != 1);
    }

    public Shop named(String newName) {
        return newName.equals(name) ? this : new Shop(newName, timeUnit, timeline, crews, groups, jobs);
    }

    private static int machinesIn(List<Group> groups) {
        return groups.stream().mapToInt(Group::machines).sum();
    }

    private static int operationsIn(List<Job> jobs) {
        return jobs.stream().mapToInt(job -> job.operations().size()).sum();
    }

    private static int alternativesIn(List<Job> jobs) {
        return jobs.stream()
                .flatMap(job -> job.operations().stream())
                .mapToInt(operation -> operation.alternatives().size())
                .sum();
    }

    private static void checkSize(int size, int most, String noun) {
        if (size > most) {
            throw new InputException(
                    "the shop has %s. The limit is %s.".formatted(Words.count(size, noun), Words.count(most, noun)));
        }
    }

    /** Takes the shop's groups by name. */
    public static void checkOperation(Operation operation, Map<String, Group> groups) {
        Set<String> seen = new HashSet<>();
        for (Option option : operation.options()) {
            Group group = groups.get(option.group());
            if (group == null) {
                throw Words.unknown("group", option.group(), List.copyOf(groups.keySet()));
            }
            if (!seen.add(group.name())) {
                throw new InputException("%s is among its groups twice. Keep one.".formatted(group.name()));
            }
            if (group.failuresIn(option.time()) > MOST_FAILURES_IN_AN_OPERATION) {
                throw new InputException("the time %s is over %s times the mtbf of %s. Give both in the same unit."
                        .formatted(Numbers.plain(option.time()), MOST_FAILURES_IN_AN_OPERATION, group.name()));
            }
        }
    }
}
