package org.shoplab.formats.reading;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.shop.Shop;

/** A shop's unit, start and calendar, from the user's corrections or else from what the file states. */
public record TimeSettings(@Nullable String unit, @Nullable LocalDateTime start, WorkingCalendar calendar) {
    public static final List<Correction> CORRECTIONS =
            List.of(Correction.TIME_UNIT, Correction.START, Correction.HOURS, Correction.HOLIDAYS);

    /** Each as its correction would give it, and only those that the shop has. */
    public static Map<Correction, String> textsOf(Shop shop) {
        Map<Correction, String> texts = new EnumMap<>(Correction.class);
        texts.put(Correction.TIME_UNIT, requireNonNullElse(shop.timeUnit(), ""));
        Timeline timeline = shop.timeline();
        if (timeline != null) {
            texts.put(Correction.START, IsoDates.plain(timeline.start()));
            texts.put(Correction.HOURS, timeline.calendar().hoursText());
            texts.put(Correction.HOLIDAYS, timeline.calendar().holidaysText());
        }
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    public static TimeSettings read(Corrections corrections, Map<Correction, String> stated, Findings findings) {
        Map<Correction, String> texts = new EnumMap<>(Correction.class);
        texts.putAll(stated);
        for (Correction correction : CORRECTIONS) {
            findings.detect(correction, stated.getOrDefault(correction, ""));
            corrections.find(correction).ifPresent(text -> texts.put(correction, text));
        }
        return new TimeSettings(
                read(Correction.TIME_UNIT, texts, findings, text -> Names.check("the time unit", text))
                        .orElse(null),
                read(Correction.START, texts, findings, text -> IsoDates.parse("the start", text))
                        .orElse(null),
                new WorkingCalendar(
                        read(
                                        Correction.HOURS,
                                        texts,
                                        findings,
                                        text -> Hours.parse(text).week())
                                .orElse(WeeklyHours.ALWAYS),
                        read(Correction.HOLIDAYS, texts, findings, TimeSettings::holidays)
                                .orElse(List.of())));
    }

    /** A new version keeps the holidays that are left blank, so it takes a word to have none. */
    private static List<LocalDate> holidays(String text) {
        return text.equalsIgnoreCase("none") ? List.of() : WorkingCalendar.parseHolidays(text);
    }

    private static <T> Optional<T> read(
            Correction correction, Map<Correction, String> texts, Findings findings, Function<String, T> parser) {
        return Optional.ofNullable(texts.get(correction))
                .flatMap(text -> findings.check(correction, () -> parser.apply(text)));
    }

    public TimeSettings startingAt(LocalDateTime date) {
        return new TimeSettings(unit, date, calendar);
    }

    /** Absent without a start, and after a fault. */
    public @Nullable Timeline timeline(Findings findings) {
        return findings.check(
                        start == null ? Correction.START : Correction.TIME_UNIT,
                        () -> Optional.ofNullable(Timeline.of(start, calendar, unit)))
                .flatMap(timeline -> timeline)
                .orElse(null);
    }
}
