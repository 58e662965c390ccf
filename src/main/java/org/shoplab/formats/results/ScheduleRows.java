package org.shoplab.formats.results;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.sheets.Value;

/** Schedules as a row for each operation. A shop that has a start gets dates beside the times. */
record ScheduleRows(Shop shop, DoubleFunction<Value> figures) {
    List<String> header() {
        return Stream.concat(
                        Stream.of("policy", "replication", "job", "operation", "group", "machine", "start", "end"),
                        shop.timeline() == null ? Stream.empty() : Stream.of("startDate", "endDate"))
                .toList();
    }

    void write(PolicySpec policy, int replication, Schedule schedule, ResultRows.Sink sink) throws IOException {
        Timeline timeline = shop.timeline();
        Value label = Value.of(policy.label());
        for (ScheduledOperation operation : ScheduledOperation.allOf(schedule)) {
            List<Value> row = new ArrayList<>(List.of(
                    label,
                    Value.of(replication),
                    Value.of(operation.job()),
                    Value.of(operation.operation()),
                    Value.of(operation.group()),
                    Value.of(operation.machine()),
                    figures.apply(operation.start()),
                    figures.apply(operation.end())));
            if (timeline != null) {
                Optional<LocalDateTime> start = timeline.beginningAt(operation.start());
                // One that takes no time at the close of a shift would otherwise end before it begins.
                Optional<LocalDateTime> end = timeline.endAt(operation.end())
                        .map(date -> start.filter(date::isBefore).orElse(date));
                Stream.of(start, end)
                        .forEach(date -> row.add(date.map(Value::ofMoment).orElse(Value.BLANK)));
            }
            sink.accept(row);
        }
    }
}
