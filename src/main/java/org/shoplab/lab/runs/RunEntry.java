package org.shoplab.lab.runs;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.text.ElapsedTime;

/** What a run's record says, without its documents or results. */
public record RunEntry(
        long id,
        String name,
        long scenarioId,
        long shopId,
        String shopName,
        RunStatus status,
        long done,
        long total,
        long busyMillis,
        long roughSeconds,
        @Nullable String verdict,
        @Nullable String failure,
        Instant createdAt) {

    /** The start of a query for entries, with the columns in the order above. */
    static final String SELECT = """
            select r.id, r.name, r.scenarioId, r.shopVersion.shop.id, r.shopVersion.shop.name, r.status,
                r.doneReplications, r.totalReplications, r.busyMillis, r.roughSeconds, r.verdict, r.failure, r.createdAt
            from Run r
            """;

    public double progress() {
        return (double) done / (double) total;
    }

    public String took() {
        return ElapsedTime.spoken(Duration.ofMillis(busyMillis));
    }

    /** What an active run is doing, and how long it will take. */
    public String outlook() {
        if (status == RunStatus.QUEUED) {
            return "waiting for a free worker";
        }
        if (done == total) {
            return "working out the statistics";
        }
        return ElapsedTime.left(Duration.ofMillis(busyMillis), done, total)
                .map(left -> "about " + ElapsedTime.spoken(left) + " left")
                .orElse("very roughly %s of work for one core"
                        .formatted(ElapsedTime.spoken(Duration.ofSeconds(roughSeconds))));
    }
}
