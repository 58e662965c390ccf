package org.shoplab.formats.documents;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the shop document. What it writes reads back equal. */
public final class ShopDocument {
    public static final List<String> FIELDS =
            List.of("name", "timeUnit", "start", "calendar", "crews", "groups", "jobs");
    private static final List<String> CALENDAR = List.of("hours", "holidays");

    /** Down to a line for each job. */
    private static final int BROKEN_DEPTH = 2;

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
                shop.optionalList("crews", "crew", PlantFields::readCrew),
                shop.list("groups", "group", PlantFields::readGroup),
                shop.list("jobs", "job", JobFields::read));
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

    public static String write(Shop shop) {
        return JsonWriter.toText(BROKEN_DEPTH, fieldsOf(shop));
    }

    public static void write(Shop shop, Writer out) throws IOException {
        JsonWriter.write(out, BROKEN_DEPTH, fieldsOf(shop));
    }

    private static JsonWriter.Content fieldsOf(Shop shop) {
        return json -> {
            json.whole("format", JsonReader.FORMAT);
            json.text("name", shop.name());
            json.text("timeUnit", shop.timeUnit());
            if (shop.timeline() != null) {
                writeTimeline(json, shop.timeline());
            }
            json.objectsIfAny("crews", shop.crews(), crew -> PlantFields.writeCrew(json, crew));
            json.objects("groups", shop.groups(), group -> PlantFields.writeGroup(json, group));
            json.objects("jobs", shop.jobs(), job -> JobFields.write(json, job));
        };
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
}
