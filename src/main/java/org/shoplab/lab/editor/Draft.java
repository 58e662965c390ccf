package org.shoplab.lab.editor;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.JobFields;
import org.shoplab.formats.documents.PlantFields;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Thousands;

/**
 * Reads what the editor sends: a shop document whose values are as they were typed. Each fault is filed under its
 * field's path, such as "jobs.3.operations.0.time", and reading goes on. The typed values are put into the
 * document's form and go to its own readers, so the fields that the editor does not show are kept.
 */
final class Draft {
    private static final int MOST_FAULTS = 100;

    private final FormValues faults;

    private Draft(FormValues faults) {
        this.faults = faults;
    }

    /** Absent if there are faults. */
    static Optional<Shop> read(String json, FormValues faults) {
        List<String> fields = Stream.concat(ShopDocument.FIELDS.stream(), Stream.of("hours", "holidays"))
                .toList();
        JsonObject document = JsonReader.document(json, "shop", fields);
        return new Draft(faults).shop(new DraftPart(document.members(), "", ""));
    }

    private Optional<Shop> shop(DraftPart shop) {
        Optional<String> name = read(shop, "name", text -> Names.check("the shop's name", text));
        Optional<String> unit = optional(shop, "timeUnit", text -> Names.check("the time unit", text));
        Timeline timeline = timeline(shop, unit.orElse(null));
        Map<String, Group> groups = new LinkedHashMap<>();
        shop.list("groups", "group")
                .forEach(part -> group(part, groups.keySet()).ifPresent(group -> groups.put(group.name(), group)));
        Set<String> jobNames = new HashSet<>();
        List<Job> jobs = shop.list("jobs", "job").stream()
                .flatMap(part -> job(part, jobNames, groups, shop).stream())
                .toList();
        List<Crew> crews = shop.list("crews", "crew").stream()
                .flatMap(part -> faults
                        .check(
                                FormValues.WHOLE,
                                () -> InputException.within(part.words(), () -> PlantFields.readCrew(part.value())))
                        .stream())
                .toList();
        return faults.hasErrors()
                ? Optional.empty()
                : faults.check(
                        FormValues.WHOLE,
                        () -> new Shop(
                                name.orElseThrow(),
                                unit.orElse(null),
                                timeline,
                                crews,
                                List.copyOf(groups.values()),
                                jobs));
    }

    private @Nullable Timeline timeline(DraftPart shop, @Nullable String unit) {
        Optional<LocalDateTime> start = optional(shop, "start", text -> IsoDates.parse("the start", text));
        WorkingCalendar calendar = new WorkingCalendar(
                optional(shop, "hours", WeeklyHours::parse).orElse(WeeklyHours.ALWAYS),
                optional(shop, "holidays", WorkingCalendar::parseHolidays).orElse(List.of()));
        return read(
                        shop,
                        start.isPresent() ? "timeUnit" : "start",
                        text -> Optional.ofNullable(Timeline.of(start.orElse(null), calendar, unit)))
                .flatMap(timeline -> timeline)
                .orElse(null);
    }

    private Optional<Group> group(DraftPart group, Set<String> taken) {
        Optional<String> name = name(group, "group", taken);
        int machines = optional(
                        group,
                        "machines",
                        text -> Group.MACHINES.checkWhole(
                                "the number of machines",
                                Numbers.parseWhole("the number of machines", Thousands.ungrouped(text))))
                .orElse(1);
        Double mtbf = number(group, "mtbf", "the mtbf", Range.POSITIVE).orElse(null);
        Double repair = number(group, "repairTime", "the repair time", Range.NOT_NEGATIVE)
                .orElse(null);
        Optional<Breakdowns> breakdowns = read(
                        group,
                        mtbf == null ? "mtbf" : "repairTime",
                        text -> Optional.ofNullable(Breakdowns.of(mtbf, repair)))
                .flatMap(known -> known);
        return name.flatMap(valid -> read(group, "machines", text -> resized(group, machines)))
                .map(kept -> kept.withBreakdowns(breakdowns.orElse(null)));
    }

