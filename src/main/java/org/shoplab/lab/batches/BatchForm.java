package org.shoplab.lab.batches;

import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** A batch as typed, with each error beside its field. */
public final class BatchForm {
    private static final String SCENARIOS = "scenario";
    private static final String DAYS = "day";
    private static final String ZONE = "timeZone";
    private static final String DAY_RULE = "dayRule";
    private static final String EITHER = "either";
    private static final String AS_CRON = "cron";
    private static final String KEEP_DETAIL = "keepDetail";

    /** A checkbox. */
    public record Tick(String value, String label, String help, boolean isChecked) {}

    private final FormValues values;
    private final List<SavedScenario> offered;
    private final Instant now;
    private final Optional<Timetable> timetable;

    /** Reads only the schedule, so that a blank form shows no errors. */
    BatchForm(FormValues values, List<SavedScenario> offered, Instant now) {
        this.values = values;
        this.offered = offered;
        this.now = now;
        Optional<String> zone = values.read(ZONE, Timetable::checkZone);
        timetable = readCron().flatMap(cron -> zone.map(name -> Timetable.of(cron, name, eitherDay())));
    }

    static FormValues blank() {
        return withSchedule(Weekly.NIGHTLY.cron(), "UTC")
                .set("name", "Nightly")
                .set("seeds", "fixed")
                .set(DAY_RULE, AS_CRON)
                .set(KEEP_DETAIL, BatchPlan.USUAL_KEEP_DETAIL);
    }

    static FormValues of(BatchPlan plan) {
        return withSchedule(plan.cron(), plan.timeZone())
                .set("name", plan.name())
                .set(SCENARIOS, plan.scenarioIds().stream().map(String::valueOf).toList())
                .set("seeds", plan.freshSeed() ? "fresh" : "fixed")
                .set("keepLast", Objects.toString(plan.keepLast(), ""))
                .set(KEEP_DETAIL, Objects.toString(plan.keepDetail(), ""))
                .set(DAY_RULE, plan.eitherDay() ? EITHER : AS_CRON);
    }

    private static FormValues withSchedule(String cron, String zone) {
        Optional<Weekly> plain = Weekly.in(cron);
        Weekly shown = plain.orElse(Weekly.NIGHTLY);
        return new FormValues()
                .set("mode", plain.isPresent() ? "days" : "cron")
                .set("time", shown.time().toString())
                .set(DAYS, shown.days().stream().map(Weekly::nameOf).toList())
                .set("cron", cron)
                .set(ZONE, zone);
    }

    static List<Long> scenarioIdsIn(FormValues values) {
        return values.all(SCENARIOS).stream()
                .map(id -> Numbers.parseWhole("the scenario", id))
                .toList();
    }

    private Optional<String> readCron() {
        if (usesCron()) {
            return values.read("cron", text -> Timetable.checkCron(text, eitherDay()));
        }
        Set<DayOfWeek> days = Stream.of(DayOfWeek.values())
                .filter(day -> values.all(DAYS).contains(Weekly.nameOf(day)))
                .collect(Collectors.toSet());
        return values.read("time", Weekly::parseTime)
                .flatMap(time -> values.check(DAYS, () -> new Weekly(time, days).cron()));
    }

    private boolean eitherDay() {
        return !values.text(DAY_RULE).equals(AS_CRON);
    }

    /** Reads the rest. It is absent if there are errors. */
    Optional<BatchPlan> read() {
        Optional<String> name = values.readName();
        Optional<List<Long>> scenarios = values.check(SCENARIOS, () -> BatchPlan.checkScenarios(scenarioIdsIn(values)));
        Optional<Integer> keepLast = values.readNumberIfGiven("keepLast", BatchPlan::parseKeepLast);
        Optional<Integer> keepDetail = values.readNumberIfGiven(KEEP_DETAIL, BatchPlan::parseKeepDetail);
        return timetable
                .filter(known -> !values.hasErrors())
                .map(known -> new BatchPlan(
                        name.orElseThrow(),
                        known.cron(),
                        known.timeZone(),
                        eitherDay(),
                        scenarios.orElseThrow(),
                        values.text("seeds").equals("fresh"),
                        keepLast.orElse(null),
                        keepDetail.orElse(null)));
    }

    public FormValues values() {
        return values;
    }

    public boolean usesCron() {
        return values.text("mode").equals("cron");
    }

    /** Absent while the schedule has errors. */
    public @Nullable Timetable timetable() {
        return timetable.orElse(null);
    }

    public List<Instant> nextFirings() {
        return timetable
                .map(known -> known.upcoming(known.next(now), BatchEntry.FIRINGS_FORETOLD))
                .orElse(List.of());
    }

    public List<Tick> scenarios() {
        return offered.stream()
                .map(saved -> new Tick(
                        Long.toString(saved.id()),
                        saved.about().name(),
                        "On " + saved.shopName() + (saved.inUse() ? "" : ", archived")
                                + (saved.shopVersion() == null
                                        ? ""
                                        : ". The batch ignores its pin to version " + saved.shopVersion()),
                        values.all(SCENARIOS).contains(Long.toString(saved.id()))))
                .toList();
    }

    public List<Tick> days() {
        return Stream.of(DayOfWeek.values())
                .map(Weekly::nameOf)
                .map(day -> new Tick(day, day, "", values.all(DAYS).contains(day)))
                .toList();
    }

    public Field name() {
        return values.field("name", "Name", "");
    }

    public Field time() {
        return values.field("time", "Time", "On a 24-hour clock, such as 02:00.");
    }

    public Field cron() {
        return values.field(
                "cron",
                "Cron expression",
                "Minute, hour, day of the month, month, day of the week: 30 5 1 * * is 05:30 on each first.");
    }

    public Field dayRule() {
        return values.field(
                        DAY_RULE,
                        "If one day field starts with * and the other is set",
                        "0 2 */2 * 1 is then either Mondays with an odd date, or all odd dates and all Mondays. A stored batch fires as it always has until you change this.")
                .choosing(List.of(
                        new Field.Choice(AS_CRON, "Both must match, as in Unix cron"),
                        new Field.Choice(EITHER, "Either one fires it")));
    }

    public Field timeZone() {
        return values.field(ZONE, "Time zone", "It fires once on the nights when the clocks change, too.")
                .choosing(Stream.concat(Timetable.zones().stream(), Stream.of(values.text(ZONE)))
                        .distinct()
                        .map(zone -> new Field.Choice(zone, zone.replace('_', ' ')))
                        .toList());
    }

    public Field seeds() {
        return values.field(
                        "seeds",
                        "Luck",
                        "With fixed seeds, only a changed shop or scenario changes the results. New seeds also test whether an answer was luck.")
                .choosing(List.of(
                        new Field.Choice("fixed", "Each scenario's own seed"),
                        new Field.Choice("fresh", "A new seed each time")));
    }

    public Field keepLast() {
        return values.field(
                "keepLast",
                "Firings to keep (optional)",
                "Older ones are deleted with their runs, unless a run is pinned or in a saved comparison.");
    }

    public Field keepDetail() {
        return values.field(
                KEEP_DETAIL,
                "Firings to keep in detail",
                "Older runs keep their figures and trend, but their replications no longer open, unless the run is pinned, shared or in a saved comparison. Empty keeps all detail.");
    }
}
