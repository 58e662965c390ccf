package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes what the cells of a run have prepared. Each call is a short transaction unless the caller has one. */
@ApplicationScoped
@Transactional
class PreparationStore {
    boolean has(long runId, int cell, String key) {
        return StoredPreparation.count("runId = ?1 and cell = ?2 and name = ?3", runId, cell, key) > 0;
    }

    void add(long runId, int cell, String key, double[] result) {
        StoredPreparation row = new StoredPreparation();
        row.runId = runId;
        row.cell = cell;
        row.name = key;
        row.numbers = StoredOutcomes.pack(result);
        row.persist();
    }

    /** By key. */
    Map<String, double[]> of(long runId, int cell) {
        return StoredPreparation.<StoredPreparation>list("runId = ?1 and cell = ?2", runId, cell).stream()
                .collect(Collectors.toMap(row -> row.name, row -> StoredOutcomes.unpack(List.of(row.numbers))));
    }

    void discard(long runId) {
        StoredPreparation.delete("runId", runId);
    }
}
