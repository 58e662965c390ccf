package org.shoplab.testing;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.calendar.Unit;

/** The luck of one random factory: which features it may have, and its times and dates. */
final class Dice {
    enum Feature {
        CALENDAR,
        HOLIDAYS,
        ODD_START,
        OWN_HOURS,
        OVERTIME,
        DOWNTIME,
        CREWS,
        SETUPS,
        CHANGEOVERS,
        FAMILIES,
        BATCHES,
        OUTSIDE,
        ALTERNATIVES,
        WAITS,
        RELEASES,
        NEEDS,
        PROGRESS,
        RUNNING,
        ZERO_TIMES,
        ODD_TIMES,
        BREAKDOWNS,
        SDS,
        WEIGHTS
    }

    private static final LocalDateTime MONDAY_MORNING = LocalDateTime.of(2027, 3, 1, 6, 0);

    private final SplittableRandom random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final Unit unit;
    private final LocalDateTime start;

    Dice(long seed) {
        random = new SplittableRandom(seed);
        // Sparse factories show a feature alone, and dense ones show how the features meet.
        double share = pick(List.of(0.08, 0.25, 0.5, 0.75, 0.95));
        for (Feature feature : Feature.values()) {
            if (random.nextDouble() < share) {
                features.add(feature);
            }
        }
        unit = pick(List.of(Unit.MINUTES, Unit.HOURS, Unit.DAYS));
        // Within a shift, at its end, at night, on Friday and on Saturday.
        LocalDateTime odd = MONDAY_MORNING.plusHours(pick(List.of(3, 8, 17, -2, 102, 124)));
        LocalDateTime chosen = has(Feature.ODD_START) ? odd : MONDAY_MORNING;
        Set<Feature> dated = EnumSet.range(Feature.CALENDAR, Feature.DOWNTIME);
        start = dated.stream().anyMatch(this::has) || oneIn(2) ? chosen : null;
    }

    Unit unit() {
        return unit;
    }

    /** Null for a shop that has no dates. */
    LocalDateTime start() {
        return start;
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether a feature of this factory shows in this place. */
    boolean shows(Feature feature, int oneIn) {
        return has(feature) && oneIn(oneIn);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> List<T> some(int least, int most, Supplier<T> maker) {
        List<T> made = new ArrayList<>();
        for (int left = between(least, most); left > 0; left--) {
            made.add(maker.get());
        }
        return made;
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> shuffled = new ArrayList<>();
        items.forEach(item -> shuffled.add(between(0, shuffled.size()), item));
        return shuffled;
    }

    /** Up to so many hours, or eighths of a day. Round times tie with each other and with the ends of shifts. */
    double time(int most) {
        if (shows(Feature.ZERO_TIMES, 5)) {
            return 0;
        }
        double hours = shows(Feature.ODD_TIMES, 2) ? between(1, 100 * most) / 100.0 : between(1, most);
        return switch (unit) {
            case SECONDS -> 3600 * hours;
            case MINUTES -> 60 * hours;
            case HOURS -> hours;
            case DAYS -> hours / 8;
        };
    }

    /** From a little before the start to two days after it. */
    LocalDateTime date() {
        return start.plusHours(between(-4, 48)).plusMinutes(shows(Feature.ODD_TIMES, 2) ? between(1, 59) : 0);
    }

    Span span() {
        LocalDateTime from = date();
        return new Span(from, from.plusHours(between(1, oneIn(4) ? 48 : 8)));
    }

    /** Null for none. */
    String family() {
        return has(Feature.FAMILIES) && !oneIn(5) ? pick(List.of("A", "A", "B", "C")) : null;
    }
}
