package org.shoplab.formats.tables;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.text.TimeLabels;

/** Puts the jobs, their routes and the plant together, and says what it filled in for blanks. */
final class ShopAssembly {
    private final List<SheetTable> tables;
    private final Map<Order, Route> routes;
    private final Findings findings;

    ShopAssembly(List<SheetTable> tables, Map<Order, Route> routes, Findings findings) {
        this.tables = tables;
        this.routes = routes;
        this.findings = findings;
    }

    /** Absent if there are faults. A new shop has no previous version. */
    Optional<Shop> shop(String name, TimeSettings settings, Plant plant, @Nullable PreviousVersion previous) {
        if (routes.isEmpty() && !findings.hasFaults()) {
            findings.add(tables.stream()
                    .filter(table -> table.shape().hasRoutes())
                    .findFirst()
                    .orElseThrow()
                    .block()
                    .say("there are no jobs under this header. Add a row for each operation."));
        }
        Map<String, Group> groups = plant.groups(routes.values().stream()
                .flatMap(route -> route.steps.stream())
                .map(Route.Step::station)
                .distinct()
                .toList());
        List<Job> jobs = new ArrayList<>();
        routes.forEach((order, route) -> {
            List<Operation> operations = route.steps.stream()
                    .flatMap(step -> step.place().attempt(findings, () -> operation(step, order, groups)).stream())
                    .toList();
            if (!operations.isEmpty()) {
                jobs.add(Job.of(
                        order.name,
                        order.release.value().orElse(When.START),
                        order.due.value().orElse(null),
                        order.weight.value().orElse(1.0),
                        operations));
            }
        });
        Timeline timeline = timeline(settings);
        if (findings.hasFaults()) {
            return Optional.empty();
        }
        noteBlanks();
        List<Crew> crews = previous == null ? List.of() : previous.crews();
        Function<List<Job>, Shop> assembly =
                all -> new Shop(name, settings.unit(), timeline, crews, List.copyOf(groups.values()), all);
        Set<Meaning> columns = Stream.of(Meaning.values()).filter(this::has).collect(Collectors.toSet());
        return Optional.of(previous == null ? assembly.apply(jobs) : previous.successor(jobs, columns, assembly));
    }

    private Operation operation(Route.Step step, Order order, Map<String, Group> groups) {
        double pieces = step.isForEachPiece() ? quantity(order) : 1;
        double time =
                pieces == 1 && step.setup() == 0 ? step.time() : Numbers.tidied(step.setup() + pieces * step.time());
        Operation operation = new Operation(step.station().name(), time, step.sd());
        Shop.checkOperation(operation, groups);
        return operation;
    }

    private double quantity(Order order) {
        if (!has(Meaning.QUANTITY)) {
            findings.note(
                    "quantity",
                    () -> new InputException(
                            "the times are for one piece, and no column was recognised as the quantity, so each job is one piece."));
            return 1;
        }
        return order.quantity
                .value()
                .orElseThrow(() -> new InputException(
                        "job %s has no quantity to multiply this time by. Enter one.".formatted(order.name)));
    }

    private @Nullable Timeline timeline(TimeSettings given) {
        Optional<Place> firstDate = routes.keySet().stream()
                .flatMap(order -> Stream.of(order.release, order.due))
                .filter(fact -> fact.value().map(When::date).isPresent())
                .findFirst()
                .flatMap(Fact::place);
        if (firstDate.isEmpty()) {
            return given.timeline(findings);
        }
        TimeSettings settings = given.start() != null
                ? given
                : earliestRelease().map(given::startingAt).orElse(given);
        if (settings.start() == null) {
            findings.ask(
                    Correction.START,
                    firstDate
                            .get()
                            .say("the due dates are dates, so the shop needs a start to count from. Enter the start."));
        }
        if (Unit.find(settings.unit()).isEmpty()) {
            findings.ask(
                    Correction.TIME_UNIT,
                    firstDate
                            .get()
                            .say(
                                    "there are dates, but the file does not say whether its times are in %s. Choose the time unit."
                                            .formatted(Words.listed(Unit.labels(), "or"))));
        }
        if (!findings.hasFaults() && settings.calendar().hours().equals(WeeklyHours.ALWAYS)) {
            findings.note(
                    new InputException("the shop has no working hours, so it works day and night, also at weekends."));
        }
        return settings.timeline(findings);
    }

    private Optional<LocalDateTime> earliestRelease() {
        Optional<LocalDateTime> earliest = routes.keySet().stream()
                .flatMap(order -> order.release.value().map(When::date).stream())
                .min(Comparator.naturalOrder());
        earliest.ifPresent(date -> {
            findings.detect(Correction.START, IsoDates.plain(date));
            findings.note(
                    new InputException("the shop starts at its earliest release, %s.".formatted(TimeLabels.of(date))));
        });
        return earliest;
    }

    private void noteBlanks() {
        noteBlank(Meaning.DUE, order -> order.due, "due date", "A scenario will need a due factor.");
        noteBlank(Meaning.RELEASE, order -> order.release, "release", "Such a job is there from the start.");
        noteBlank(Meaning.WEIGHT, order -> order.weight, "weight", "Such a job weighs 1.");
    }

    private void noteBlank(Meaning meaning, Function<Order, Fact<?>> fact, String noun, String outcome) {
        List<Order> blank = routes.keySet().stream()
                .filter(order -> fact.apply(order).value().isEmpty())
                .toList();
        if (!blank.isEmpty() && has(meaning)) {
            findings.note(blank.get(0)
                    .place
                    .say("job %s has no %s%s. %s"
                            .formatted(
                                    blank.get(0).name,
                                    noun,
                                    blank.size() == 1 ? "" : ", like " + Words.count(blank.size() - 1L, "other"),
                                    outcome)));
        }
    }

    private boolean has(Meaning meaning) {
        return tables.stream().anyMatch(table -> table.has(meaning));
    }
}
