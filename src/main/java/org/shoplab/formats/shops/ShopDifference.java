package org.shoplab.formats.shops;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.TimeSettings;

/** What changed from one shop to another, in words. */
public final class ShopDifference {
    private static final String NONE = "none";
    /** Keeps a group whose jobs are all gone from passing for an unused one. */
    private static final String NOBODY = "";

    private static final int MOST_IN_A_SUMMARY = 3;

    /**
     * One change. What was added has nothing before, and what was removed nothing after.
     *
     * @param subject such as "Job 0042"
     * @param field such as "due", or "added"
     */
    public record Edit(String subject, String field, String before, String after) {
        String sentence() {
            return before.isEmpty() || after.isEmpty() || before.length() + after.length() > Names.LONGEST
                    ? subject + ": " + field
                    : "%s: %s from %s to %s".formatted(subject, field, before, after);
        }
    }

    private final List<Edit> edits = new ArrayList<>();
    private final Map<String, String> renamedGroups = new HashMap<>();

    private ShopDifference() {}

    public static List<Edit> between(Shop before, Shop after) {
        ShopDifference difference = new ShopDifference();
        difference.compare("Shop", "name", before.name(), after.name());
        Map<Correction, String> earlier = TimeSettings.textsOf(before);
        Map<Correction, String> later = TimeSettings.textsOf(after);
        for (Correction setting : TimeSettings.CORRECTIONS) {
            difference.compare(
                    "Shop",
                    setting.label().toLowerCase(Locale.ROOT),
                    earlier.getOrDefault(setting, NONE),
                    later.getOrDefault(setting, NONE));
        }
        // What gave way to another in its place was renamed: a group if that took over its work, a job if its route and
        // due date stayed.
        Map<String, List<String>> successors = successorsOfGroups(before, after);
        difference.compareAll(
                "Group",
                before.groups(),
                after.groups(),
                Group::name,
                ShopDifference::describe,
                (one, other) -> mostlyAre(successors.getOrDefault(one.name(), List.of()), other.name()),
                difference::compareGroups);
        difference.compareAll(
                "Job",
                before.jobs(),
                after.jobs(),
                Job::name,
                job -> route(job.operations()),
                (one, other) -> difference.routeOf(one).equals(other.operations())
                        && one.dueAsGiven().equals(other.dueAsGiven()),
                difference::compareJobs);
        return List.copyOf(difference.edits);
    }

    /** For each group, the groups that its operations have now, in the jobs and steps that both shops have. */
    private static Map<String, List<String>> successorsOfGroups(Shop before, Shop after) {
        Map<String, List<Operation>> routes =
                after.jobs().stream().collect(Collectors.toMap(Job::name, Job::operations));
        Map<String, List<String>> successors = new HashMap<>();
        for (Job job : before.jobs()) {
            List<Operation> now = routes.getOrDefault(job.name(), List.of());
            for (int step = 0; step < job.operations().size(); step++) {
                List<String> groups =
                        successors.computeIfAbsent(job.operations().get(step).group(), group -> new ArrayList<>());
                if (!now.isEmpty()) {
                    groups.add(now.get(Math.min(step, now.size() - 1)).group());
                } else if (groups.isEmpty()) {
                    groups.add(NOBODY);
                }
            }
        }
        return successors;
    }

    private static boolean mostlyAre(List<String> names, String name) {
        return 2 * Collections.frequency(names, name) >= names.size();
    }

    /** One line, for a list of versions. */
    public static String summary(List<Edit> edits) {
        String shown =
                edits.stream().limit(MOST_IN_A_SUMMARY).map(Edit::sentence).collect(joining("; "));
        return edits.size() > MOST_IN_A_SUMMARY
                ? shown + "; and " + Words.count(edits.size() - (long) MOST_IN_A_SUMMARY, "more change")
                : shown;
    }

