package org.shoplab.lab.batches;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;

/**
 * When a batch fires: a cron expression, read on the clocks of a time zone. A time that the clocks skip fires as they
 * jump, and one that they pass twice fires the first time.
 *
 * <p>Where both day fields are set, a day must match one of them. If either starts with *, cronie and Vixie cron require
 * both, and so does this class unless it is given {@code eitherDay}.
 */
public final class Timetable {
    private static final CronParser PARSER = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.UNIX));
    private static final List<String> FIELDS =
            List.of("minute", "hour", "day of the month", "month", "day of the week");
    private static final List<String> RANGES = List.of("0 to 59", "0 to 23", "1 to 31", "1 to 12", "0 (Sunday) to 6");
    private static final DateTimeFormatter SPELLED =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm zzz", Locale.ENGLISH);

    private final String cron;
    private final ZoneId zone;
    private final ExecutionTime times;

    /** The days of the week that those times must also fall on. The library itself takes either day field. */
    private final @Nullable ExecutionTime weekdays;

    private Timetable(String cron, ZoneId zone, boolean eitherDay) {
        this.cron = cron;
        this.zone = zone;
        if (!eitherDay && hasAStarredDayAmongTwo(cron)) {
            int lastSpace = cron.lastIndexOf(' ');
            times = parse(cron.substring(0, lastSpace) + " *");
            weekdays = parse("* * * *" + cron.substring(lastSpace));
        } else {
            times = parse(cron);
            weekdays = null;
        }
    }

    private static List<String> dayFields(String cron) {
        List<String> fields = List.of(cron.split(" ", -1));
        return List.of(fields.get(2), fields.get(4));
    }

    private static boolean hasAStarredDayAmongTwo(String cron) {
        List<String> days = dayFields(cron);
        return !days.contains("*") && days.stream().anyMatch(field -> field.startsWith("*"));
    }

    private static ExecutionTime parse(String cron) {
        return ExecutionTime.forCron(PARSER.parse(forTheLibrary(cron)));
    }

    /** It reads SUN only as the week's last day, and refuses a step as long as the hour or the day. */
    private static String forTheLibrary(String cron) {
        return cron.replaceAll("(?i)\\bSUN-SUN\\b", "0")
                .replaceAll("(?i)\\bSUN-", "0-")
                .replaceFirst("^\\*/60 ", "0 ")
                .replaceFirst("^(\\S+) \\*/24 ", "$1 0 ");
    }

    public static Timetable of(String cron, String timeZone, boolean eitherDay) {
        return new Timetable(checkCron(cron, eitherDay), ZoneId.of(checkZone(timeZone)), eitherDay);
    }

    /** Returns it with single spaces, or refuses it. */
    static String checkCron(String typed, boolean eitherDay) {
        List<String> fields = List.of(Names.check("the cron expression", typed.replace('\t', ' '))
                .strip()
                .split(" +"));
        if (fields.size() != FIELDS.size()) {
            throw new InputException("the cron expression %s has %s. Give five, as in \"0 2 * * *\": %s."
                    .formatted(Words.quoted(typed), Words.count(fields.size(), "field"), Words.listed(FIELDS, "and")));
        }
        for (int index = 0; index < fields.size(); index++) {
            List<String> alone = new ArrayList<>(Collections.nCopies(fields.size(), "*"));
            alone.set(index, fields.get(index));
            if (!everFires(String.join(" ", alone), eitherDay)) {
                throw new InputException(
                        "the %s in the cron expression is %s. Enter *, or numbers from %s, alone or as in 1,3 or 1-5 or */2. A range goes upward."
                                .formatted(FIELDS.get(index), Words.quoted(fields.get(index)), RANGES.get(index)));
            }
        }
        String cron = String.join(" ", fields);
        if (!everFires(cron, eitherDay)) {
            throw new InputException("the cron expression %s names a day that never comes. Change its day or its month."
                    .formatted(Words.quoted(cron)));
        }
        return cron;
    }

    private static boolean everFires(String cron, boolean eitherDay) {
        try {
            return new Timetable(cron, ZoneOffset.UTC, eitherDay)
                    .nextOnTheClock(LocalDate.EPOCH.atStartOfDay())
                    .isPresent();
        } catch (RuntimeException unreadable) {
            // The library has no exception of its own, and its messages name no field.
            return false;
        }
    }

    static String checkZone(String typed) {
        if (!ZoneId.getAvailableZoneIds().contains(typed)) {
            throw new InputException("the time zone %s is unknown. %s"
                    .formatted(
                            Words.quoted(typed),
                            Words.suggestion(typed, zones()).orElse("Enter one such as Europe/Berlin or UTC.")));
        }
        return typed;
    }

    /** Those worth offering: UTC, and the ones named for a city. */
    static List<String> zones() {
        return Stream.concat(
                        Stream.of("UTC"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> id.matches(
                                        "(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                                .sorted())
                .toList();
    }

    public String cron() {
        return cron;
    }

    public String timeZone() {
        return zone.getId();
    }

    /** The first firing after this instant. */
    public Instant next(Instant after) {
        LocalDateTime time = LocalDateTime.ofInstant(after, zone);
        Instant firing;
        do {
            time = nextOnTheClock(time).orElseThrow();
            firing = zone.getRules().getValidOffsets(time).isEmpty()
                    ? zone.getRules().getTransition(time).getInstant()
                    : time.atZone(zone).toInstant();
        } while (!firing.isAfter(after));
        return firing;
    }

    /** The library is asked in UTC, which has no daylight saving for it to skip or repeat. */
    private Optional<LocalDateTime> nextOnTheClock(LocalDateTime after) {
        Optional<ZonedDateTime> next =
                times.nextExecution(after.truncatedTo(ChronoUnit.MINUTES).atZone(ZoneOffset.UTC));
        // It ends, since any date comes round to every day of the week.
        while (weekdays != null && next.isPresent() && !weekdays.isMatch(next.get())) {
            next = times.nextExecution(next.get().withHour(23).withMinute(59));
        }
        return next.map(ZonedDateTime::toLocalDateTime);
    }

    /** As the zone's clocks show it. */
    public String spelled(Instant time) {
        return SPELLED.format(time.atZone(zone));
    }

    public List<Instant> upcoming(Instant first, int count) {
        return Stream.iterate(first, this::next).limit(count).toList();
    }

    /** How its two day fields go together. Empty unless both are set. */
    public String dayRule() {
        if (dayFields(cron).contains("*")) {
            return "";
        }
        if (weekdays != null) {
            return "A day must match both the day of the month and the day of the week, since one of them starts with *.";
        }
        return "A day that matches either the day of the month or the day of the week fires it."
                + (hasAStarredDayAmongTwo(cron)
                        ? " Unix cron would require both, since one of them starts with *."
                        : "");
    }

    /** "Every night at 02:00, Europe/Berlin time". */
    public String words() {
        return "%s, %s time"
                .formatted(Weekly.in(cron).map(Weekly::words).orElse("By the cron expression " + cron), zone.getId());
    }
}
