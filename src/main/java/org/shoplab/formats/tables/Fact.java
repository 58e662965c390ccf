package org.shoplab.formats.tables;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.reading.Findings;

/** Something that any of several rows may state, provided that they agree. */
final class Fact<T> {
    private @Nullable T value;
    private @Nullable Place place;

    /** Takes a reading, which is absent for a blank cell, and the way to word a value. */
    void offer(Optional<T> reading, Function<T, String> wording, String what, Place here, Findings findings) {
        if (reading.isEmpty()) {
            return;
        }
        if (value == null || place == null) {
            value = reading.get();
            place = here;
        } else if (!value.equals(reading.get())) {
            findings.add(here.say("%s is %s here, but %s in %s. It can have only one: make them agree."
                    .formatted(what, wording.apply(reading.get()), wording.apply(value), place.seenFrom(here))));
        }
    }

    Optional<T> value() {
        return Optional.ofNullable(value);
    }

    Optional<Place> place() {
        return Optional.ofNullable(place);
    }
}
