package org.shoplab.formats.text;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.simulation.Schedule;

/** A shop's moments for people to read: as dates if it has a start, else as numbers. */
public record TimeLabels(@Nullable Timeline timeline, Figures figures) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);

    public static TimeLabels forTimesIn(Schedule schedule) {
        return new TimeLabels(schedule.model().layout().shop().timeline(), Figures.forTimesIn(schedule));
    }

    /** A date that a user gave, which may be a whole day. */
    public static String of(LocalDateTime date) {
        return (IsoDates.isWholeDay(date) ? DAY : MINUTE).format(date);
    }

    public static String of(When given) {
        return given.date() == null ? given.plain() : of(given.date());
    }

    public String beginning(double time) {
        return label(time, Timeline::beginningAt);
    }

    public String end(double time) {
        return label(time, Timeline::endAt);
    }

    /** The job's own date, unless a due factor has set another. Working time alone cannot tell Saturday from Friday night. */
    public String due(Job job, double due) {
        return job.dueDate() != null && Objects.equals(job.due(), due) ? of(job.dueDate()) : end(due);
    }

    private String label(double time, BiFunction<Timeline, Double, Optional<LocalDateTime>> dating) {
        return Optional.ofNullable(timeline)
                .flatMap(known -> dating.apply(known, time))
                .map(MINUTE::format)
                .orElseGet(() -> figures.of(time));
    }
}
