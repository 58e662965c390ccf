package org.shoplab.lab.runs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;

/** Reads and writes the results of runs. Each call is a short transaction unless the caller has one. */
@ApplicationScoped
@Transactional
class ResultStore {
    private static final String OF_POLICY = "from StoredOutcomes where runId = ?1 and cell = ?2 and policy = ?3";

    /** Not the application's mapper, whose settings may change for other reasons: this format is stored. */
    private static final ObjectMapper JSON = new ObjectMapper();

    private final EntityManager entities;

    ResultStore(EntityManager entities) {
        this.entities = entities;
    }

    boolean has(long runId, Chunk chunk) {
        return StoredOutcomes.count(OF_POLICY + " and firstReplication = ?4", runId, chunk.cell(), 0, chunk.first())
                > 0;
    }

    void add(long runId, List<Outcomes> byPolicy) {
        for (int policy = 0; policy < byPolicy.size(); policy++) {
            StoredOutcomes.of(runId, policy, byPolicy.get(policy)).persist();
        }
    }

    void add(long runId, int cell, CellSummary summary) {
        StoredSummary row = new StoredSummary();
        row.runId = runId;
        row.cell = cell;
        try {
            row.document = JSON.writeValueAsString(summary);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
        row.persist();
    }

    void discard(long runId) {
        StoredOutcomes.delete("runId", runId);
    }

    /** The chunk that holds this replication. */
    Outcomes outcomes(long runId, int cell, int policy, int replication) {
        return StoredOutcomes.<StoredOutcomes>find(
                        OF_POLICY + " and firstReplication <= ?4 order by firstReplication desc",
                        runId,
                        cell,
                        policy,
                        replication)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new)
                .read();
    }

    /** For each policy, the measure in every replication. */
    List<double[]> samples(long runId, int cell, int policies, Measure measure) {
        String query = "select " + StoredOutcomes.fieldOf(measure) + " " + OF_POLICY + " order by firstReplication";
        return IntStream.range(0, policies)
                .mapToObj(policy -> entities.createQuery(query, byte[].class)
                        .setParameter(1, runId)
                        .setParameter(2, cell)
                        .setParameter(3, policy)
                        .getResultList())
                .map(ResultStore::unlessDeleted)
                .map(StoredOutcomes::unpack)
                .toList();
    }

    /** In order of cell. */
    List<CellSummary> summaries(long runId) {
        return unlessDeleted(StoredSummary.<StoredSummary>list("runId = ?1 order by cell", runId)).stream()
                .map(ResultStore::read)
                .toList();
    }

    /** A run can be deleted between two of a reader's calls. */
    private static <T> List<T> unlessDeleted(List<T> rows) {
        if (rows.isEmpty()) {
            throw new NotFoundException();
        }
        return rows;
    }

    private static CellSummary read(StoredSummary row) {
        try {
            return JSON.readValue(row.document, CellSummary.class);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
