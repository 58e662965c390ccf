package org.shoplab.lab.runs;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.lists.ComputedMap;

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

    /** By key. Each is read when it is asked for, since forty plans of the largest shop take 64 MB. */
    Map<String, double[]> of(long runId, int cell) {
        List<String> keys = Panache.getEntityManager()
                .createQuery("select name from StoredPreparation where runId = ?1 and cell = ?2", String.class)
                .setParameter(1, runId)
                .setParameter(2, cell)
                .getResultList();
        return new ComputedMap<>(keys, key -> read(runId, cell, key));
    }

    double[] read(long runId, int cell, String key) {
        return StoredPreparation.<StoredPreparation>find("runId = ?1 and cell = ?2 and name = ?3", runId, cell, key)
                .firstResultOptional()
                .map(row -> StoredOutcomes.unpack(List.of(row.numbers)))
                .orElseThrow(NotFoundException::new);
    }

    void discard(long runId) {
        StoredPreparation.delete("runId", runId);
    }
}
