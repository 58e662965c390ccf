package org.shoplab.engine.experiment;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.engine.simulation.ChoiceLog;
import org.shoplab.engine.simulation.Schedule;

/** What one policy did in one chunk: its measures and its choices. Arrays are shared, and nobody changes them. */
public final class Outcomes {
    private final Chunk chunk;
    private final Map<Measure, double[]> values;
    private final byte[] choices;

    public Outcomes(Chunk chunk, Map<Measure, double[]> values, byte[] choices) {
        this.chunk = chunk;
        this.values = values;
        this.choices = choices;
    }

    public Chunk chunk() {
        return chunk;
    }

    /** One value for each replication of the chunk. */
    public double[] values(Measure measure) {
        return requireNonNull(values.get(measure));
    }

    /** The bytes of a {@link ChoiceLog}. */
    public byte[] choices() {
        return choices;
    }

    Outcomes withoutChoices() {
        return new Outcomes(chunk, values, new byte[0]);
    }

    boolean agreeWith(Schedule schedule, int replication) {
        return Stream.of(Measure.values())
                .allMatch(measure -> measure.of(schedule) == values(measure)[replication - chunk.first()]);
    }

    /** Gathers the schedules of a chunk, in order. */
    static final class Collector {
        private final Chunk chunk;
        private final Map<Measure, double[]> values = new EnumMap<>(Measure.class);
        private final ChoiceLog.Recorder choices = new ChoiceLog.Recorder();
        private int size;

        Collector(Chunk chunk) {
            this.chunk = chunk;
            for (Measure measure : Measure.values()) {
                values.put(measure, new double[chunk.count()]);
            }
        }

        void add(Schedule schedule) {
            values.forEach((measure, column) -> column[size] = measure.of(schedule));
            choices.add(schedule);
            size++;
        }

        Outcomes outcomes() {
            return new Outcomes(chunk, values, choices.toBytes());
        }
    }
}
