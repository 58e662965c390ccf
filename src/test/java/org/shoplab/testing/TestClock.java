package org.shoplab.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The clock that batches go by in the application under test. It stands still until a test sets it. */
public final class TestClock extends Clock {
    private static volatile Instant now = Instant.parse("2027-01-04T12:00:00Z");

    public static void set(String instant) {
        now = Instant.parse(instant);
    }

    public static void advance(Duration time) {
        now = Instant.from(time.addTo(now));
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
