package org.shoplab.engine.calendar;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;

/** The units of time that can be converted, and so can stand beside dates. */
public enum Unit {
    SECONDS(1, "s sec secs second seconds sek sekunden secondes segundos"),
    MINUTES(60, "m min mins minute minutes minuten minutos minuti"),
    HOURS(3600, "h hr hrs hour hours std stunden heures horas ore"),
    DAYS(86_400, "d day days tage jours dias giorni");

    private final int seconds;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> spellings;

    Unit(int seconds, String spellings) {
        this.seconds = seconds;
        this.spellings = Set.of(spellings.split(" "));
    }

    public static Optional<Unit> find(@Nullable String label) {
        if (label == null || label.isEmpty()) {
            return Optional.empty();
        }
        String word = label.toLowerCase(Locale.ROOT).replace(".", "");
        return Stream.of(values()).filter(unit -> unit.spellings.contains(word)).findFirst();
    }

    /** True unless two labels name different units. */
    public static boolean mayBeTheSame(@Nullable String one, @Nullable String other) {
        return one == null
                || other == null
                || one.equalsIgnoreCase(other)
                || (find(one).isPresent() && find(one).equals(find(other)));
    }

    public static List<String> labels() {
        return Stream.of(values()).map(Unit::label).toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double convert(double amount, Unit target, WorkingCalendar calendar) {
        return target == this ? amount : Numbers.tidied(amount * secondsIn(calendar) / target.secondsIn(calendar));
    }

    /** A day is a working day. */
    public int secondsIn(WorkingCalendar calendar) {
        return this == DAYS ? calendar.hours().secondsInADay() : seconds;
    }
}
