package org.shoplab.engine.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.engine.simulation.ChoiceLog;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/** What one policy did in one chunk. Arrays are shared, and nobody changes them. */
public final class Outcomes {
    private final Chunk chunk;
    private final Map<Measure, double[]> values;
    private final double[] completions;
    private final long[] groupTally;
    private final byte[] choices;

    public Outcomes(
            Chunk chunk, Map<Measure, double[]> values, double[] completions, long[] groupTally, byte[] choices) {
        this.chunk = chunk;
        this.values = values;
        this.completions = completions;
        this.groupTally = groupTally;
        this.choices = choices;
    }

    public Chunk chunk() {
        return chunk;
    }

    /** One value for each replication of the chunk. */
    public double[] values(Measure measure) {
        return requireNonNull(values.get(measure));
    }

    /** In clock time: the first job's in each replication of the chunk, then the second's, and so on. */
    public double[] completions() {
        return completions;
    }

    /** The ticks of a {@link GroupTally}. */
    public long[] groupTally() {
        return groupTally;
    }

    /** The bytes of a {@link ChoiceLog}. */
    public byte[] choices() {
        return choices;
    }

    /** Regroups the completions of the same jobs in consecutive chunks, into an array for each job. */
    public static List<double[]> byJob(List<DoubleBuffer> chunks, int jobs) {
        int replications =
                chunks.stream().mapToInt(chunk -> chunk.remaining() / jobs).sum();
        List<double[]> byJob =
                Stream.generate(() -> new double[replications]).limit(jobs).toList();
        int filled = 0;
        for (DoubleBuffer chunk : chunks) {
            int count = chunk.remaining() / jobs;
            for (double[] job : byJob) {
                chunk.get(job, filled, count);
            }
            filled += count;
        }
        return byJob;
    }

    Outcomes measuresOnly() {
        return new Outcomes(chunk, values, new double[0], new long[0], new byte[0]);
    }

    boolean agreeWith(Schedule schedule, int replication) {
        return values.entrySet().stream()
                .allMatch(measure -> measure.getKey().of(schedule) == measure.getValue()[replication - chunk.first()]);
    }

    /** Gathers the schedules of a chunk, in order. */
    static final class Collector {
        private final Chunk chunk;
        private final int jobs;
        private final Map<Measure, double[]> values = new EnumMap<>(Measure.class);
        private final double[] completions;
        private final GroupTally groups;
        private final ChoiceLog.Recorder choices;
        private int size;

        Collector(ShopModel model, Chunk chunk) {
            this.chunk = chunk;
            jobs = model.layout().jobCount();
            completions = new double[jobs * chunk.count()];
            groups = new GroupTally(model);
            choices = new ChoiceLog.Recorder(model.compiled());
            for (Measure measure : Measure.values()) {
                values.put(measure, new double[chunk.count()]);
            }
        }

        void add(Schedule schedule) {
            values.forEach((measure, column) -> column[size] = measure.of(schedule));
            for (int job = 0; job < jobs; job++) {
                completions[job * chunk.count() + size] = schedule.clockCompletion(job);
            }
            groups.add(schedule);
            choices.add(schedule);
            size++;
        }

        Outcomes outcomes() {
            return new Outcomes(chunk, values, completions, groups.ticks(), choices.toBytes());
        }
    }
}
