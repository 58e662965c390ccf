package org.shoplab.lab.runs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.text.ElapsedTime;
import org.shoplab.lab.items.About;

/**
 * What a run's record says, without its documents or results.
 *
 * @param paused whether it waits for room on the database's disk
 * @param missedPrecision whether it reached its cap before its precision
 */
public record RunEntry(
        @JsonUnwrapped About about,
        long scenarioId,
        long shopId,
        String shopName,
        int shopVersion,
        RunStatus status,
        boolean paused,
        @JsonIgnore long done,
        @JsonIgnore long total,
        @JsonIgnore boolean mayStopEarly,
        @JsonIgnore long busyMillis,
        @JsonIgnore Preparing preparing,
        @JsonIgnore long roughSeconds,
        @Nullable String verdict,
        @Nullable String failure,
        @Nullable Instant finishedAt,
        boolean shared,
        boolean pinned,
        @Nullable Long batchId,
        boolean missedPrecision) {

    /** How far the searches and tunings that come before the replications have got. */
    public record Preparing(int done, int total, long millis) {}

    public long id() {
        return about.id();
    }

    public String name() {
        return about.name();
    }

    /** From 0 to 1. */
    @JsonProperty
    @Schema(required = true)
    public double progress() {
        return (double) done / (double) total;
    }

    public String took() {
        return ElapsedTime.spoken(Duration.ofMillis(busyMillis));
    }

    /** What an active run is doing, and how long it will take. */
    public String outlook() {
        if (paused) {
            return "paused, because the database's disk is full. It goes on once an administrator has made room";
        }
        if (status == RunStatus.QUEUED) {
            return "waiting for a free worker";
        }
        if (preparing.done < preparing.total) {
            return "preparing the policies, %s of %s done".formatted(preparing.done, preparing.total);
        }
        if (done == total) {
            return "working out the statistics";
        }
        return ElapsedTime.left(Duration.ofMillis(busyMillis - preparing.millis), done, total)
                .map(left -> (mayStopEarly ? "until precise, at most about " : "about ") + ElapsedTime.spoken(left)
                        + " left")
                .orElse("very roughly %s of work for one core"
                        .formatted(ElapsedTime.spoken(Duration.ofSeconds(roughSeconds))));
    }
}
