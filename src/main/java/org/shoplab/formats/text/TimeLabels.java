package org.shoplab.formats.text;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/** A shop's clock times for people to read: as dates if it has a start, else as numbers. */
public record TimeLabels(ShopClock clock, Figures figures) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);

    public static TimeLabels forTimesIn(Schedule schedule) {
        return new TimeLabels(schedule.model().clock(), Figures.forTimesIn(schedule));
    }

    /** A date that a user gave, which may be a whole day. */
    public static String of(LocalDateTime date) {
        return (IsoDates.isWholeDay(date) ? DAY : MINUTE).format(date);
    }

    public static String of(When given) {
        return given.date() == null ? given.plain() : of(given.date());
    }

    public String beginning(double clockTime) {
        return label(clock.beginningAt(clockTime), clockTime);
    }

    public String end(double clockTime) {
        return label(clock.endAt(clockTime), clockTime);
    }

    /**
     * The job's own date, unless a due factor has set another: working time alone cannot tell Saturday from Friday night.
     * Empty for a job that is in no measure.
     */
    public String due(ShopModel model, int number) {
        if (!model.isMeasured(number)) {
            return "";
        }
        Job job = model.layout().job(number);
        return job.dueDate() != null && Objects.equals(job.due(), model.due(number))
                ? of(job.dueDate())
                : end(model.clockDue(number));
    }

    private String label(Optional<LocalDateTime> date, double clockTime) {
        return date.map(MINUTE::format).orElseGet(() -> figures.of(clock.shopTime(clockTime)));
    }
}
