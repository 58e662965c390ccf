package org.shoplab.lab.runs;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;

/** Reads and writes the statistics of runs. Each call is a short transaction unless the caller has one. */
@ApplicationScoped
@Transactional
class StatisticsStore {
    /** Not the application's mapper, whose settings may change for other reasons: this format is stored. */
    private static final ObjectMapper JSON =
            new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

    private static final String OF_CELL = "runId = ?1 and cell = ?2";

    /** In place of any that an earlier attempt has left. */
    void put(long runId, int cell, CellSummary summary, List<Breakdown> byPolicy, Map<Measure, Digest> digests) {
        StoredDigest.delete(OF_CELL, runId, cell);
        StoredSummary.delete(OF_CELL, runId, cell);
        StoredBreakdown.delete(OF_CELL, runId, cell);
        StoredSummary row = new StoredSummary();
        row.runId = runId;
        row.cell = cell;
        row.document = write(summary);
        row.persist();
        for (int policy = 0; policy < byPolicy.size(); policy++) {
            StoredBreakdown breakdown = new StoredBreakdown();
            breakdown.runId = runId;
            breakdown.cell = cell;
            breakdown.policy = policy;
            breakdown.document = write(byPolicy.get(policy));
            breakdown.persist();
        }
        digests.forEach((measure, digest) -> {
            StoredDigest stored = new StoredDigest();
            stored.runId = runId;
            stored.cell = cell;
            stored.measure = measure.key();
            stored.document = write(digest);
            stored.persist();
        });
    }

    void discard(long runId) {
        StoredSummary.delete("runId", runId);
        StoredBreakdown.delete("runId", runId);
        StoredDigest.delete("runId", runId);
    }

    /** In order of cell. */
    List<CellSummary> summaries(long runId) {
        List<StoredSummary> rows = StoredSummary.list("runId = ?1 order by cell", runId);
        if (rows.isEmpty()) {
            // A run can be deleted between two of a reader's calls.
            throw new NotFoundException();
        }
        return rows.stream().map(row -> read(row.document, CellSummary.class)).toList();
    }

    /** The same cell of several runs, by run. */
    Map<Long, CellSummary> summaries(List<Long> runIds, int cell) {
        return StoredSummary.<StoredSummary>list("runId in ?1 and cell = ?2", runIds, cell).stream()
                .collect(Collectors.toMap(row -> row.runId, row -> read(row.document, CellSummary.class)));
    }

    Breakdown breakdown(long runId, int cell, int policy) {
        return StoredBreakdown.<StoredBreakdown>find(OF_CELL + " and policy = ?3", runId, cell, policy)
                .firstResultOptional()
                .map(row -> read(row.document, Breakdown.class))
                .orElseThrow(NotFoundException::new);
    }

    /** By cell. */
    Map<Integer, Digest> digests(long runId, List<Integer> cells, Measure measure) {
        return StoredDigest.<StoredDigest>list(
                        "runId = ?1 and cell in ?2 and measure = ?3", runId, cells, measure.key())
                .stream()
                .collect(Collectors.toMap(row -> row.cell, row -> read(row.document, Digest.class)));
    }

    private static String write(Record value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static <T> T read(String document, Class<T> type) {
        try {
            return JSON.readValue(document, type);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
