package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;

/** Reads and writes what each chunk of a run came to. Each call is a short transaction unless the caller has one. */
@ApplicationScoped
@Transactional
class OutcomeStore {
    private static final int ROWS_AT_ONCE = 100;
    private static final String OF_POLICY = "from StoredOutcomes where runId = ?1 and cell = ?2 and policy = ?3";

    private final EntityManager entities;

    OutcomeStore(EntityManager entities) {
        this.entities = entities;
    }

    boolean has(long runId, Chunk chunk) {
        return StoredOutcomes.count(OF_POLICY + " and firstReplication = ?4", runId, chunk.cell(), 0, chunk.first())
                > 0;
    }

    /** False once its {@link ReplicationDetail} has been dropped. */
    boolean hasDetail(long runId) {
        return StoredOutcomes.count(OF_POLICY + " and firstReplication = 1 and choices is null", runId, 0, 0) == 0;
    }

    void add(long runId, List<Outcomes> byPolicy) {
        for (int policy = 0; policy < byPolicy.size(); policy++) {
            StoredOutcomes row = StoredOutcomes.of(runId, policy, byPolicy.get(policy));
            row.persistAndFlush();
            // Or the session would hold a second copy of the whole chunk.
            entities.detach(row);
        }
    }

    /** The rows that were stored before chunks recorded all that they do now. */
    List<Long> incomplete(long runId) {
        return entities.createQuery(
                        "select id from StoredOutcomes where runId = ?1 and completions is null", Long.class)
                .setParameter(1, runId)
                .getResultList();
    }

    void complete(long rowId, Experiment experiment) {
        StoredOutcomes.<StoredOutcomes>findByIdOptional(rowId)
                .ifPresent(row -> row.write(experiment.cell(row.cell).complete(row.read())));
    }

    boolean discardSome(long runId) {
        return StoredOutcomes.delete(
                        "id in (select id from StoredOutcomes where runId = ?1 order by cell limit " + ROWS_AT_ONCE
                                + ")",
                        runId)
                > 0;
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

    /** The measure in every replication. A measure's field has the name of its key. */
    double[] sample(long runId, int cell, int policy, Measure measure) {
        return StoredOutcomes.unpack(column(measure.key(), runId, cell, policy));
    }

    /** The same for each policy, from one position up to another, which count from 0. */
    List<double[]> samples(long runId, int cell, Measure measure, int from, int to) {
        String slice =
                "sql('substring(? from ? for ?)', %s, %s * (greatest(%s, firstReplication - 1) - firstReplication + 1) + 1, %s * (%s - greatest(%s, firstReplication - 1)))"
                        .formatted(measure.key(), Double.BYTES, from, Double.BYTES, to, from);
        List<Object> parts = entities.createQuery(
                        "select " + slice + " from StoredOutcomes where runId = ?1 and cell = ?2"
                                + " and firstReplication <= ?4 and firstReplication + replications - 1 > ?3 order by policy, firstReplication",
                        Object.class)
                .setParameter(1, runId)
                .setParameter(2, cell)
                .setParameter(3, from)
                .setParameter(4, to)
                .getResultList();
        double[] joined = StoredOutcomes.unpack(found(runId, parts));
        int count = to - from;
        return IntStream.range(0, joined.length / count)
                .mapToObj(policy -> Arrays.copyOfRange(joined, policy * count, (policy + 1) * count))
                .toList();
    }

    /** Of all chunks together. With thousands of groups, each takes hundreds of kilobytes. */
    long[] groupTally(long runId, int cell, int policy) {
        TypedQuery<Object> query = select("groupTally", runId, cell, policy).setMaxResults(ROWS_AT_ONCE);
        List<byte[]> rows = found(runId, query.getResultList());
        long[] sum = new long[rows.get(0).length / Long.BYTES];
        while (!rows.isEmpty()) {
            rows.stream()
                    .map(StoredOutcomes::unpackTally)
                    .forEach(ticks -> Arrays.setAll(sum, index -> sum[index] + ticks[index]));
            List<Object> next = rows.size() < ROWS_AT_ONCE
                    ? List.of()
                    : query.setFirstResult(query.getFirstResult() + ROWS_AT_ONCE)
                            .getResultList();
            rows = next.isEmpty() ? List.of() : found(runId, next);
        }
        return sum;
    }

    List<double[]> completions(long runId, int cell, int policy, int firstJob, int jobs) {
        // The driver reads bytes as hexadecimal text until it has seen the same statement a few times.
        String slice = "sql('substring(? from ? for ?)', completions, ?4 * replications + 1, ?5 * replications)";
        List<Object> chunks = select(slice, runId, cell, policy)
                .setParameter(4, firstJob * Double.BYTES)
                .setParameter(5, jobs * Double.BYTES)
                .getResultList();
        return Outcomes.byJob(
                found(runId, chunks).stream()
                        .map(bytes -> ByteBuffer.wrap(bytes).asDoubleBuffer())
                        .toList(),
                jobs);
    }

    private List<byte[]> column(String field, long runId, int cell, int policy) {
        return found(runId, select(field, runId, cell, policy).getResultList());
    }

    private TypedQuery<Object> select(String expression, long runId, int cell, int policy) {
        // Asked for byte[], Hibernate would take the slice for one row of several bytes.
        return entities.createQuery(
                        "select " + expression + " " + OF_POLICY + " order by firstReplication", Object.class)
                .setParameter(1, runId)
                .setParameter(2, cell)
                .setParameter(3, policy);
    }

    private static List<byte[]> found(long runId, List<Object> chunks) {
        if (chunks.isEmpty()) {
            // A run can be deleted between two of a reader's calls.
            throw new NotFoundException();
        }
        if (chunks.stream().anyMatch(Objects::isNull)) {
            throw ReplicationDetail.gone(runId);
        }
        return chunks.stream().map(byte[].class::cast).toList();
    }
}
