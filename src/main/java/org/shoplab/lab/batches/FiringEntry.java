package org.shoplab.lab.batches;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.comparisons.ComparedRuns;
import org.shoplab.lab.comparisons.ComparisonService;

/**
 * A line of a batch's history.
 *
 * @param firedBy absent if the schedule fired it
 * @param seed absent if each scenario kept its own
 * @param skipped how often the schedule came round again before it had ended
 */
public record FiringEntry(
        long id,
        long batchId,
        String batchName,
        Instant firedAt,
        @Nullable Author firedBy,
        @Nullable Long seed,
        int skipped,
        boolean flagged,
        List<Part> scenarios,
        List<FailedMail> failedMail) {
    /**
     * One scenario. It has no run if it could not start, or if that has been deleted.
     *
     * @param detailDropped whether its run has only its figures left, without its replications' detail
     */
    public record Part(
            @Nullable Long scenarioId,
            String name,
            @Nullable Long runId,
            @Nullable Long previousRunId,
            Finding finding,
            String detail,
            boolean detailDropped) {
        /** Absent unless both runs are still there. */
        public @Nullable String comparisonUrl() {
            return runId == null || previousRunId == null
                    ? null
                    : ComparedRuns.link(List.of(previousRunId, runId)).toString();
        }

        /** Whether it was held against an earlier run, and one of the two has since been deleted. */
        public boolean lostItsComparison() {
            return comparisonUrl() == null && (finding == Finding.CHANGED || finding == Finding.UNCLEAR);
        }

        boolean hasResults() {
            return runId != null && Finding.WITH_RESULTS.contains(finding);
        }
    }

    public String url() {
        return Kind.BATCH.url(batchId) + "/firings/" + id;
    }

    @JsonProperty
    @Schema(required = true)
    public List<Long> runIds() {
        return scenarios.stream().flatMap(part -> Stream.ofNullable(part.runId)).toList();
    }

    /** The most notable of its scenarios' findings, once all are known. */
    @JsonProperty
    @Schema(required = true)
    public Finding finding() {
        List<Finding> findings = scenarios.stream().map(Part::finding).toList();
        return findings.contains(Finding.RUNNING) ? Finding.RUNNING : Collections.min(findings);
    }

    public List<Part> flaggedParts() {
        return scenarios.stream().filter(part -> part.finding.deservesAFlag()).toList();
    }

    /** Its own runs side by side, if it has a number of them that can be. */
    public @Nullable String comparisonUrl() {
        List<Long> finished = scenarios.stream()
                .filter(Part::hasResults)
                .flatMap(part -> Stream.ofNullable(part.runId))
                .toList();
        return finished.size() < 2 || finished.size() > ComparisonService.MOST_RUNS
                ? null
                : ComparedRuns.link(finished).toString();
    }
}
