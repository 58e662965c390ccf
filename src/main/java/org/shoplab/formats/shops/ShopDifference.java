package org.shoplab.formats.shops;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.lists.BlockList;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FactoryField;
import org.shoplab.formats.documents.FieldWords;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.TimeSettings;

/** What changed from one shop to another, in words. */
public final class ShopDifference {
    private static final String NONE = "none";
    private static final int MOST_IN_A_SUMMARY = 3;
    private static final int LONGEST_LIST_IN_FULL = 6;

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

    private final Consumer<Edit> edits;
    private final Renamings renamings;

    private ShopDifference(Renamings renamings, Consumer<Edit> edits) {
        this.edits = edits;
        this.renamings = renamings;
    }

    /** There may be millions, so the list holds only some at a time. It is quick to go through in order. */
    public static List<Edit> between(Shop before, Shop after) {
        return new BlockList<>(edits -> find(before, after, edits));
    }

    private static void find(Shop before, Shop after, Consumer<Edit> edits) {
        ShopDifference difference = new ShopDifference(new Renamings(before, after), edits);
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
        difference.compareAll(
                "Crew",
                before.crews(),
                after.crews(),
                Crew::name,
                crew -> Words.listed(
                        crew.shifts().stream().map(FieldWords::withoutAbsences).toList(), "and"),
                (one, other) -> false,
                (one, other) ->
                        difference.compareFields("Crew " + other.name(), "", FactoryField.OF_A_CREW, one, other));
        difference.compareAll(
                "Group",
                before.groups(),
                after.groups(),
                Group::name,
                ShopDifference::describe,
                (one, other) -> difference.renamings.tookOver(other, one),
                difference::compareGroups);
        difference.renamings.findJobs(before.jobs(), after.jobs());
        difference.compareAll(
                "Job",
                before.jobs(),
                after.jobs(),
                Job::name,
                job -> route(job.operations()),
                (one, other) -> difference.renamings.ofJob(one.name()).equals(other.name()),
                difference::compareJobs);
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
                edits.accept(new Edit(kind + " " + nameOf.apply(item), "added", "", description.apply(item)));
            } else {
                kept.add(earlier);
                comparison.accept(before.get(earlier), item);
            }
        }
        Set<Integer> stillThere = Set.copyOf(kept);
        IntStream.range(0, before.size())
                .filter(index -> !stillThere.contains(index))
                .mapToObj(before::get)
                .forEach(item -> edits.accept(
                        new Edit(kind + " " + nameOf.apply(item), "removed", description.apply(item), "")));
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
        renamings.addGroup(before.name(), after.name());
        compare(subject, "name", before.name(), after.name());
        compare(subject, "machines", Integer.toString(before.machines()), Integer.toString(after.machines()));
        compare(subject, "mtbf", failure(before, Breakdowns::mtbf), failure(after, Breakdowns::mtbf));
        compare(
                subject,
                "repair time",
                failure(before, Breakdowns::repairTime),
                failure(after, Breakdowns::repairTime));
        compareFields(subject, "", FactoryField.OF_A_GROUP, before, after);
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
        compareFields(subject, "", FactoryField.OF_A_JOB, before, after);
        compareRoutes(subject, renamings.routeOf(before), after.operations());
    }

    /** Leaves out the steps that agree at both ends, so that one inserted step does not shift the rest. */
    private void compareRoutes(String subject, List<Operation> before, List<Operation> after) {
        Changed<Operation> steps = Changed.between(before, after);
        int head = steps.head();
        List<Operation> removed = steps.removed();
        List<Operation> added = steps.added();
        if (removed.size() == added.size()) {
            for (int step = head; step < head + added.size(); step++) {
                String field = "operation " + (step + 1);
                compare(subject, field, route(List.of(before.get(step))), route(List.of(after.get(step))));
                compareFields(subject, field + ", ", FactoryField.OF_AN_OPERATION, before.get(step), after.get(step));
            }
        } else {
            int count = added.isEmpty() ? removed.size() : added.size();
            String field =
                    count == 1 ? "operation " + (head + 1) : "operations %s to %s".formatted(head + 1, head + count);
            edits.accept(new Edit(
                    subject,
                    field + (added.isEmpty() ? " removed" : removed.isEmpty() ? " added" : ""),
                    route(removed),
                    route(added)));
        }
    }

    private <T> void compareFields(String subject, String prefix, List<FactoryField<T>> fields, T before, T after) {
        for (FactoryField<T> field : fields) {
            List<String> earlier = field.of(before);
            List<String> later = field.of(after);
            if (!earlier.equals(later)) {
                Changed<String> part = Math.max(earlier.size(), later.size()) > LONGEST_LIST_IN_FULL
                        ? Changed.between(earlier, later)
                        : new Changed<>(0, earlier, later, 0);
                edits.accept(new Edit(
                        subject, prefix + field.label(), entries(part.removed(), part), entries(part.added(), part)));
            }
        }
    }

    /** Dots stand for the entries that agree. */
    private static String entries(List<String> shown, Changed<String> part) {
        String text = (part.head() > 0 ? "… " : "") + String.join("; ", shown) + (part.tail() > 0 ? " …" : "");
        return text.isEmpty() ? NONE : text.strip();
    }

    private void compare(String subject, String field, String before, String after) {
        if (!before.equals(after)) {
            edits.accept(new Edit(subject, field, before, after));
        }
    }

    private static String route(List<Operation> operations) {
        return Words.listed(
                operations.stream()
                        .map(operation -> FieldWords.withoutSetup(operation.main()))
                        .toList(),
                "and");
    }

    private static String describe(Group group) {
        return (group.outside() ? "outside" : Words.count(group.machines(), "machine"))
                + (group.breakdowns() == null
                        ? ""
                        : ", mtbf %s, repair time %s"
                                .formatted(failure(group, Breakdowns::mtbf), failure(group, Breakdowns::repairTime)));
    }

    private static String failure(Group group, ToDoubleFunction<Breakdowns> figure) {
        return group.breakdowns() == null ? NONE : Numbers.plain(figure.applyAsDouble(group.breakdowns()));
    }
}
