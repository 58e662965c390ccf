package org.shoplab.formats.text;

import java.time.Duration;
import java.util.Optional;
import org.shoplab.engine.input.Words;

/** Lengths of real time, as one would say them. */
public final class ElapsedTime {
    private ElapsedTime() {}

    public static String spoken(Duration duration) {
        long seconds = Math.max(1, Math.round((double) duration.toMillis() / 1000));
        if (seconds < 90) {
            return Words.count(seconds, "second");
        }
        long minutes = (seconds + 30) / 60;
        if (minutes < 120) {
            return Words.count(minutes, "minute");
        }
        long hours = (minutes + 30) / 60;
        return hours < 72 ? Words.count(hours, "hour") : Words.count((hours + 12) / 24, "day");
    }

    /** How long the rest will take at the pace so far; unknown until something is done. */
    public static Optional<Duration> left(Duration elapsed, long done, long total) {
        return done == 0
                ? Optional.empty()
                : Optional.of(elapsed.multipliedBy(total - done).dividedBy(done));
    }
}
