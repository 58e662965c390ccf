package org.shoplab.lab.shops;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldWords;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.text.TimeLabels;

/** Methods that templates may call to show a factory's fields. */
@TemplateExtension
final class ShopLabels {
    private static final int MOST_SHIFTS_SHOWN = 20;

    private ShopLabels() {}

    static String exportWarning(Shop shop) {
        return ShopExport.warning(shop).orElse("");
    }

    /** The engine counts an outside group as one machine, and people do not. */
    static int ownMachineCount(Shop shop) {
        return shop.groups().stream()
                .filter(group -> !group.outside())
                .mapToInt(Group::machines)
                .sum();
    }

    /** Such as "23 machines in 11 groups, with 1 outside group and 3 crews". */
    static String plantSize(Shop shop) {
        long outside = shop.groups().stream().filter(Group::outside).count();
        List<String> more = stated(
                outside == 0 ? null : Words.count(outside, "outside group"),
                shop.crews().isEmpty() ? null : Words.count(shop.crews().size(), "crew"));
        return Words.count(ownMachineCount(shop), "machine") + " in "
                + Words.count(shop.groups().size() - outside, "group")
                + (more.isEmpty() ? "" : ", with " + Words.listed(more, "and"));
    }

    static List<String> groupDetails(Group group) {
        Opening opening = group.opening();
        int changeovers = group.setups().changeovers().size();
        return stated(
                group.outside() ? "outside" : null,
                opening.hours() == null ? null : "open " + opening.hours().text(),
                group.staffing() == null ? null : "crew " + FieldWords.of(group.staffing()),
                group.batch() == null ? null : "loads of " + FieldWords.of(group.batch()),
                changeovers == 0 ? null : Words.count(changeovers, "changeover"),
                listed(
                        "overtime",
                        opening.overtime().stream().map(FieldWords::of).toList()),
                listed("down", opening.downtime().stream().map(FieldWords::of).toList()));
    }

    static List<String> shiftTexts(Crew crew) {
        Stream<String> shown = crew.shifts().stream().limit(MOST_SHIFTS_SHOWN).map(FieldWords::withoutAbsences);
        int more = crew.shifts().size() - MOST_SHIFTS_SHOWN;
        return Stream.concat(shown, more > 0 ? Stream.of("and " + Words.count(more, "more shift")) : Stream.empty())
                .toList();
    }

    static String absenceText(Crew crew) {
        return Words.listed(FieldWords.absencesOf(crew), "and");
    }

    static String overtimeText(Crew crew) {
        return Words.listed(crew.overtime().stream().map(FieldWords::of).toList(), "and");
    }

    private static @Nullable String partText(String quantity, @Nullable String part) {
        if (quantity.isEmpty()) {
            return part;
        }
        return part == null ? "quantity " + quantity : quantity + " × " + part;
    }

    /** Such as "20 × P-2157 · Customer C · Steel". */
    static String productText(Job job) {
        Job.Product product = job.product();
        String quantity = product.quantity() == null ? "" : Numbers.plain(product.quantity());
        return String.join(
                " · ",
                stated(
                        partText(quantity, product.part()),
                        product.customer(),
                        product.family(),
                        product.size() == 1 ? null : "size " + Numbers.plain(product.size())));
    }

    /** One page of a routing, from a position that counts from 0. */
    static List<Operation> stepsFrom(Job job, int first) {
        return job.operations().stream()
                .skip(first)
                .limit(ShopView.STEPS_ON_A_PAGE)
                .toList();
    }

    static int stepsAfterPageFrom(Job job, int first) {
        return Math.max(0, job.operations().size() - first - ShopView.STEPS_ON_A_PAGE);
    }

    /** Empty for an operation that has not begun. */
    static String stateText(Operation operation) {
        if (operation.isDone()) {
            return "done";
        }
        Operation.Running running = operation.running();
        return String.join(
                ", ",
                stated(
                        running == null
                                ? null
                                : running.group().equals(operation.group())
                                        ? "running"
                                        : "running on " + running.group(),
                        operation.progress() == 0
                                ? null
                                : Numbers.plain(Numbers.tidied(100 * operation.progress())) + "% done"));
    }

    /** What follows an operation's group and time in a routing. */
    static String detailText(Operation operation) {
        return String.join(
                " · ",
                stated(
                        operation.setup() == 0 ? null : "+ set-up " + Numbers.plain(operation.setup()),
                        operation.alternatives().isEmpty()
                                ? null
                                : "or "
                                        + Words.listed(
                                                operation.alternatives().stream()
                                                        .map(FieldWords::of)
                                                        .toList(),
                                                "or"),
                        operation.family() == null ? null : "family " + operation.family(),
                        operation.release().equals(When.START)
                                ? null
                                : "not before " + TimeLabels.of(operation.release()),
                        listed("needs", operation.needs()),
                        operation.waitAfter() == 0 ? null : "then wait " + Numbers.plain(operation.waitAfter())));
    }

    private static @Nullable String listed(String label, List<String> entries) {
        return entries.isEmpty() ? null : label + " " + Words.listed(entries, "and");
    }

    private static List<String> stated(@Nullable String... texts) {
        return Stream.of(texts).filter(Objects::nonNull).toList();
    }
}
