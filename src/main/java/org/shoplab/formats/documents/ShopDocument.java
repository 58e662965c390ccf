package org.shoplab.formats.documents;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the shop document. What it writes reads back equal. */
public final class ShopDocument {
    public static final List<String> FIELDS = List.of("name", "timeUnit", "start", "calendar", "groups", "jobs");
    private static final List<String> CALENDAR = List.of("hours", "holidays");
    private static final List<String> GROUP = List.of("name", "machines", "mtbf", "repairTime");
    private static final List<String> JOB = List.of("name", "release", "due", "weight", "operations");
    private static final List<String> OPERATION = List.of("group", "time", "sd");

    private ShopDocument() {}

    public static Shop read(TextFile file) {
        return file.parse(text -> read(JsonReader.document(text, "shop", FIELDS), file.title()));
    }

    public static Shop read(JsonObject shop, String nameIfAbsent) {
        String timeUnit = shop.optionalText("timeUnit").orElse(null);
        LocalDateTime start = shop.optional("start")
                .map(value -> value.parseText("the start", text -> IsoDates.parse("the start", text)))
                .orElse(null);
        WorkingCalendar calendar =
                shop.optional("calendar").map(ShopDocument::readCalendar).orElse(WorkingCalendar.ALWAYS);
        return new Shop(
                shop.optionalText("name").orElse(nameIfAbsent),
                timeUnit,
                Timeline.of(start, calendar, timeUnit),
                shop.list("groups", "group", ShopDocument::readGroup),
                shop.list("jobs", "job", ShopDocument::readJob));
    }

    private static WorkingCalendar readCalendar(JsonValue value) {
        JsonObject calendar = value.asObject("the calendar", CALENDAR);
        WeeklyHours hours = calendar.optional("hours")
                .map(text -> text.parseText("the field \"hours\"", WeeklyHours::parse))
                .orElse(WeeklyHours.ALWAYS);
        String holidays = calendar.optional("holidays").stream()
                .flatMap(list -> list.readEach(day -> day.asText("a holiday")).stream())
                .collect(joining(" "));
        return value.located(() -> new WorkingCalendar(hours, WorkingCalendar.parseHolidays(holidays)));
    }

    private static Group readGroup(JsonValue value) {
        JsonObject group = value.asObject("the group", GROUP);

        return new Group(
                group.text("name"),
                group.optionalWhole("machines", Group.MACHINES).orElse(1),
                Breakdowns.of(
                        group.optionalNumber("mtbf").orElse(null),
                        group.optionalNumber("repairTime").orElse(null)));
    }

    private static Job readJob(JsonValue value) {
        JsonObject job = value.asObject("the job", JOB);
        return Job.of(
                job.text("name"),
                readWhen(job, "release").orElse(When.START),
                readWhen(job, "due").orElse(null),
                job.optionalNumber("weight").orElse(1.0),
                job.list("operations", "operation", ShopDocument::readOperation));
    }

    private static Optional<When> readWhen(JsonObject job, String field) {
        String what = "the " + field;
        return job.optional(field)
                .map(value -> value.isText() && !Numbers.isNumber(value.text())
                        ? value.parseText(what, text -> When.parse(what, text))
                        : When.of(value.asNumber(what)));
    }

    private static Operation readOperation(JsonValue value) {
        JsonObject operation = value.asObject("the operation", OPERATION);
        return new Operation(
                operation.text("group"),
                operation.number("time"),
                operation.optionalNumber("sd").orElse(null));
    }

    public static String write(Shop shop) {
        return JsonWriter.toText(2, json -> {
            json.whole("format", JsonReader.FORMAT);
            json.text("name", shop.name());
            json.text("timeUnit", shop.timeUnit());
            if (shop.timeline() != null) {
                writeTimeline(json, shop.timeline());
            }
            json.objects("groups", shop.groups(), group -> writeGroup(json, group));
            json.objects("jobs", shop.jobs(), job -> writeJob(json, job));
        });
    }

    private static void writeTimeline(JsonWriter json, Timeline timeline) throws IOException {
        json.text("start", IsoDates.plain(timeline.start()));
        WorkingCalendar calendar = timeline.calendar();
        if (!calendar.equals(WorkingCalendar.ALWAYS)) {
            json.object("calendar", fields -> {
                fields.text("hours", calendar.hours().text());
                fields.texts(
                        "holidays",
                        calendar.holidays().stream().map(LocalDate::toString).toList());
            });
        }
    }

    private static void writeWhen(JsonWriter json, String field, @Nullable Double time, @Nullable LocalDateTime date)
            throws IOException {
        if (date == null) {
            json.number(field, time);
        } else {
            json.text(field, IsoDates.plain(date));
        }
    }

    private static void writeGroup(JsonWriter json, Group group) throws IOException {
        json.text("name", group.name());
        json.whole("machines", group.machines());
        Breakdowns breakdowns = group.breakdowns();
        if (breakdowns != null) {
            json.number("mtbf", breakdowns.mtbf());
            json.number("repairTime", breakdowns.repairTime());
        }
    }

    private static void writeJob(JsonWriter json, Job job) throws IOException {
        json.text("name", job.name());
        writeWhen(json, "release", job.release(), job.releaseDate());
        writeWhen(json, "due", job.due(), job.dueDate());
        json.number("weight", job.weight());
        json.objects("operations", job.operations(), operation -> {
            json.text("group", operation.group());
            json.number("time", operation.time());
            json.number("sd", operation.sd());
        });
    }
}
