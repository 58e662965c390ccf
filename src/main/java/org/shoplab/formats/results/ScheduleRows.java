package org.shoplab.formats.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.sheets.Value;

/** Schedules as a row for each operation. */
record ScheduleRows(ScheduleColumns further, DoubleFunction<Value> figures) {
    ScheduleRows(Shop shop, DoubleFunction<Value> figures) {
        this(ScheduleColumns.of(shop), figures);
    }

    List<String> header() {
        return Stream.concat(
                        Stream.of("policy", "replication", "job", "operation", "group", "machine", "start", "end"),
                        further.header().stream())
                .toList();
    }

    void write(PolicySpec policy, int replication, Schedule schedule, ResultRows.Sink sink) throws IOException {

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
            row.addAll(further.of(operation, schedule.model().clock(), figures));
            sink.accept(row);
        }
    }
}
