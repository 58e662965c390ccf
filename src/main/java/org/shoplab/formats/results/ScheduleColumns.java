package org.shoplab.formats.results;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.Value;

/** The columns that only some shops get beside an operation's start and end: its dates, and its set-up. */
public record ScheduleColumns(boolean hasDates, boolean hasSetups) {
    public static ScheduleColumns of(Shop shop) {
        return new ScheduleColumns(shop.timeline() != null, shop.hasSetups());
    }

    public List<String> header() {
        return Stream.concat(
                        hasDates ? Stream.of("startDate", "endDate") : Stream.empty(),
                        hasSetups ? Stream.of("setup") : Stream.empty())
                .toList();
    }

    public List<Value> of(ScheduledOperation operation, ShopClock clock, DoubleFunction<Value> figures) {
        List<Value> values = new ArrayList<>();
        if (hasDates) {
            Optional<LocalDateTime> start = clock.beginningAt(operation.clockStart());
            // One that takes no time at the close of a shift would otherwise end before it begins.
            Optional<LocalDateTime> end = clock.endAt(operation.clockEnd())
                    .map(date -> start.filter(date::isBefore).orElse(date));
            Stream.of(start, end)
                    .forEach(date -> values.add(date.map(Value::ofMoment).orElse(Value.BLANK)));
        }
        if (hasSetups) {
            values.add(figures.apply(operation.setup()));
        }
        return values;
    }
}