    private <T> void compareAll(
            String kind,
            List<T> before,
            List<T> after,
            Function<T, String> nameOf,
            Function<T, String> description,
            BiPredicate<T, T> mayBeRenamed,
            BiConsumer<T, T> comparison) {
        Map<String, Integer> positions = new HashMap<>();
        before.forEach(item -> positions.put(nameOf.apply(item), positions.size()));
        Set<String> names = after.stream().map(nameOf).collect(Collectors.toSet());
        List<Integer> kept = new ArrayList<>();
        for (int index = 0; index < after.size(); index++) {
            T item = after.get(index);
            Integer earlier = positions.get(nameOf.apply(item));
            if (earlier == null
                    && index < before.size()
                    && !names.contains(nameOf.apply(before.get(index)))
                    && mayBeRenamed.test(before.get(index), item)) {
                earlier = index;
            }
            if (earlier == null) {
                edits.add(new Edit(kind + " " + nameOf.apply(item), "added", "", description.apply(item)));
            } else {
                kept.add(earlier);
                comparison.accept(before.get(earlier), item);
            }
        }
        Set<Integer> stillThere = Set.copyOf(kept);
        IntStream.range(0, before.size())
                .filter(index -> !stillThere.contains(index))
                .mapToObj(before::get)
                .forEach(item ->
                        edits.add(new Edit(kind + " " + nameOf.apply(item), "removed", description.apply(item), "")));
        List<Integer> sorted = kept.stream().sorted().toList();
        int firstMoved = (int) IntStream.range(0, kept.size())
                .takeWhile(index -> kept.get(index).equals(sorted.get(index)))
                .count();
        Function<List<Integer>, String> order = indexes -> Words.listed(
                indexes.stream().skip(firstMoved).map(before::get).map(nameOf).toList(), "and");
        compare(kind + "s", "order", order.apply(sorted), order.apply(kept));
    }

    private void compareGroups(Group before, Group after) {
        String subject = "Group " + after.name();
        renamedGroups.put(before.name(), after.name());
        compare(subject, "name", before.name(), after.name());
        compare(subject, "machines", Integer.toString(before.machines()), Integer.toString(after.machines()));
        compare(subject, "mtbf", failure(before, Breakdowns::mtbf), failure(after, Breakdowns::mtbf));
        compare(
                subject,
                "repair time",
                failure(before, Breakdowns::repairTime),
                failure(after, Breakdowns::repairTime));
    }

    private void compareJobs(Job before, Job after) {
        String subject = "Job " + after.name();
        compare(subject, "name", before.name(), after.name());
        compare(
                subject,
                "release",
                before.releaseAsGiven().plain(),
                after.releaseAsGiven().plain());
        compare(
                subject,
                "due",
                before.dueAsGiven().map(When::plain).orElse(NONE),
                after.dueAsGiven().map(When::plain).orElse(NONE));
        compare(subject, "weight", Numbers.plain(before.weight()), Numbers.plain(after.weight()));
        compareRoutes(subject, routeOf(before), after.operations());
    }

    /** Leaves out the steps that agree at both ends, so that one inserted step does not shift the rest. */
    private void compareRoutes(String subject, List<Operation> before, List<Operation> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = (int) IntStream.range(0, shorter)
                .takeWhile(step -> before.get(step).equals(after.get(step)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shorter - head)
                .takeWhile(back -> before.get(before.size() - back).equals(after.get(after.size() - back)))
                .count();
        List<Operation> removed = before.subList(head, before.size() - tail);
        List<Operation> added = after.subList(head, after.size() - tail);
        if (removed.size() == added.size()) {
            IntStream.range(head, head + added.size())
                    .forEach(step -> compare(
                            subject,
                            "operation " + (step + 1),
                            route(before.subList(step, step + 1)),
                            route(after.subList(step, step + 1))));
        } else {
            int count = added.isEmpty() ? removed.size() : added.size();
            String steps =
                    count == 1 ? "operation " + (head + 1) : "operations %s to %s".formatted(head + 1, head + count);
            edits.add(new Edit(
                    subject,
                    steps + (added.isEmpty() ? " removed" : removed.isEmpty() ? " added" : ""),
                    route(removed),
                    route(added)));
        }
    }

    /** With its groups under their new names. */
    private List<Operation> routeOf(Job earlier) {
        return earlier.operations().stream()
                .map(operation -> new Operation(
                        renamedGroups.getOrDefault(operation.group(), operation.group()),
                        operation.time(),
                        operation.sd()))
                .toList();
    }

    private void compare(String subject, String field, String before, String after) {
        if (!before.equals(after)) {
            edits.add(new Edit(subject, field, before, after));
        }
    }

    private static String route(List<Operation> operations) {
        return Words.listed(
                operations.stream()
                        .map(operation -> operation.group() + " " + Numbers.plain(operation.time())
                                + (operation.sd() == null ? "" : " ± " + Numbers.plain(operation.sd())))
                        .toList(),
                "and");
    }

    private static String describe(Group group) {
        return Words.count(group.machines(), "machine")
                + (group.breakdowns() == null
                        ? ""
                        : ", mtbf %s, repair time %s"
                                .formatted(failure(group, Breakdowns::mtbf), failure(group, Breakdowns::repairTime)));
    }

    private static String failure(Group group, ToDoubleFunction<Breakdowns> figure) {
        return group.breakdowns() == null ? NONE : Numbers.plain(figure.applyAsDouble(group.breakdowns()));
    }
}
