package org.shoplab.lab.batches;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.items.About;

/**
 * A batch as one member sees it.
 *
 * @param eitherDay whether either day field fires it even where one starts with *
 * @param keepDetail how many of its last firings keep their replications' detail; absent for all
 * @param nextFiringAt absent while it is paused or archived, or its team is archived
 * @param subscribed whether that member gets its mail
 */
public record BatchEntry(
        @JsonUnwrapped About about,
        String cron,
        String timeZone,
        boolean eitherDay,
        List<Long> scenarioIds,
        boolean freshSeed,
        @Nullable Integer keepLast,
        @Nullable Integer keepDetail,
        boolean paused,
        @Nullable Instant nextFiringAt,
        boolean subscribed) {
    static final int FIRINGS_FORETOLD = 5;

    public Timetable timetable() {
        return Timetable.of(cron, timeZone, eitherDay);
    }

    @JsonProperty
    @Schema(required = true)
    public List<Instant> nextFirings() {
        return nextFiringAt == null ? List.of() : timetable().upcoming(nextFiringAt, FIRINGS_FORETOLD);
    }

    BatchPlan plan() {
        return new BatchPlan(about.name(), cron, timeZone, eitherDay, scenarioIds, freshSeed, keepLast, keepDetail);
    }
}
