package org.shoplab.lab.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.lab.platform.Row;

/** The row that holds one policy's {@link Outcomes} in one chunk. */
@Entity
@Table(name = "run_outcomes")
public class StoredOutcomes extends Row {
    public long runId;
    public int cell;
    public int policy;
    public int firstReplication;
    public int replications;
    public byte[] tardiness;
    public byte[] weightedTardiness;
    public byte[] makespan;
    public byte[] choices;

    static StoredOutcomes of(long runId, int policy, Outcomes outcomes) {
        StoredOutcomes row = new StoredOutcomes();
        row.runId = runId;
        row.cell = outcomes.chunk().cell();
        row.policy = policy;
        row.firstReplication = outcomes.chunk().first();
        row.replications = outcomes.chunk().count();
        row.tardiness = pack(outcomes.values(Measure.TARDINESS));
        row.weightedTardiness = pack(outcomes.values(Measure.WEIGHTED_TARDINESS));
        row.makespan = pack(outcomes.values(Measure.MAKESPAN));
        row.choices = outcomes.choices();
        return row;
    }

    /** The field that holds a measure, for queries that need no other. */
    static String fieldOf(Measure measure) {
        return switch (measure) {
            case TARDINESS -> "tardiness";
            case WEIGHTED_TARDINESS -> "weightedTardiness";
            case MAKESPAN -> "makespan";
        };
    }

    Outcomes read() {
        return new Outcomes(
                new Chunk(cell, firstReplication, replications),
                Map.of(
                        Measure.TARDINESS, unpack(List.of(tardiness)),
                        Measure.WEIGHTED_TARDINESS, unpack(List.of(weightedTardiness)),
                        Measure.MAKESPAN, unpack(List.of(makespan))),
                choices);
    }

    private static byte[] pack(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    /** Joins the values of consecutive chunks. */
    static double[] unpack(List<byte[]> chunks) {
        DoubleBuffer values = DoubleBuffer.allocate(
                chunks.stream().mapToInt(bytes -> bytes.length / Double.BYTES).sum());
        chunks.forEach(bytes -> values.put(ByteBuffer.wrap(bytes).asDoubleBuffer()));
        return values.array();
    }
}