    /** It is read with room for every machine that it names, so that the last ones can go with their names and downtime. */
    private static Group resized(DraftPart group, int machines) {
        JsonValue room = group.text("outside").equals("true") ? null : JsonValue.of(Group.MACHINES.most());
        return PlantFields.readGroup(group.with("machines", room)
                        .with("mtbf", null)
                        .with("repairTime", null)
                        .value())
                .withMachines(machines);
    }

    private Optional<Job> job(DraftPart job, Set<String> taken, Map<String, Group> groups, DraftPart shop) {
        Optional<String> name = name(job, "job", taken);
        name.ifPresent(taken::add);
        When release =
                when(job, "release", "the release", Range.NOT_NEGATIVE, shop).orElse(When.START);
        When due = when(job, "due", "the due date", Range.ANY, shop).orElse(null);
        double weight = number(job, "weight", "the weight", Range.POSITIVE).orElse(1.0);
        List<DraftPart> steps = job.list("operations", "operation");
        List<JsonValue> operations =
                steps.stream().flatMap(step -> operation(step, groups).stream()).toList();
        DraftPart typed = job.with("release", valueOf(release))
                .with("due", due == null ? null : valueOf(due))
                .with("weight", JsonValue.of(weight))
                .with("operations", JsonValue.of(operations));
        return operations.size() < steps.size()
                ? Optional.empty()
                : name.flatMap(valid -> read(job, "name", text -> JobFields.read(typed.value())));
    }

    private static JsonValue valueOf(When when) {
        return when.date() == null ? JsonValue.of(when.time()) : JsonValue.of(when.plain());
    }

    private Optional<JsonValue> operation(DraftPart step, Map<String, Group> groups) {
        Double sd = number(step, "sd", "the sd", Range.NOT_NEGATIVE).orElse(null);
        return read(step, "time", text -> {
            if (text.isBlank()) {
                throw new InputException("the time is empty. Enter a number, or 0 if it takes no time.");
            }
            Operation typed =
                    new Operation(step.text("group"), Numbers.parse("the time", Thousands.ungrouped(text)), sd);
            // A group whose name is at fault has been reported once.
            if (groups.containsKey(typed.group())) {
                Shop.checkOperation(typed, groups);
            }
            return step.with("time", JsonValue.of(typed.time()))
                    .with("sd", sd == null ? null : JsonValue.of(sd))
                    .value();
        });
    }

    private Optional<String> name(DraftPart part, String kind, Set<String> taken) {
        return read(part, "name", text -> {
            if (taken.contains(text)) {
                throw new InputException("another %s has this name. Give each its own.".formatted(kind));
            }
            return Names.check("the name", text);
        });
    }

    private Optional<When> when(DraftPart job, String field, String what, Range range, DraftPart shop) {
        return optional(job, field, text -> {
            When when = When.parse(what, Thousands.ungrouped(text));
            range.check(what, when.time());
            if (when.date() != null && shop.text("start").isBlank()) {
                faults.verify("start", () -> {
                    throw new InputException("there are dates, so the shop needs a start to count from. Enter it.");
                });
            }
            return when;
        });
    }

    private Optional<Double> number(DraftPart part, String field, String what, Range range) {
        return optional(part, field, text -> range.check(what, Numbers.parse(what, Thousands.ungrouped(text))));
    }

    /** Absent for a blank, too. */
    private <T> Optional<T> optional(DraftPart part, String field, Function<String, T> parser) {
        return part.text(field).isBlank() ? Optional.empty() : read(part, field, parser);
    }

    private <T> Optional<T> read(DraftPart part, String field, Function<String, T> parser) {
        return faults.errors().size() >= MOST_FAULTS
                ? Optional.empty()
                : faults.check(
                        part.path() + field,
                        () -> InputException.within(part.words(), () -> parser.apply(part.text(field))));
    }
}
