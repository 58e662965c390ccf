package org.shoplab.lab.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.statistics.Comparison;

/** Reads and writes the statistics of runs. Each call is a short transaction unless the caller has one. */
@ApplicationScoped
@Transactional
class StatisticsStore {
    /** Not the application's mapper, whose settings may change for other reasons: this format is stored. */
    private static final ObjectMapper JSON =
            new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

    private static final String OF_CELL = "runId = ?1 and cell = ?2";

    /** In place of any that an earlier attempt has left, as with the next two. */
    void put(long runId, int cell, CellSummary summary) {
        StoredSummary.delete(OF_CELL, runId, cell);
        StoredSummary row = new StoredSummary();
        row.runId = runId;
        row.cell = cell;
        row.document = write(summary);
        row.persist();
    }

    void put(long runId, int cell, int policy, Breakdown breakdown) {
        StoredBreakdown.delete(OF_CELL + " and policy = ?3", runId, cell, policy);
        StoredBreakdown row = new StoredBreakdown();
        row.runId = runId;
        row.cell = cell;
        row.policy = policy;
        row.document = write(breakdown);
        row.persist();
    }

    void put(long runId, int cell, Map<Measure, Digest> digests) {
        StoredDigest.delete(OF_CELL, runId, cell);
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

    CellSummary summary(long runId, int cell) {
        return read(summaryDocument(runId, cell).orElseThrow(NotFoundException::new), CellSummary.class);
    }

    /** One measure of the summary. */
    Optional<Comparison> comparison(long runId, int cell, Measure measure) {
        return summaryDocument(runId, cell)
                .map(document -> read(document, "/measures/" + measure.name(), Comparison.class));
    }

    private static Optional<String> summaryDocument(long runId, int cell) {
        return document("StoredSummary where " + OF_CELL, runId, cell);
    }

    /** Not as an entity, which the caller's session would keep. Absent if the run was deleted between two of a reader's calls. */
    private static Optional<String> document(String from, Number... parameters) {
        TypedQuery<String> query = Panache.getEntityManager().createQuery("select document from " + from, String.class);
        for (int index = 0; index < parameters.length; index++) {
            query.setParameter(index + 1, parameters[index]);
        }
        return query.getResultList().stream().findFirst();
    }

    Breakdown breakdown(long runId, int cell, int policy) {
        return read(
                document("StoredBreakdown where " + OF_CELL + " and policy = ?3", runId, cell, policy)
                        .orElseThrow(NotFoundException::new),
                Breakdown.class);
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
            // By way of bytes, since a breakdown can take 40 MB, and twice that as characters.
            return new String(JSON.writeValueAsBytes(value), UTF_8);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static <T> T read(String document, Class<T> type) {
        return read(document, "", type);
    }

    private static <T> T read(String document, String pointer, Class<T> type) {
        ObjectReader reader = JSON.readerFor(type);
        try {
            return (pointer.isEmpty() ? reader : reader.at(pointer)).readValue(document);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
