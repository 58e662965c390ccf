package org.shoplab.formats.results;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.formats.sheets.Value;

/** The columns that a shop with a start gets beside an operation's times. Any other shop gets none. */
public record ScheduleDates(@Nullable Timeline timeline) {
    public List<String> header() {
        return timeline == null ? List.of() : List.of("startDate", "endDate");
    }

    public List<Value> of(double startTime, double endTime) {
        if (timeline == null) {
            return List.of();
        }
        Optional<LocalDateTime> start = timeline.beginningAt(startTime);
        // One that takes no time at the close of a shift would otherwise end before it begins.
        Optional<LocalDateTime> end =
                timeline.endAt(endTime).map(date -> start.filter(date::isBefore).orElse(date));
        return Stream.of(start, end)
                .map(date -> date.map(Value::ofMoment).orElse(Value.BLANK))
                .toList();
    }
}
