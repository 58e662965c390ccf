package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.annotations.Mutability;
import org.hibernate.type.descriptor.java.Immutability;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Chunk;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.lab.platform.Row;

/**
 * The row that holds one policy's {@link Outcomes} in one chunk. An older row lacks some fields until it is
 * completed, and a row has no choices once its {@link ReplicationDetail} has been dropped.
 */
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
    public byte @Nullable [] tardyJobs;
    public byte[] makespan;
    public byte @Nullable [] flowTime;
    public byte @Nullable [] groupTally;

    /** The two large fields are replaced, never changed, which spares Hibernate a copy. */
    @Mutability(Immutability.class)
    public byte @Nullable [] completions;

    @Mutability(Immutability.class)
    public byte @Nullable [] choices;

    static StoredOutcomes of(long runId, int policy, Outcomes outcomes) {
        StoredOutcomes row = new StoredOutcomes();
        row.runId = runId;
        row.cell = outcomes.chunk().cell();
        row.policy = policy;
        row.firstReplication = outcomes.chunk().first();
        row.replications = outcomes.chunk().count();
        row.write(outcomes);
        return row;
    }

    void write(Outcomes outcomes) {
        tardiness = pack(outcomes.values(Measure.TARDINESS));
        weightedTardiness = pack(outcomes.values(Measure.WEIGHTED_TARDINESS));
        tardyJobs = pack(outcomes.values(Measure.TARDY_JOBS));
        makespan = pack(outcomes.values(Measure.MAKESPAN));
        flowTime = pack(outcomes.values(Measure.FLOW_TIME));
        completions = pack(outcomes.completions());
        ByteBuffer ticks = ByteBuffer.allocate(outcomes.groupTally().length * Long.BYTES);
        ticks.asLongBuffer().put(outcomes.groupTally());
        groupTally = ticks.array();
        choices = outcomes.choices();
    }

    Outcomes read() {
        if (choices == null) {
            throw ReplicationDetail.gone(runId);
        }
        Map<Measure, double[]> values = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Optional.ofNullable(bytesOf(measure)).ifPresent(bytes -> values.put(measure, unpack(List.of(bytes))));
        }
        return new Outcomes(
                new Chunk(cell, firstReplication, replications),
                values,
                unpack(Stream.ofNullable(completions).toList()),
                unpackTally(requireNonNullElse(groupTally, new byte[0])),
                choices);
    }

    private byte @Nullable [] bytesOf(Measure measure) {
        return switch (measure) {
            case TARDINESS -> tardiness;
            case WEIGHTED_TARDINESS -> weightedTardiness;
            case TARDY_JOBS -> tardyJobs;
            case MAKESPAN -> makespan;
            case FLOW_TIME -> flowTime;
        };
    }

    static byte[] pack(double[] values) {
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

    static long[] unpackTally(byte[] bytes) {
        long[] ticks = new long[bytes.length / Long.BYTES];
        ByteBuffer.wrap(bytes).asLongBuffer().get(ticks);
        return ticks;
    }
}
